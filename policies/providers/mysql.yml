classes:
  database:
    - mysql_database
