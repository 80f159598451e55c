classes:
  backup:
    - oci_core_boot_volume_backup
    - oci_core_volume_backup
    - oci_core_volume_group_backup
    - oci_database_autonomous_database_backup
    - oci_database_backup
    - oci_file_storage_snapshot
    - oci_golden_gate_deployment_backup
    - oci_mysql_mysql_backup
    - oci_psql_backup
    - oci_recovery_long_term_backup
    - oci_recovery_protected_database
    - oci_redis_oci_cache_backup
  cluster:
    - oci_bds_bds_instance
    - oci_containerengine_cluster
    - oci_database_cloud_exadata_infrastructure
    - oci_database_exadata_infrastructure
    - oci_ocvp_cluster
  container-of-resources:
    - oci_analytics_analytics_instance
    - oci_datascience_project
    - oci_devops_project
    - oci_identity_compartment
    - oci_integration_integration_instance
  database:
    - oci_database_autonomous_container_database
    - oci_database_autonomous_database
    - oci_database_autonomous_vm_cluster
    - oci_database_cloud_autonomous_vm_cluster
    - oci_database_cloud_vm_cluster
    - oci_database_database
    - oci_database_db_home
    - oci_database_db_system
    - oci_database_exadb_vm_cluster
    - oci_database_pluggable_database
    - oci_database_vm_cluster
    - oci_datacatalog_catalog
    - oci_distributed_database_distributed_autonomous_database
    - oci_distributed_database_distributed_database
    - oci_mysql_mysql_db_system
    - oci_nosql_table
    - oci_opensearch_opensearch_cluster
    - oci_psql_db_system
    - oci_redis_redis_cluster
  dns:
    - oci_dns_zone
  identity:
    - oci_identity_domain
    - oci_identity_domains_identity_provider
    - oci_identity_identity_provider
  key:
    - oci_certificates_management_certificate_authority
    - oci_kms_key
    - oci_kms_vault
  logs:
    - oci_apm_apm_domain
    - oci_log_analytics_log_analytics_log_group
    - oci_logging_log
    - oci_logging_log_group
  network:
    - oci_core_drg
    - oci_core_ipsec
    - oci_core_public_ip
    - oci_core_subnet
    - oci_core_vcn
    - oci_core_virtual_circuit
    - oci_network_firewall_network_firewall
  queue:
    - oci_managed_kafka_kafka_cluster
    - oci_ons_notification_topic
    - oci_queue_queue
    - oci_streaming_stream
    - oci_streaming_stream_pool
  registry:
    - oci_artifacts_container_repository
    - oci_artifacts_repository
    - oci_devops_repository
  secret:
    - oci_vault_secret
  storage:
    - oci_core_boot_volume
    - oci_core_volume
    - oci_database_exascale_db_storage_vault
    - oci_file_storage_file_system
    - oci_lustre_file_storage_lustre_file_system
    - oci_objectstorage_bucket

guards:
  - { type: oci_core_boot_volume_backup, path: is_prevent_deletion_enabled }
  - { type: oci_core_volume_backup, path: is_prevent_deletion_enabled }
  - { type: oci_core_volume_group_backup, path: is_prevent_deletion_enabled }
  - { type: oci_load_balancer_load_balancer, path: is_delete_protection_enabled }
  - { type: oci_mysql_mysql_db_system, path: 'deletion_policy[*].is_delete_protected' }
  - { type: oci_mysql_replica, path: is_delete_protected }

mirrors:
  - { type: oci_core_subnet, attribute: route_table_id, source: oci_core_route_table_attachment, link: subnet_id, holds: one }

harms:
  - type: oci_objectstorage_bucket
    where: { 'versioning': { from: Enabled, to: Suspended } }
    loses: Versioning is turned off, so from now on what is overwritten or deleted cannot be had back.
    fix: Keep `versioning` at `Enabled`.
  - type: oci_kms_key
    where: { 'desired_state': { from: ENABLED, to: DISABLED } }
    loses: The key is disabled, so nothing that it encrypted can be read.
    fix: Keep `desired_state` at `ENABLED`.
  - type: oci_objectstorage_object_lifecycle_policy
    action: [create, update, replace]
    of: bucket
    owner: oci_objectstorage_bucket
    expiry:
      rules: rules[*]
      where: { is_enabled: true, action: DELETE }
      age: time_amount
      prefix: object_name_filter[*].inclusion_prefixes[*]
      filters: [time_unit, target]
    loses: Objects that are already older are deleted.
