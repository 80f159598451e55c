classes:
  container-of-resources:
    - databricks_mws_workspaces
  database:
    - databricks_catalog
    - databricks_database_instance
    - databricks_metastore
    - databricks_online_store
    - databricks_schema
    - databricks_sql_table
    - databricks_table
    - databricks_vector_search_index
  identity:
    - databricks_group
    - databricks_service_principal
    - databricks_user
  key:
    - databricks_mws_customer_managed_keys
  logs:
    - databricks_mlflow_experiment
  registry:
    - databricks_mlflow_model
    - databricks_registered_model
  secret:
    - databricks_secret_scope
  storage:
    - databricks_volume

hazards:
  - { type: databricks_catalog, path: force_destroy, effect: contents, value: true }
  - { type: databricks_metastore, path: force_destroy, effect: contents, value: true }
  - { type: databricks_schema, path: force_destroy, effect: contents, value: true }

spared:
  - { type: [databricks_sql_table, databricks_table], action: [delete, replace], was: { table_type: [VIEW, EXTERNAL] } }

harms:
  - type: databricks_sql_table
    was: { not: { table_type: VIEW } }
    removes: { each: 'column[*].name' }
    loses: These columns are dropped, with all their data.
    certain: true
    fix: Keep the column, or copy its data first. A new name is a drop and an add.
  - type: databricks_grants
    action: update
    removes: { each: 'grant[*].principal' }
    loses: These grants are authoritative, so these principals lose all their privileges.
