classes:
  backup:
    - awscc_backup_backup_vault
    - awscc_backup_logically_air_gapped_backup_vault
    - awscc_lightsail_database_snapshot
    - awscc_lightsail_disk_snapshot
    - awscc_lightsail_instance_snapshot
    - awscc_neptunegraph_graph_snapshot
    - awscc_redshiftserverless_snapshot
  cluster:
    - awscc_ecs_cluster
    - awscc_eks_cluster
  container-of-resources:
    - awscc_cloudformation_stack
    - awscc_cloudformation_stack_set
    - awscc_controltower_landing_zone
    - awscc_datazone_domain
    - awscc_grafana_workspace
    - awscc_organizations_account
    - awscc_organizations_organization
    - awscc_organizations_organizational_unit
  database:
    - awscc_bedrock_knowledge_base
    - awscc_cassandra_keyspace
    - awscc_cassandra_table
    - awscc_customerprofiles_domain
    - awscc_docdb_global_cluster
    - awscc_docdbelastic_cluster
    - awscc_dsql_cluster
    - awscc_dynamodb_global_table
    - awscc_dynamodb_table
    - awscc_elasticache_cache_cluster
    - awscc_elasticache_replication_group
    - awscc_elasticache_serverless_cache
    - awscc_glue_database
    - awscc_healthimaging_datastore
    - awscc_healthlake_fhir_datastore
    - awscc_kendra_index
    - awscc_lightsail_database
    - awscc_memorydb_cluster
    - awscc_memorydb_multi_region_cluster
    - awscc_neptune_db_cluster
    - awscc_neptune_global_cluster
    - awscc_neptunegraph_graph
    - awscc_odb_cloud_autonomous_vm_cluster
    - awscc_odb_cloud_vm_cluster
    - awscc_opensearchserverless_collection
    - awscc_opensearchservice_domain
    - awscc_rds_db_cluster
    - awscc_rds_db_instance
    - awscc_rds_global_cluster
    - awscc_redshift_cluster
    - awscc_redshiftserverless_namespace
    - awscc_s3tables_table
    - awscc_s3vectors_index
    - awscc_timestream_database
    - awscc_timestream_influx_db_cluster
    - awscc_timestream_influx_db_instance
    - awscc_timestream_table
  dns:
    - awscc_route53_hosted_zone
  identity:
    - awscc_cognito_identity_pool
    - awscc_smsvoice_phone_number
    - awscc_smsvoice_sender_id
    - awscc_verifiedpermissions_policy_store
  key:
    - awscc_acmpca_certificate_authority
    - awscc_kms_key
    - awscc_kms_replica_key
    - awscc_paymentcryptography_key
    - awscc_route53_key_signing_key
  logs:
    - awscc_aps_workspace
    - awscc_cloudtrail_event_data_store
    - awscc_cloudtrail_trail
    - awscc_logs_log_group
  network:
    - awscc_ec2_eip
    - awscc_ec2_ipam_pool
    - awscc_ec2_subnet
    - awscc_ec2_transit_gateway
    - awscc_ec2_vpc
    - awscc_networkfirewall_firewall
  queue:
    - awscc_events_archive
    - awscc_kinesis_stream
    - awscc_kinesisfirehose_delivery_stream
    - awscc_kinesisvideo_stream
    - awscc_msk_cluster
    - awscc_msk_serverless_cluster
    - awscc_msk_topic
    - awscc_sns_topic
    - awscc_sqs_queue
  registry:
    - awscc_codeartifact_domain
    - awscc_codeartifact_repository
    - awscc_ecr_public_repository
    - awscc_ecr_repository
  secret:
    - awscc_secretsmanager_secret
  storage:
    - awscc_ec2_volume
    - awscc_efs_file_system
    - awscc_lightsail_bucket
    - awscc_s3_bucket
    - awscc_s3express_directory_bucket
    - awscc_s3files_file_system
    - awscc_s3outposts_bucket
    - awscc_s3tables_table_bucket
    - awscc_s3vectors_vector_bucket
    - awscc_sagemaker_domain
    - awscc_ses_mail_manager_archive

guards:
  - { type: awscc_cloudformation_stack, path: enable_termination_protection }
  - { type: awscc_cloudtrail_event_data_store, path: termination_protection_enabled, on-by-default: true }
  - { type: awscc_docdb_global_cluster, path: deletion_protection }
  - { type: awscc_dsql_cluster, path: deletion_protection_enabled }
  - { type: awscc_dynamodb_global_table, path: 'replicas[*].deletion_protection_enabled', each: region }
  - { type: awscc_dynamodb_table, path: deletion_protection_enabled }
  - { type: awscc_ec2_instance, path: disable_api_termination }
  - { type: awscc_eks_cluster, path: deletion_protection }
  - { type: awscc_neptune_db_cluster, path: deletion_protection }
  - { type: awscc_neptune_global_cluster, path: deletion_protection }
  - { type: awscc_neptunegraph_graph, path: deletion_protection, on-by-default: true }
  - { type: awscc_networkfirewall_firewall, path: delete_protection }
  - { type: awscc_opensearchserverless_collection, path: deletion_protection, on: ENABLED }
  - { type: awscc_rds_db_cluster, path: deletion_protection }
  - { type: awscc_rds_db_instance, path: deletion_protection }
  - { type: awscc_rds_global_cluster, path: deletion_protection }
  - { type: awscc_smsvoice_phone_number, path: deletion_protection_enabled }
  - { type: awscc_smsvoice_pool, path: deletion_protection_enabled }
  - { type: awscc_smsvoice_sender_id, path: deletion_protection_enabled }
  - { type: awscc_ssmincidents_replication_set, path: deletion_protected }
  - { type: awscc_verifiedpermissions_policy_store, path: deletion_protection.mode, on: ENABLED }

hazards:
  - { type: awscc_rds_db_cluster, path: backup_retention_period, effect: backups, value: 0, retention: true }
  - { type: awscc_rds_db_instance, path: backup_retention_period, effect: backups, value: 0, retention: true }

harms:
  - type: awscc_logs_log_group
    expiry: { age: retention_in_days }
    loses: Log events that are already older are deleted.
  - type: awscc_kinesis_stream
    expiry: { age: retention_period_hours }
    loses: Records that are already older are deleted.
  - type: awscc_s3_bucket
    expiry:
      rules: lifecycle_configuration.rules[*]
      where: { status: Enabled }
      age: [expiration_in_days, expiration_date, noncurrent_version_expiration.noncurrent_days]
      prefix: prefix
      filters: tag_filters
    loses: Objects that are already older are deleted.
  - type: awscc_s3_bucket
    where: { 'versioning_configuration.status': { from: Enabled, to: Suspended } }
    loses: Versioning is turned off, so from now on what is overwritten or deleted cannot be had back.
    fix: Keep `versioning_configuration.status` at `Enabled`.
  - type: awscc_dynamodb_table
    where: { 'point_in_time_recovery_specification.point_in_time_recovery_enabled': { from: true, to: false } }
    loses: Point-in-time recovery is turned off, which deletes its restore points.
    fix: Keep `point_in_time_recovery_specification.point_in_time_recovery_enabled` at `true`.
  - type: awscc_kms_key
    where: { 'enabled': { from: true, to: false } }
    loses: The key is disabled, so nothing that it encrypted can be read.
    fix: Keep `enabled` at `true`.

tags:
  - type: awscc_*
    own: [tags, file_system_tags, hosted_zone_tags, backup_vault_tags, backup_plan_tags, identity_pool_tags, user_pool_tags]
