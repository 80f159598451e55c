classes:
  container-of-resources:
    - snowflake_account
    - snowflake_managed_account
  database:
    - snowflake_database
    - snowflake_schema
    - snowflake_secondary_database
    - snowflake_sequence
    - snowflake_table
  identity:
    - snowflake_legacy_service_user
    - snowflake_service_user
    - snowflake_user
  queue:
    - snowflake_stream_on_directory_table
    - snowflake_stream_on_external_table
    - snowflake_stream_on_table
    - snowflake_stream_on_view
  registry:
    - snowflake_image_repository
  storage:
    - snowflake_stage

harms:
  - type: snowflake_table
    removes: { each: 'column[*].name' }
    loses: These columns are dropped, with all their data.
    certain: true
    fix: Keep the column, or copy its data first. A new name is a drop and an add.
  - type: [snowflake_database, snowflake_schema, snowflake_table]
    where: { data_retention_time_in_days: { decreased: true, min: 0 } }
    loses: Time Travel is cut, so older versions of the data can no longer be restored.
    fix: Keep the retention.
