classes:
  backup:
    - google_alloydb_backup
    - google_backup_dr_backup_vault
    - google_backup_dr_management_server
    - google_compute_instant_snapshot
    - google_compute_region_instant_snapshot
    - google_compute_snapshot
    - google_filestore_backup
    - google_filestore_snapshot
    - google_gke_backup_backup_plan
    - google_netapp_backup
    - google_netapp_backup_vault
    - google_netapp_volume_snapshot
  cluster:
    - google_apigee_instance
    - google_composer_environment
    - google_container_aws_cluster
    - google_container_azure_cluster
    - google_container_cluster
    - google_data_fusion_instance
    - google_edgecontainer_cluster
    - google_gkeonprem_bare_metal_cluster
    - google_gkeonprem_vmware_cluster
    - google_oracle_database_cloud_exadata_infrastructure
    - google_vmwareengine_cluster
    - google_vmwareengine_private_cloud
  container-of-resources:
    - google_apigee_organization
    - google_assured_workloads_workload
    - google_chronicle_environment
    - google_config_deployment
    - google_deployment_manager_deployment
    - google_folder
    - google_project
  database:
    - google_alloydb_cluster
    - google_biglake_catalog
    - google_biglake_database
    - google_biglake_iceberg_catalog
    - google_biglake_iceberg_table
    - google_biglake_table
    - google_bigquery_dataset
    - google_bigquery_table
    - google_bigtable_instance
    - google_bigtable_table
    - google_chronicle_data_table
    - google_dataproc_metastore_service
    - google_discovery_engine_data_store
    - google_firestore_database
    - google_healthcare_consent_store
    - google_healthcare_dataset
    - google_healthcare_dicom_store
    - google_healthcare_fhir_store
    - google_healthcare_hl7_v2_store
    - google_looker_instance
    - google_memorystore_instance
    - google_oracle_database_autonomous_database
    - google_oracle_database_cloud_vm_cluster
    - google_oracle_database_db_system
    - google_oracle_database_exadb_vm_cluster
    - google_redis_cluster
    - google_redis_instance
    - google_spanner_database
    - google_spanner_instance
    - google_sql_database
    - google_sql_database_instance
    - google_vector_search_collection
    - google_vertex_ai_dataset
    - google_vertex_ai_feature_online_store
    - google_vertex_ai_featurestore
    - google_vertex_ai_featurestore_entitytype
    - google_vertex_ai_index
  dns:
    - google_clouddomains_registration
    - google_dns_managed_zone
  identity:
    - google_active_directory_domain
    - google_cloud_identity_group
    - google_iam_workforce_pool
    - google_iam_workload_identity_pool
    - google_identity_platform_tenant
    - google_service_account
  key:
    - google_kms_crypto_key
    - google_kms_crypto_key_version
    - google_kms_key_ring
    - google_privateca_ca_pool
    - google_privateca_certificate_authority
  logs:
    - google_logging_billing_account_bucket_config
    - google_logging_folder_bucket_config
    - google_logging_organization_bucket_config
    - google_logging_project_bucket_config
    - google_vertex_ai_tensorboard
  network:
    - google_compute_address
    - google_compute_global_address
    - google_compute_interconnect
    - google_compute_interconnect_attachment
    - google_compute_network
    - google_compute_public_advertised_prefix
    - google_compute_subnetwork
  queue:
    - google_cloud_tasks_queue
    - google_managed_kafka_cluster
    - google_managed_kafka_topic
    - google_pubsub_lite_subscription
    - google_pubsub_lite_topic
    - google_pubsub_subscription
    - google_pubsub_topic
  registry:
    - google_artifact_registry_repository
    - google_dataform_repository
    - google_secure_source_manager_instance
    - google_secure_source_manager_repository
    - google_sourcerepo_repository
  secret:
    - google_parameter_manager_parameter
    - google_parameter_manager_regional_parameter
    - google_secret_manager_regional_secret
    - google_secret_manager_secret
  storage:
    - google_compute_disk
    - google_compute_region_disk
    - google_compute_storage_pool
    - google_filestore_instance
    - google_lustre_instance
    - google_netapp_storage_pool
    - google_netapp_volume
    - google_notebooks_instance
    - google_oracle_database_exascale_db_storage_vault
    - google_parallelstore_instance
    - google_storage_bucket
    - google_storage_folder
    - google_storage_managed_folder
    - google_workbench_instance

identities:
  - { type: google_project, names: [project_id], account: [project_id] }
  - type: google_*
    names: [name, secret_id, bucket, dataset_id]
    ids: [id, self_link]
    account: [project]
    signs-in: [project]
    places: [region, zone, location]
guards:
  - { type: google_active_directory_domain, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_alloydb_cluster, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_bigquery_table, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_bigtable_authorized_view, path: deletion_protection, on: PROTECTED }
  - { type: google_bigtable_instance, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_bigtable_logical_view, path: deletion_protection }
  - { type: google_bigtable_materialized_view, path: deletion_protection }
  - { type: google_bigtable_table, path: deletion_protection, on: PROTECTED }
  - { type: google_chronicle_environment, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_cloud_run_v2_job, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_cloud_run_v2_service, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_cloud_run_v2_worker_pool, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_compute_instance, path: deletion_protection }
  - { type: google_compute_instance_from_machine_image, path: deletion_protection }
  - { type: google_compute_instance_from_template, path: deletion_protection }
  - { type: google_compute_storage_pool, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_container_cluster, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_dataproc_metastore_federation, path: deletion_protection, terraform-only: true }
  - { type: google_dataproc_metastore_service, path: deletion_protection }
  - { type: google_filestore_instance, path: deletion_protection_enabled }
  - { type: google_firestore_database, path: delete_protection_state, on: DELETE_PROTECTION_ENABLED }
  - { type: google_folder, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_memcache_instance, path: deletion_protection, terraform-only: true }
  - { type: google_memorystore_instance, path: deletion_protection_enabled, on-by-default: true }
  - { type: google_oracle_database_autonomous_database, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_oracle_database_cloud_exadata_infrastructure, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_oracle_database_cloud_vm_cluster, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_oracle_database_db_system, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_oracle_database_exadb_vm_cluster, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_oracle_database_exascale_db_storage_vault, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_oracle_database_goldengate_connection, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_oracle_database_goldengate_connection_assignment, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_oracle_database_goldengate_deployment, path: deletion_policy, on: PREVENT, on-by-default: true, terraform-only: true }
  - { type: google_oracle_database_odb_network, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_oracle_database_odb_subnet, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_privateca_certificate_authority, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_project, path: deletion_policy, on: PREVENT, on-by-default: true, terraform-only: true }
  - { type: google_redis_cluster, path: deletion_protection_enabled, on-by-default: true }
  - { type: google_redis_instance, path: deletion_protection, terraform-only: true }
  - { type: google_secret_manager_regional_secret, path: deletion_protection, terraform-only: true }
  - { type: google_secret_manager_secret, path: deletion_protection, terraform-only: true }
  - { type: google_secure_source_manager_instance, path: deletion_policy, on: PREVENT, on-by-default: true, terraform-only: true }
  - { type: google_secure_source_manager_repository, path: deletion_policy, on: PREVENT, on-by-default: true, terraform-only: true }
  - { type: google_spanner_database, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_spanner_database, path: enable_drop_protection }
  - { type: google_sql_database_instance, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_sql_database_instance, path: 'settings[*].deletion_protection_enabled' }
  - { type: google_storage_batch_operations_job, path: delete_protection, on-by-default: true, terraform-only: true }
  - { type: google_workflows_workflow, path: deletion_protection, on-by-default: true, terraform-only: true }
  - { type: google_*, path: deletion_policy, on: PREVENT, terraform-only: true, optional: true, except: google_compute_instance_group_manager }

hazards:
  - { type: google_alloydb_cluster, path: deletion_policy, effect: contents, value: FORCE, safe: DEFAULT }
  - { type: google_apigee_organization, path: retention, effect: short-recovery, value: MINIMUM, safe: DELETION_RETENTION_UNSPECIFIED }
  - { type: google_backup_dr_backup_vault, path: force_delete, effect: overrides-guard, value: true }
  - { type: google_backup_dr_backup_vault, path: ignore_backup_plan_references, effect: overrides-guard, value: true }
  - { type: google_backup_dr_backup_vault, path: ignore_inactive_datasources, effect: overrides-guard, value: true }
  - { type: google_bigquery_dataset, path: delete_contents_on_destroy, effect: contents, value: true }
  - { type: google_bigtable_instance, path: force_destroy, effect: backups, value: true }
  - { type: google_chronicle_data_table, path: deletion_policy, effect: contents, value: FORCE, safe: DEFAULT }
  - { type: google_compute_disk, path: create_snapshot_before_destroy, effect: no-final-backup, unset: true, safe: true }
  - { type: google_compute_region_disk, path: create_snapshot_before_destroy, effect: no-final-backup, unset: true, safe: true }
  - { type: google_config_deployment, path: force_destroy, effect: contents, value: true }
  - { type: google_dataform_repository, path: deletion_policy, effect: contents, value: FORCE, safe: DEFAULT }
  - { type: google_dns_managed_zone, path: force_destroy, effect: contents, value: true }
  - { type: google_firestore_database, path: deletion_policy, effect: real-delete, value: DELETE, safe: ABANDON }
  - { type: google_kms_crypto_key, path: destroy_scheduled_duration, effect: short-recovery, below: 2592000 }
  - { type: google_looker_instance, path: deletion_policy, effect: contents, value: FORCE, safe: DEFAULT }
  - { type: google_netapp_volume, path: deletion_policy, effect: contents, value: FORCE, safe: DEFAULT }
  - { type: google_privateca_certificate_authority, path: ignore_active_certificates_on_deletion, effect: overrides-guard, value: true }
  - { type: google_privateca_certificate_authority, path: skip_grace_period, effect: short-recovery, value: true }
  - { type: google_project, path: deletion_policy, effect: real-delete, value: DELETE, safe: PREVENT }
  - { type: google_secret_manager_regional_secret, path: version_destroy_ttl, effect: short-recovery, unset: true }
  - { type: google_secret_manager_secret, path: version_destroy_ttl, effect: short-recovery, unset: true }
  - { type: google_secure_source_manager_instance, path: deletion_policy, effect: real-delete, value: DELETE, safe: PREVENT }
  - { type: google_secure_source_manager_repository, path: deletion_policy, effect: real-delete, value: DELETE, safe: PREVENT }
  - { type: google_spanner_instance, path: force_destroy, effect: backups, value: true }
  - { type: google_sql_database_instance, path: 'settings[*].backup_configuration[*].enabled', effect: backups, value: false }
  - { type: google_sql_database_instance, path: 'settings[*].final_backup_config[*].enabled', effect: no-final-backup, value: false }
  - { type: google_sql_database_instance, path: 'settings[*].retain_backups_on_delete', effect: backups, unset: true, safe: true }
  - { type: google_sql_database_instance, path: 'settings[*].backup_configuration[*].backup_retention_settings[*].retained_backups', effect: backups, value: 0, retention: true }
  - { type: google_storage_bucket, path: force_destroy, effect: contents, value: true }
  - { type: google_storage_bucket, path: 'soft_delete_policy[*].retention_duration_seconds', effect: short-recovery, value: 0 }
  - { type: google_storage_folder, path: force_destroy, effect: contents, value: true }
  - { type: google_vertex_ai_feature_online_store, path: force_destroy, effect: contents, value: true }
  - { type: google_vertex_ai_featurestore, path: force_destroy, effect: contents, value: true }
  - { type: google_vmwareengine_private_cloud, path: deletion_delay_hours, effect: short-recovery, value: 0 }
  - { type: google_storage_managed_folder, path: force_destroy, effect: contents, value: true }

mirrors:
  - { type: google_bigquery_dataset, attribute: access, source: google_bigquery_dataset_access, link: dataset_id, by: dataset_id, holds: many }
  - { type: google_compute_instance, attribute: attached_disk, source: google_compute_attached_disk, link: instance, holds: many }
  - { type: google_container_cluster, attribute: node_pool, source: google_container_node_pool, link: cluster, by: name, holds: many }
  - { type: google_container_cluster, attribute: node_pool, source: google_container_node_pool, link: cluster, holds: many }

locks:
  - type: google_resource_manager_lien
    weakened: { parent: { changed: true } }
  - type: google_storage_bucket
    was: { 'retention_policy[*].retention_period': { min: 1 } }
    action: update
    weakened:
      any:
        - retention_policy: { exists: false }
        - retention_policy[*].retention_period: { decreased: true }

harms:
  - type: google_bigquery_table
    was: { not: { any: [view: { configured: true }, materialized_view: { configured: true }, external_data_configuration: { configured: true }] } }
    removes: { each: ['schema[*].name', 'schema[*].fields[*].name', 'schema[*].fields[*].fields[*].name'], within: name }
    loses: These columns are dropped, with all their data.
    certain: true
    fix: Keep the column, or copy its data first. A new name is a drop and an add.
  - type: google_bigtable_table
    removes: { each: 'column_family[*].family' }
    loses: These column families are dropped, with all their data.
    certain: true
    fix: Keep the family, or copy its data first.
  - type: google_storage_bucket
    expiry:
      rules: lifecycle_rule[*]
      where: { 'action[*].type': Delete }
      age: ['condition[*].age', 'condition[*].days_since_noncurrent_time', 'condition[*].days_since_custom_time', 'condition[*].num_newer_versions']
      cutoff: ['condition[*].created_before', 'condition[*].custom_time_before', 'condition[*].noncurrent_time_before']
      together: true
      prefix: condition[*].matches_prefix[*]
      filters: ['condition[*].matches_suffix', 'condition[*].matches_storage_class', 'condition[*].with_state']
    loses: Objects that are already older are deleted.
  - type: google_bigquery_table
    expiry: { age: ['time_partitioning[*].expiration_ms', expiration_time] }
    loses: What is past that time is deleted.
  - type: google_logging_*_bucket_config
    expiry: { age: retention_days }
    loses: Log entries that are already older are deleted.
  - type: google_storage_bucket
    where: { 'versioning[*].enabled': { from: true, to: false } }
    loses: Versioning is turned off, so from now on what is overwritten or deleted cannot be had back.
    fix: Keep `versioning.enabled` at `true`.
  - type: google_sql_database_instance
    where: { 'settings[*].backup_configuration[*].point_in_time_recovery_enabled': { from: true, to: { not: true } } }
    loses: Point-in-time recovery is turned off, which deletes its restore points.
    fix: Keep `settings.backup_configuration.point_in_time_recovery_enabled` at `true`.
  - type: google_sql_database_instance
    where: { 'settings[*].backup_configuration[*].binary_log_enabled': { from: true, to: { not: true } } }
    loses: Point-in-time recovery is turned off, which deletes its restore points.
    fix: Keep `settings.backup_configuration.binary_log_enabled` at `true`.
  - type: google_firestore_database
    where: { 'point_in_time_recovery_enablement': { from: POINT_IN_TIME_RECOVERY_ENABLED, to: { not: POINT_IN_TIME_RECOVERY_ENABLED } } }
    loses: Point-in-time recovery is turned off, which deletes its restore points.
    fix: Keep `point_in_time_recovery_enablement` at `POINT_IN_TIME_RECOVERY_ENABLED`.
  - type: google_kms_crypto_key_version
    where: { 'state': { from: ENABLED, to: DISABLED } }
    loses: The key is disabled, so nothing that it encrypted can be read.
    fix: Keep `state` at `ENABLED`.
  - type: google_*_iam_policy
    action: [update, replace, delete]
    removes: { each: 'policy_data.bindings[*].members[*]', within: role, except: 'deleted:*' }
    loses: This policy is authoritative, so these members lose their roles.
    fix: Add them back, or grant roles one by one with `_iam_member` resources.
  - type: google_*_iam_binding
    action: [update, replace]
    removes: { each: 'members[*]', within: role, except: 'deleted:*' }
    loses: This binding is authoritative, so these members lose the role.
    fix: Add them back, or grant roles one by one with `_iam_member` resources.
  - type: [google_project_iam_binding, google_folder_iam_binding, google_organization_iam_binding, google_billing_account_iam_binding]
    action: delete
    of: [project, folder]
    owner: [google_project, google_folder]
    removes: { each: 'members[*]', within: role, except: 'deleted:*' }
    loses: This binding is authoritative, so everyone loses the role, whoever granted it.
    fix: To stop managing it and keep the members, use a `removed` block.
  - type: [google_project_iam_policy, google_folder_iam_policy, google_organization_iam_policy]
    action: create
    of: [project, folder, org_id]
    owner: [google_project, google_folder]
    loses: This policy replaces the whole policy that is there now, which the plan does not show. Whoever it leaves out is locked out, Google's service agents too.
    fix: Import the policy first, or grant roles one by one with `_iam_member` resources.
  - type: google_project_service
    action: [delete, replace]
    of: project
    owner: google_project
    was: { disable_on_destroy: true }
    names: { each: service }
    loses: The API is disabled for the whole project, which stops, and can delete, all that uses it.
    fix: Apply `disable_on_destroy = false` first.
  - type: google_compute_instance
    action: [delete, replace]
    was: { scratch_disk: { exists: true } }
    loses: Its local SSDs are deleted with it, with all that is on them.
    fix: Copy what is needed from them first.
  - { type: google_sql_database_instance, retention: { path: ['settings[*].backup_configuration[*].transaction_log_retention_days', 'settings[*].final_backup_config[*].retention_days'], default: 7 }, loses: Less can be restored. }
  - { type: google_spanner_database, retention: { path: version_retention_period, default: 1h }, loses: Less can be restored. }
  - { type: google_storage_bucket, retention: { path: 'soft_delete_policy[*].retention_duration_seconds', default: 604800 }, loses: Less can be restored. }
  - { type: google_bigquery_dataset, retention: { path: max_time_travel_hours, default: 168 }, loses: Less can be restored. }
  - { type: google_bigquery_dataset, retention: { path: [default_table_expiration_ms, default_partition_expiration_ms], default: forever }, loses: New tables and partitions are deleted at that age. }
  - { type: google_alloydb_cluster, retention: { path: [automated_backup_policy.quantity_based_retention.count, automated_backup_policy.time_based_retention.retention_period, continuous_backup_config.recovery_window_days] }, loses: Less can be restored. }
  - { type: google_backup_dr_backup_plan, retention: { path: ['backup_rules[*].backup_retention_days', log_retention_days] }, loses: Less can be restored. }
  - { type: google_bigtable_table, retention: { path: [automated_backup_policy.retention_period, change_stream_retention] }, loses: Less can be restored. }
  - { type: google_compute_resource_policy, retention: { path: snapshot_schedule_policy.retention_policy.max_retention_days, default: forever }, loses: Less can be restored. }
  - { type: google_firestore_backup_schedule, of: database, owner: google_firestore_database, retention: { path: retention }, loses: Less can be restored. }
  - { type: google_spanner_backup_schedule, of: database, owner: google_spanner_database, retention: { path: retention_duration }, loses: Less can be restored. }
  - { type: google_gke_backup_backup_plan, retention: { path: retention_policy.backup_retain_days, default: forever }, loses: Less can be restored. }
  - { type: google_netapp_volume, retention: { path: ['snapshot_policy.hourly_schedule.snapshots_to_keep', 'snapshot_policy.daily_schedule.snapshots_to_keep', 'snapshot_policy.weekly_schedule.snapshots_to_keep', 'snapshot_policy.monthly_schedule.snapshots_to_keep'] }, loses: Less can be restored. }
  - { type: google_oracle_database_db_system, retention: { path: properties.db_home.database.properties.db_backup_config.retention_period_days, default: 30 }, loses: Less can be restored. }
  - { type: google_netapp_backup_policy, retention: { path: [daily_backup_limit, weekly_backup_limit, monthly_backup_limit] }, loses: Less can be restored. }
  - { type: [google_memorystore_instance, google_redis_cluster], retention: { path: automated_backup_config.retention }, loses: Less can be restored. }
  - { type: google_oracle_database_autonomous_database, retention: { path: properties.backup_retention_period_days, default: 60 }, loses: Less can be restored. }
  - { type: [google_secret_manager_secret, google_secret_manager_regional_secret], retention: { path: version_destroy_ttl }, loses: Less can be restored. }
  - { type: google_chronicle_data_table, retention: { path: row_time_to_live, default: forever }, loses: What is already older is deleted. }
  - { type: google_healthcare_consent_store, retention: { path: default_consent_ttl, default: forever }, loses: What is already older is deleted. }
  - { type: google_pubsub_lite_topic, retention: { path: retention_config.period, default: forever }, loses: Messages that are already older are deleted. }
  - { type: google_pubsub_topic, retention: { path: message_retention_duration }, loses: Messages that are already older are deleted. }
  - { type: google_pubsub_subscription, retention: { path: message_retention_duration, default: 7d }, loses: Messages that are already older are deleted. }
  - { type: google_pubsub_subscription, retention: { path: 'expiration_policy[*].ttl', default: forever }, loses: 'The subscription is deleted, with its messages, once it is idle that long.' }
  - { type: google_managed_kafka_topic, retention: { path: 'configs["retention.ms"]', default: 604800000 }, loses: Messages that are already older are deleted. }
  - type: google_spanner_database
    adds: { each: 'ddl[*]', like: ['drop table *', 'drop schema *', 'alter table * drop column *'] }
    loses: These new statements drop tables or columns, with all their data.
    certain: true
    fix: Take the statement out, or copy the data first.
  - type: google_spanner_database
    adds: { each: 'ddl[*]', like: ['alter table * row deletion policy (*', 'alter table * ttl interval *', 'drop change stream *'] }
    loses: These new statements delete rows or records that exist.
  - type: google_artifact_registry_repository
    expiry:
      rules: cleanup_policies[*]
      while: { cleanup_policy_dry_run: { not: true } }
      where: { action: DELETE }
      age: condition[*].older_than
      together: true
      prefix: condition[*].package_name_prefixes[*]
      filters: ['condition[*].tag_state', 'condition[*].tag_prefixes', 'condition[*].version_name_prefixes', 'condition[*].newer_than']
    loses: The versions that it selects are deleted, even those in use.
  - type: google_artifact_registry_repository
    where: { cleanup_policy_dry_run: { not: true }, 'cleanup_policies[*].action': DELETE }
    retention: { path: 'cleanup_policies[*].most_recent_versions[*].keep_count' }
    loses: Fewer versions are kept from the clean-up.
  - type: google_bigtable_gc_policy
    of: table
    owner: google_bigtable_table
    expiry: { age: ['gc_rules.rules[*].max_age', 'gc_rules.rules[*].max_version', 'gc_rules.rules[*].rules[*].max_age', 'gc_rules.rules[*].rules[*].max_version', 'max_age[*].duration', 'max_age[*].days', 'max_version[*].number'] }
    loses: Cells that are already past it are deleted.
  - type: google_firestore_field
    action: [create, update, replace]
    of: database
    owner: google_firestore_database
    gains: ttl_config
    names: { each: field }
    loses: Time to live is turned on, which deletes every document whose time in this field has passed.
    fix: Check what the documents hold in that field first.
  - type: [google_secret_manager_secret, google_secret_manager_regional_secret]
    expiry: { age: [ttl, expire_time] }
    loses: The secret is deleted at that time, with all its versions.
  - type: [google_secret_manager_secret_version, google_secret_manager_regional_secret_version]
    action: [delete, replace]
    of: secret
    owner: [google_secret_manager_secret, google_secret_manager_regional_secret]
    was: { deletion_policy: { not: DISABLE } }
    loses: This version of the secret is destroyed, and cannot be restored.
    fix: Apply `deletion_policy = "DISABLE"` first, or make sure that nothing reads it.
  - type: [google_compute_instance, google_compute_instance_from_template, google_compute_instance_from_machine_image]
    action: delete
    was: { 'boot_disk[*].auto_delete': true }
    loses: Its boot disk is deleted, with all that was written to it.
    fix: Make sure that the machine keeps nothing on it, or take a snapshot.
  - type: [google_compute_image, google_compute_machine_image]
    action: delete
    loses: The image is deleted, and the code cannot make the same one again.
    fix: Make sure that nothing starts from it.
  - type: [google_compute_disk_resource_policy_attachment, google_compute_region_disk_resource_policy_attachment]
    action: delete
    of: disk
    owner: [google_compute_disk, google_compute_region_disk]
    loses: The disk's snapshot schedule no longer applies.
  - type: [google_backup_dr_backup_plan, google_backup_dr_backup_plan_association]
    action: delete
    loses: It takes no more backups, and those that exist run out.
    fix: Make sure that something else backs the data up.
  - type: google_alloydb_cluster
    where: { any: ['automated_backup_policy[*].enabled': { from: true, to: false }, 'continuous_backup_config[*].enabled': { from: true, to: false }] }
    loses: Backups are turned off.
  - type: [google_dataplex_lake, google_discovery_engine_user_store, google_composer_user_workloads_secret]
    action: delete
    loses: What it holds is deleted with it.

outages:
  # Updates that restart.
  - { type: [google_compute_instance, google_compute_instance_from_template], restarts: [machine_type, min_cpu_platform, 'service_account[*].email', 'service_account[*].scopes', shielded_instance_config], was: { current_status: { not: TERMINATED } }, stops: the machine is stopped and started }
  - { type: google_sql_database_instance, restarts: [database_version, 'settings[*].tier', 'settings[*].edition', 'settings[*].availability_type', 'settings[*].ip_configuration[*].private_network'], stops: the database restarts }
  - { type: google_alloydb_instance, restarts: ['machine_config[*].cpu_count', 'machine_config[*].machine_type', availability_type], stops: the database restarts }
  - { type: google_alloydb_cluster, restarts: database_version, stops: the database restarts }
  - { type: google_redis_instance, restarts: [redis_version, memory_size_gb], stops: the cache restarts and connections drop }
  - { type: google_container_node_pool, restarts: [version, 'node_config[*].machine_type', 'node_config[*].disk_size_gb', 'node_config[*].disk_type', 'node_config[*].image_type'], stops: every node is drained and replaced }
  - { type: google_container_cluster, restarts: [node_version, 'node_config[*].machine_type', 'node_config[*].image_type'], stops: every node is drained and replaced }
  - { type: google_workbench_instance, restarts: 'gce_setup[*].machine_type', stops: the machine is stopped and started }
  # Nothing is left to serve.
  - { type: google_container_node_pool, capacity: [node_count, 'autoscaling[*].max_node_count'], stops: no node is left to run pods }
  - { type: [google_compute_instance_group_manager, google_compute_region_instance_group_manager], capacity: target_size, stops: no machine is left to serve }
  - { type: [google_compute_autoscaler, google_compute_region_autoscaler], capacity: 'autoscaling_policy[*].max_replicas', stops: no machine is left to serve }
  - { type: google_cloud_run_v2_service, capacity: 'scaling[*].manual_instance_count', where: { 'scaling[*].scaling_mode': MANUAL }, stops: no instance is left to serve }
  - { type: google_compute_instance, where: { desired_status: { changed: true, to: { in: [TERMINATED, SUSPENDED] } } }, stops: the machine is stopped }
  - { type: google_sql_database_instance, where: { 'settings[*].activation_policy': { from: ALWAYS, to: NEVER } }, stops: the database is stopped }
  - { type: [google_compute_backend_service, google_compute_region_backend_service], was: { backend: { exists: true } }, where: { backend: { exists: false } }, stops: it has nothing to send requests to }
  - { type: google_compute_firewall, was: { deny: { exists: true }, direction: { not: EGRESS } }, where: { source_ranges: { from: { exists: true }, to: { exists: false } }, source_tags: { exists: false }, source_service_accounts: { exists: false } }, stops: the rule denies every address }
  # What serves, and must not go without a successor.
  - { type: [google_compute_forwarding_rule, google_compute_global_forwarding_rule], serves: true, named: name, stops: its address stops answering }
  - { type: [google_compute_router_nat, google_compute_vpn_tunnel, google_compute_vpn_gateway, google_compute_ha_vpn_gateway, google_compute_network_peering, google_service_networking_connection, google_vpc_access_connector], serves: true, of: network, owner: google_compute_network, stops: traffic through it stops }
  - { type: google_compute_route, serves: true, named: [dest_range, network], of: network, owner: google_compute_network, stops: traffic to there has no route }
  - { type: google_dns_record_set, serves: true, named: [name, managed_zone], of: managed_zone, owner: google_dns_managed_zone, was: { type: { not: { in: [TXT, CAA] } }, name: { not: { like: '_*' } } }, stops: the name does not resolve }
  - { type: [google_cloud_run_service, google_cloud_run_v2_service, google_cloudfunctions_function, google_cloudfunctions2_function, google_cloud_run_domain_mapping], serves: true, named: name, stops: its address stops answering }
  - { type: google_container_node_pool, serves: true, of: cluster, owner: google_container_cluster, stops: its pods are evicted }
  - { type: [google_compute_instance_group_manager, google_compute_region_instance_group_manager], serves: true, named: name, stops: its machines stop }
  - { type: google_alloydb_instance, serves: true, of: cluster, owner: google_alloydb_cluster, last: true, stops: the cluster answers no queries }
  - { type: [google_firestore_index, google_vertex_ai_index_endpoint_deployed_index], serves: true, of: database, owner: google_firestore_database, stops: queries on that index fail }
  # Credentials.
  - { type: [google_service_account_key, google_storage_hmac_key, google_apikeys_key, google_sql_user], serves: true, of: [service_account_id, instance], owner: [google_service_account, google_sql_database_instance], stops: whatever signs in with it is refused }
  - { type: google_service_account, where: { disabled: { from: { not: true }, to: true } }, stops: whatever runs as it is refused }
  - { type: google_storage_hmac_key, where: { state: { from: ACTIVE, to: INACTIVE } }, stops: whatever signs in with it is refused }
  - { type: google_secret_manager_secret_version, where: { enabled: { from: true, to: false } }, stops: whatever reads this version is refused }
  # Attachments that go with their parent.
  - { type: [google_cloud_run_*, google_cloudfunctions*, google_storage_bucket, google_pubsub_*, google_secret_manager_*, google_bigquery_*, google_artifact_registry_repository, google_service_account, google_compute_instance, google_compute_subnetwork, google_spanner_*, google_cloud_tasks_queue], takes: [_iam_member, _iam_binding, _iam_policy], stops: those who had the role are refused }
  - { type: google_pubsub_topic, takes: google_pubsub_subscription, by: topic, stops: its messages go nowhere }
  - { type: google_sql_database_instance, takes: [google_sql_user, google_sql_database], by: instance, stops: clients cannot sign in }
  - { type: google_container_cluster, takes: google_container_node_pool, by: cluster, stops: no node is left to run pods }
  - { type: google_compute_router, takes: [google_compute_router_nat, google_compute_router_interface, google_compute_router_peer], by: router, stops: traffic through it stops }
  # Two resources with the same values are one object.
  - { type: google_*_iam_member, same: id }
  - { type: google_dns_record_set, same: [managed_zone, name, type] }

firewalls:
  - type: google_compute_firewall
    each: allow[*]
    where: &enabled { disabled: { not: true } }
    noun: network
    of: network
    owner: google_compute_network
    direction: direction
    priority: priority
    protocol: protocol
    ports: ports[*]
    sources: &sources ['source_ranges[*]', 'source_tags[*]', 'source_service_accounts[*]']
    destinations: destination_ranges[*]
    targets: &targets ['target_tags[*]', 'target_service_accounts[*]']
    anywhere-by-default: true
  - { type: google_compute_firewall, each: 'deny[*]', denies: true, where: *enabled, noun: network, of: network, owner: google_compute_network, direction: direction, priority: priority, protocol: protocol, ports: 'ports[*]', sources: *sources, destinations: 'destination_ranges[*]', targets: *targets, anywhere-by-default: true }
  - type: [google_compute_firewall_policy_rule, google_compute_network_firewall_policy_rule, google_compute_region_network_firewall_policy_rule]
    each: match[*].layer4_configs[*]
    where: { disabled: { not: true }, action: [allow, deny] }
    noun: firewall policy
    of: firewall_policy
    direction: direction
    effect: action
    priority: priority
    protocol: ip_protocol
    ports: ports[*]
    sources: ['match[*].src_ip_ranges[*]', 'match[*].src_address_groups[*]']
    destinations: match[*].dest_ip_ranges[*]
    targets: target_service_accounts[*]
  - { type: google_sql_database_instance, each: 'settings[*].ip_configuration[*].authorized_networks[*]', where: { settings.ip_configuration.ipv4_enabled: { not: false } }, noun: database, sources: value }

grants:
  - { type: google_*_iam_member, who: member, role: role, condition: condition }
  - { type: google_*_iam_binding, who: 'members[*]', role: role, condition: condition }
  - { type: google_*_iam_policy, each: 'policy_data.bindings[*]', who: 'members[*]', role: role, condition: condition }
  - { type: [google_storage_bucket_access_control, google_storage_default_object_access_control, google_storage_object_access_control], family: bucket, noun: bucket, who: entity, role: role, on: bucket }
  - { type: google_bigquery_dataset_access, family: dataset, noun: dataset, who: &readers [user_by_email, group_by_email, special_group, iam_member], role: role, on: dataset_id }
  - { type: google_bigquery_dataset, each: 'access[*]', family: dataset, noun: dataset, who: *readers, role: role, on: dataset_id }
  - { type: [google_project_iam_custom_role, google_organization_iam_custom_role], defines: true, family: role, who: role_id, role: 'permissions[*]', everywhere: what the role is granted on }

roles:
  - { type: google_*, role: roles/owner, includes: '*' }
  - { type: google_*, role: roles/editor, includes: [roles/viewer, roles/browser] }
  - { type: google_*, role: roles/storage.objectAdmin, includes: [roles/storage.objectViewer, roles/storage.objectCreator, roles/storage.objectUser] }
  - type: [google_project_iam_*, google_folder_iam_*, google_organization_iam_*]
    admin: true
    role:
      - roles/owner
      - roles/editor
      - roles/iam.securityAdmin
      - roles/iam.roleAdmin
      - roles/iam.organizationRoleAdmin
      - roles/iam.serviceAccountAdmin
      - roles/iam.serviceAccountKeyAdmin
      - roles/iam.serviceAccountTokenCreator
      - roles/resourcemanager.projectIamAdmin
      - roles/resourcemanager.folderAdmin
      - roles/resourcemanager.folderIamAdmin
      - roles/resourcemanager.organizationAdmin
      - resourcemanager.*.setIamPolicy
      - iam.roles.update
      - iam.serviceAccountKeys.create
      - iam.serviceAccounts.getAccessToken

openings:
  - { type: google_storage_bucket, noun: bucket, open: { public_access_prevention: { not: enforced } }, by-default: true, gives: what any public binding allows on, example: a request with no credentials once a binding allows it, finds: public }
  - type: [google_storage_bucket_acl, google_storage_object_acl, google_storage_default_object_acl]
    noun: bucket
    of: bucket
    owner: google_storage_bucket
    open: { any: [predefined_acl: { like: 'public*' }, 'role_entity[*]': { like: ['*:allUsers', '*:allAuthenticatedUsers'] }] }
    gives: read on
    example: a request with no credentials
    finds: public
  - { type: google_sql_database_instance, noun: database, open: { settings.ip_configuration.ipv4_enabled: true }, by-default: true, gives: a route from the internet to, example: a connection from any of its authorised networks, finds: public }
  - { type: google_compute_instance, noun: instance, open: { network_interface.access_config: { exists: true } }, by-default: true, gives: a route from the internet to, example: a connection from any address that its firewall admits, finds: public }
  - type: google_container_cluster
    noun: cluster
    open:
      not: { private_cluster_config.enable_private_endpoint: true }
      any: [master_authorized_networks_config: { exists: false }, master_authorized_networks_config.cidr_blocks.cidr_block: 0.0.0.0/0]
    by-default: true
    gives: a route from the internet to the API of
    example: a connection from any address
    finds: public
  - { type: google_cloud_run_v2_service, noun: service, open: { invoker_iam_disabled: true }, gives: the right to call, example: a request with no credentials, finds: public }
  - { type: google_cloud_run_v2_service, noun: service, open: { ingress: INGRESS_TRAFFIC_ALL }, by-default: true, gives: a route from the internet to, example: a connection from any address, finds: public }
  - { type: google_cloudfunctions_function, noun: function, open: { ingress_settings: ALLOW_ALL }, by-default: true, gives: a route from the internet to, example: a connection from any address, finds: public }
  - type: [google_iam_workload_identity_pool_provider, google_iam_workforce_pool_provider]
    noun: provider
    open: { attribute_condition: { exists: false } }
    by-default: true
    who: every identity of the issuer
    gives: the right to sign in through
    example: exchanging a token for any subject
    finds: outside

ticking:
  google_bigquery_table: [num_bytes, num_long_term_bytes, num_rows]
  google_sql_database_instance: [version, available_maintenance_versions]
  google_storage_bucket: [updated]

# Google's `tags` are network tags or tag bindings, never labels.
tags:
  - { type: [google_cloud_identity_group, google_monitoring_metric_descriptor], none: true }
  - type: [google_cloud_run_domain_mapping, google_cloud_run_service]
    own: metadata[0].labels
    merged: metadata[0].terraform_labels
    defaults: default_labels
    ignores-case: keys and values
  - type: google_sql_database_instance
    own: settings[0].user_labels
    ignores-case: keys and values
  - type: google_container_cluster
    own: resource_labels
    merged: terraform_labels
    defaults: default_labels
    ignores-case: keys and values
  - type: google_*
    own: [user_labels, labels]
    merged: terraform_labels
    defaults: default_labels
    ignores-case: keys and values
