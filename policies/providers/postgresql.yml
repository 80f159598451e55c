classes:
  database:
    - postgresql_database
    - postgresql_schema

hazards:
  - { type: postgresql_schema, path: drop_cascade, effect: contents, value: true }
