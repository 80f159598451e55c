classes:
  backup:
    - aws_backup_logically_air_gapped_vault
    - aws_backup_vault
    - aws_db_cluster_snapshot
    - aws_db_instance_automated_backups_replication
    - aws_db_snapshot
    - aws_db_snapshot_copy
    - aws_docdb_cluster_snapshot
    - aws_ebs_snapshot
    - aws_ebs_snapshot_copy
    - aws_ebs_snapshot_import
    - aws_fsx_backup
    - aws_fsx_openzfs_snapshot
    - aws_memorydb_snapshot
    - aws_neptune_cluster_snapshot
    - aws_rds_cluster_snapshot_copy
    - aws_redshift_cluster_snapshot
    - aws_redshiftserverless_snapshot
  cluster:
    - aws_ecs_cluster
    - aws_eks_cluster
    - aws_emr_cluster
    - aws_mwaa_environment
    - aws_odb_cloud_exadata_infrastructure
  container-of-resources:
    - aws_cloudformation_stack
    - aws_cloudformation_stack_instances
    - aws_cloudformation_stack_set
    - aws_cloudformation_stack_set_instance
    - aws_codecatalyst_project
    - aws_controltower_landing_zone
    - aws_datazone_domain
    - aws_grafana_workspace
    - aws_organizations_account
    - aws_organizations_organization
    - aws_organizations_organizational_unit
    - aws_serverlessapplicationrepository_cloudformation_stack
    - aws_servicecatalog_provisioned_product
  database:
    - aws_athena_database
    - aws_bedrockagent_knowledge_base
    - aws_bedrockagentcore_memory
    - aws_cloudfront_key_value_store
    - aws_cloudsearch_domain
    - aws_customerprofiles_domain
    - aws_db_instance
    - aws_docdb_cluster
    - aws_docdb_global_cluster
    - aws_docdbelastic_cluster
    - aws_dsql_cluster
    - aws_dynamodb_global_table
    - aws_dynamodb_table
    - aws_dynamodb_table_replica
    - aws_elasticache_cluster
    - aws_elasticache_global_replication_group
    - aws_elasticache_replication_group
    - aws_elasticache_serverless_cache
    - aws_elasticsearch_domain
    - aws_finspace_kx_database
    - aws_glue_catalog
    - aws_glue_catalog_database
    - aws_glue_catalog_table
    - aws_kendra_index
    - aws_keyspaces_keyspace
    - aws_keyspaces_table
    - aws_lightsail_database
    - aws_location_geofence_collection
    - aws_memorydb_cluster
    - aws_memorydb_multi_region_cluster
    - aws_neptune_cluster
    - aws_neptune_global_cluster
    - aws_neptunegraph_graph
    - aws_odb_cloud_autonomous_vm_cluster
    - aws_odb_cloud_vm_cluster
    - aws_opensearch_domain
    - aws_opensearchserverless_collection
    - aws_qldb_ledger
    - aws_rds_cluster
    - aws_rds_global_cluster
    - aws_rds_shard_group
    - aws_redshift_cluster
    - aws_redshiftserverless_namespace
    - aws_rekognition_collection
    - aws_s3tables_table
    - aws_s3vectors_index
    - aws_sagemaker_feature_group
    - aws_sesv2_contact_list
    - aws_simpledb_domain
    - aws_timestreaminfluxdb_db_cluster
    - aws_timestreaminfluxdb_db_instance
    - aws_timestreamwrite_database
    - aws_timestreamwrite_table
  dns:
    - aws_route53_delegation_set
    - aws_route53_zone
    - aws_route53domains_domain
    - aws_service_discovery_private_dns_namespace
    - aws_service_discovery_public_dns_namespace
  identity:
    - aws_cognito_identity_pool
    - aws_cognito_user
    - aws_cognito_user_pool
    - aws_connect_instance
    - aws_connect_phone_number
    - aws_directory_service_directory
    - aws_iam_openid_connect_provider
    - aws_iam_saml_provider
    - aws_pinpointsmsvoicev2_phone_number
    - aws_pinpointsmsvoicev2_sender_id
    - aws_quicksight_account_subscription
    - aws_transfer_server
    - aws_verifiedpermissions_policy_store
    - aws_workmail_organization
  key:
    - aws_acmpca_certificate_authority
    - aws_cloudhsm_v2_cluster
    - aws_cloudhsm_v2_hsm
    - aws_kms_custom_key_store
    - aws_kms_external_key
    - aws_kms_key
    - aws_kms_replica_external_key
    - aws_kms_replica_key
    - aws_paymentcryptography_key
    - aws_route53_key_signing_key
  logs:
    - aws_cloudtrail
    - aws_cloudtrail_event_data_store
    - aws_cloudwatch_log_group
    - aws_prometheus_workspace
    - aws_securitylake_data_lake
  network:
    - aws_dx_connection
    - aws_dx_gateway
    - aws_dx_lag
    - aws_ec2_transit_gateway
    - aws_eip
    - aws_globalaccelerator_accelerator
    - aws_lightsail_static_ip
    - aws_networkfirewall_firewall
    - aws_networkmanager_core_network
    - aws_subnet
    - aws_vpc
    - aws_vpc_ipam
    - aws_vpc_ipam_pool
    - aws_vpn_connection
  queue:
    - aws_cloudwatch_event_archive
    - aws_kinesis_firehose_delivery_stream
    - aws_kinesis_stream
    - aws_kinesis_video_stream
    - aws_mq_broker
    - aws_msk_cluster
    - aws_msk_serverless_cluster
    - aws_msk_topic
    - aws_sns_topic
    - aws_sqs_queue
  registry:
    - aws_codeartifact_domain
    - aws_codeartifact_repository
    - aws_codecatalyst_source_repository
    - aws_codecommit_repository
    - aws_ecr_repository
    - aws_ecrpublic_repository
    - aws_glue_registry
    - aws_sagemaker_model_package_group
    - aws_schemas_registry
  secret:
    - aws_secretsmanager_secret
  storage:
    - aws_ebs_volume
    - aws_ebs_volume_copy
    - aws_efs_file_system
    - aws_fsx_file_cache
    - aws_fsx_lustre_file_system
    - aws_fsx_ontap_file_system
    - aws_fsx_ontap_storage_virtual_machine
    - aws_fsx_ontap_volume
    - aws_fsx_openzfs_file_system
    - aws_fsx_openzfs_volume
    - aws_fsx_windows_file_system
    - aws_glacier_vault
    - aws_lightsail_bucket
    - aws_lightsail_disk
    - aws_mailmanager_archive
    - aws_media_store_container
    - aws_s3_bucket
    - aws_s3_directory_bucket
    - aws_s3control_bucket
    - aws_s3files_file_system
    - aws_s3tables_table_bucket
    - aws_s3vectors_vector_bucket
    - aws_sagemaker_domain
    - aws_sagemaker_notebook_instance
    - aws_storagegateway_cached_iscsi_volume
    - aws_storagegateway_stored_iscsi_volume
    - aws_workspaces_workspace

identities:
  - { type: [aws_iam_*, aws_organizations_*, aws_route53_zone, aws_route53_record, aws_cloudfront_*, aws_s3_account_public_access_block], places: [], implied: [] }
  - { type: [aws_security_group, aws_default_security_group], places: [region, vpc_id] }
  - { type: aws_s3_bucket, ids: [id, arn, bucket] }
  - type: aws_*
    names: [name, bucket, function_name, identifier, cluster_identifier, domain_name, key_id]
    ids: [id, arn, url]
    account: []
    signs-in: ['assume_role[0].role_arn', allowed_account_ids]
    places: [region]
    implied: [region]
guards:
  - { type: aws_alb, path: enable_deletion_protection }
  - { type: aws_cloudtrail_event_data_store, path: termination_protection_enabled, on-by-default: true }
  - { type: aws_cloudwatch_log_group, path: deletion_protection_enabled }
  - { type: aws_cognito_user_pool, path: deletion_protection, on: ACTIVE }
  - { type: aws_db_instance, path: deletion_protection }
  - { type: aws_docdb_cluster, path: deletion_protection }
  - { type: aws_docdb_global_cluster, path: deletion_protection }
  - { type: aws_dsql_cluster, path: deletion_protection_enabled }
  - { type: aws_dynamodb_table, path: deletion_protection_enabled }
  - { type: aws_dynamodb_table, path: 'replica[*].deletion_protection_enabled', each: region_name }
  - { type: aws_dynamodb_table_replica, path: deletion_protection_enabled }
  - { type: aws_eks_cluster, path: deletion_protection }
  - { type: aws_emr_cluster, path: termination_protection }
  - { type: aws_instance, path: disable_api_termination }
  - { type: aws_lb, path: enable_deletion_protection }
  - { type: aws_neptune_cluster, path: deletion_protection }
  - { type: aws_neptune_global_cluster, path: deletion_protection }
  - { type: aws_neptunegraph_graph, path: deletion_protection, on-by-default: true }
  - { type: aws_networkfirewall_firewall, path: delete_protection }
  - { type: aws_pinpointsmsvoicev2_phone_number, path: deletion_protection_enabled }
  - { type: aws_pinpointsmsvoicev2_pool, path: deletion_protection_enabled }
  - { type: aws_pinpointsmsvoicev2_sender_id, path: deletion_protection_enabled }
  - { type: aws_qldb_ledger, path: deletion_protection, on-by-default: true }
  - { type: aws_rds_cluster, path: deletion_protection }
  - { type: aws_rds_global_cluster, path: deletion_protection }
  - { type: aws_route53_resolver_firewall_rule_group_association, path: mutation_protection, on: ENABLED }
  - { type: aws_verifiedpermissions_policy_store, path: deletion_protection, on: ENABLED }
  - { type: aws_quicksight_account_settings, path: termination_protection_enabled, on-by-default: true }

hazards:
  - { type: aws_acmpca_certificate_authority, path: permanent_deletion_time_in_days, effect: short-recovery, below: 30 }
  - { type: aws_athena_database, path: force_destroy, effect: contents, value: true }
  - { type: aws_backup_vault, path: force_destroy, effect: contents, value: true }
  - { type: aws_datazone_domain, path: skip_deletion_check, effect: contents, value: true }
  - { type: aws_db_instance, path: backup_retention_period, effect: backups, value: 0, retention: true }
  - { type: aws_db_instance, path: delete_automated_backups, effect: backups, value: true, by-default: true }
  - { type: aws_db_instance, path: skip_final_snapshot, effect: no-final-backup, value: true }
  - { type: aws_docdb_cluster, path: skip_final_snapshot, effect: no-final-backup, value: true }
  - { type: aws_docdb_cluster, path: backup_retention_period, effect: backups, value: 0, retention: true }
  - { type: aws_dsql_cluster, path: force_destroy, effect: overrides-guard, value: true }
  - { type: aws_dx_lag, path: force_destroy, effect: contents, value: true }
  - { type: aws_ebs_volume, path: final_snapshot, effect: no-final-backup, unset: true, safe: true }
  - { type: aws_ecr_repository, path: force_delete, effect: contents, value: true }
  - { type: aws_ecrpublic_repository, path: force_destroy, effect: contents, value: true }
  - { type: aws_elasticache_cluster, path: final_snapshot_identifier, effect: no-final-backup, unset: true }
  - { type: aws_elasticache_cluster, path: snapshot_retention_limit, effect: backups, value: 0, retention: true }
  - { type: aws_elasticache_replication_group, path: final_snapshot_identifier, effect: no-final-backup, unset: true }
  - { type: aws_elasticache_replication_group, path: snapshot_retention_limit, effect: backups, value: 0, retention: true }
  - { type: aws_elasticache_serverless_cache, path: snapshot_retention_limit, effect: backups, value: 0, retention: true }
  - { type: aws_fsx_lustre_file_system, path: automatic_backup_retention_days, effect: backups, value: 0, retention: true }
  - { type: aws_fsx_lustre_file_system, path: skip_final_backup, effect: no-final-backup, value: true, by-default: true }
  - { type: aws_fsx_ontap_file_system, path: automatic_backup_retention_days, effect: backups, value: 0, retention: true }
  - { type: aws_fsx_ontap_volume, path: bypass_snaplock_enterprise_retention, effect: overrides-guard, value: true }
  - { type: aws_fsx_ontap_volume, path: skip_final_backup, effect: no-final-backup, value: true }
  - { type: aws_fsx_openzfs_file_system, path: automatic_backup_retention_days, effect: backups, value: 0, retention: true }
  - { type: aws_fsx_openzfs_file_system, path: delete_options, effect: contents, value: DELETE_CHILD_VOLUMES_AND_SNAPSHOTS }
  - { type: aws_fsx_openzfs_file_system, path: skip_final_backup, effect: no-final-backup, value: true }
  - { type: aws_fsx_openzfs_volume, path: delete_volume_options, effect: contents, value: DELETE_CHILD_VOLUMES_AND_SNAPSHOTS }
  - { type: aws_fsx_windows_file_system, path: automatic_backup_retention_days, effect: backups, value: 0, retention: true }
  - { type: aws_fsx_windows_file_system, path: skip_final_backup, effect: no-final-backup, value: true }
  - { type: aws_kms_external_key, path: deletion_window_in_days, effect: short-recovery, below: 30 }
  - { type: aws_kms_key, path: deletion_window_in_days, effect: short-recovery, below: 30 }
  - { type: aws_kms_replica_external_key, path: deletion_window_in_days, effect: short-recovery, below: 30 }
  - { type: aws_kms_replica_key, path: deletion_window_in_days, effect: short-recovery, below: 30 }
  - { type: aws_lightsail_bucket, path: force_delete, effect: contents, value: true }
  - { type: aws_lightsail_database, path: backup_retention_enabled, effect: backups, value: false }
  - { type: aws_lightsail_database, path: skip_final_snapshot, effect: no-final-backup, value: true }
  - { type: aws_memorydb_cluster, path: final_snapshot_name, effect: no-final-backup, unset: true }
  - { type: aws_memorydb_cluster, path: snapshot_retention_limit, effect: backups, value: 0, retention: true }
  - { type: aws_neptune_cluster, path: skip_final_snapshot, effect: no-final-backup, value: true }
  - { type: aws_neptune_cluster, path: backup_retention_period, effect: backups, value: 0, retention: true }
  - { type: aws_organizations_account, path: close_on_deletion, effect: real-delete, value: true }
  - { type: aws_paymentcryptography_key, path: deletion_window_in_days, effect: short-recovery, below: 7 }
  - { type: aws_rds_cluster, path: delete_automated_backups, effect: backups, value: true, by-default: true }
  - { type: aws_rds_cluster, path: skip_final_snapshot, effect: no-final-backup, value: true }
  - { type: aws_rds_cluster, path: backup_retention_period, effect: backups, value: 0, retention: true }
  - { type: aws_redshift_cluster, path: automated_snapshot_retention_period, effect: backups, value: 0, retention: true }
  - { type: aws_redshift_cluster, path: skip_final_snapshot, effect: no-final-backup, value: true }
  - { type: aws_route53_zone, path: force_destroy, effect: contents, value: true }
  - { type: aws_s3_bucket, path: force_destroy, effect: contents, value: true }
  - { type: aws_s3_directory_bucket, path: force_destroy, effect: contents, value: true }
  - { type: aws_s3tables_table_bucket, path: force_destroy, effect: contents, value: true }
  - { type: aws_s3vectors_vector_bucket, path: force_destroy, effect: contents, value: true }
  - { type: aws_sagemaker_domain, path: 'retention_policy[*].home_efs_file_system', effect: contents, value: Delete, safe: Retain }
  - { type: aws_secretsmanager_secret, path: recovery_window_in_days, effect: short-recovery, value: 0 }
  - { type: aws_vpc_ipam, path: cascade, effect: contents, value: true }
  - { type: aws_vpc_ipam_pool, path: cascade, effect: contents, value: true }
  - { type: aws_workmail_organization, path: delete_directory, effect: contents, value: true }
  - { type: aws_workmail_organization, path: delete_identity_center_application, effect: contents, value: true }
  - { type: aws_instance, path: force_destroy, effect: overrides-guard, value: true }
  - { type: aws_rds_global_cluster, path: force_destroy, effect: contents, value: true }

mirrors:
  - { type: aws_iam_role, attribute: managed_policy_arns, source: aws_iam_role_policy_attachment, link: role, holds: many }
  - { type: aws_iam_role, attribute: inline_policy, source: aws_iam_role_policy, link: role, holds: many }
  - { type: aws_instance, attribute: ebs_block_device, source: aws_volume_attachment, link: instance_id, holds: many }
  - { type: aws_network_acl, attribute: ingress, source: aws_network_acl_rule, link: network_acl_id, holds: many }
  - { type: aws_network_acl, attribute: egress, source: aws_network_acl_rule, link: network_acl_id, holds: many }
  - { type: aws_route_table, attribute: route, source: aws_route, link: route_table_id, holds: many }
  - { type: aws_s3_bucket, attribute: policy, source: aws_s3_bucket_policy, link: bucket, holds: one }
  - { type: aws_s3_bucket, attribute: versioning, source: aws_s3_bucket_versioning, link: bucket, holds: one }
  - { type: aws_s3_bucket, attribute: logging, source: aws_s3_bucket_logging, link: bucket, holds: one }
  - { type: aws_s3_bucket, attribute: cors_rule, source: aws_s3_bucket_cors_configuration, link: bucket, holds: one }
  - { type: aws_s3_bucket, attribute: lifecycle_rule, source: aws_s3_bucket_lifecycle_configuration, link: bucket, holds: one }
  - { type: aws_s3_bucket, attribute: server_side_encryption_configuration, source: aws_s3_bucket_server_side_encryption_configuration, link: bucket, holds: one }
  - { type: aws_s3_bucket, attribute: website, source: aws_s3_bucket_website_configuration, link: bucket, holds: one }
  - { type: aws_s3_bucket, attribute: replication_configuration, source: aws_s3_bucket_replication_configuration, link: bucket, holds: one }
  - { type: aws_s3_bucket, attribute: object_lock_configuration, source: aws_s3_bucket_object_lock_configuration, link: bucket, holds: one }
  - { type: aws_s3_bucket, attribute: grant, source: aws_s3_bucket_acl, link: bucket, holds: one }
  - { type: aws_security_group, attribute: ingress, source: aws_security_group_rule, link: security_group_id, holds: many }
  - { type: aws_security_group, attribute: ingress, source: aws_vpc_security_group_ingress_rule, link: security_group_id, holds: many }
  - { type: aws_security_group, attribute: egress, source: aws_security_group_rule, link: security_group_id, holds: many }
  - { type: aws_security_group, attribute: egress, source: aws_vpc_security_group_egress_rule, link: security_group_id, holds: many }
  - { type: aws_sns_topic, attribute: policy, source: aws_sns_topic_policy, link: arn, holds: one }
  - { type: aws_sqs_queue, attribute: policy, source: aws_sqs_queue_policy, link: queue_url, holds: one }

locks:
  - type: aws_backup_vault_lock_configuration
    weakened:
      any:
        - min_retention_days: { decreased: true }
        - min_retention_days: { from: { min: 1 }, to: { exists: false } }
        - backup_vault_name: { changed: true }
  - type: aws_glacier_vault_lock
  - type: aws_s3_bucket_object_lock_configuration
    was: { rule: { exists: true } }
    weakened:
      any:
        - rule: { exists: false }
        - rule[*].default_retention[*].mode: { from: COMPLIANCE }
        - rule[*].default_retention[*].days: { decreased: true, min: 1 }
        - rule[*].default_retention[*].years: { decreased: true, min: 1 }

harms:
  - type: aws_s3_bucket_lifecycle_configuration
    action: [create, update, replace]
    of: bucket
    owner: [aws_s3_bucket, aws_s3_directory_bucket]
    expiry:
      rules: rule[*]
      where: { status: Enabled }
      age: ['expiration[*].days', 'expiration[*].date', 'noncurrent_version_expiration[*].noncurrent_days']
      prefix: [prefix, 'filter[*].prefix', 'filter[*].and[*].prefix']
      filters: ['filter[*].tag', 'filter[*].and[*].tags', 'filter[*].object_size_greater_than', 'filter[*].object_size_less_than', 'filter[*].and[*].object_size_greater_than', 'filter[*].and[*].object_size_less_than', 'noncurrent_version_expiration[*].newer_noncurrent_versions']
    loses: Objects that are already older are deleted.
  - type: aws_s3_bucket
    expiry:
      rules: lifecycle_rule[*]
      where: { enabled: true }
      age: ['expiration[*].days', 'expiration[*].date', 'noncurrent_version_expiration[*].days']
      prefix: prefix
      filters: tags
    loses: Objects that are already older are deleted.
  - type: aws_cloudwatch_log_group
    expiry: { age: retention_in_days }
    loses: Log events that are already older are deleted.
  - type: aws_kinesis_stream
    expiry: { age: retention_period }
    loses: Records that are already older are deleted.
  - type: aws_sqs_queue
    expiry: { age: message_retention_seconds }
    loses: Messages that are already older are deleted.
  - type: aws_timestreamwrite_table
    expiry: { age: 'retention_properties[*].magnetic_store_retention_period_in_days' }
    loses: Records that are already older are deleted.
  - type: aws_cloudwatch_event_archive
    expiry: { age: retention_days }
    loses: Events that are already older are deleted.
  - type: aws_s3_bucket_versioning
    where: { 'versioning_configuration[*].status': { from: Enabled, to: { not: Enabled } } }
    loses: Versioning is turned off, so from now on what is overwritten or deleted cannot be had back.
    fix: Keep `versioning_configuration.status` at `Enabled`.
  - type: aws_s3_bucket_versioning
    action: delete
    of: bucket
    owner: [aws_s3_bucket, aws_s3_directory_bucket]
    was: { 'versioning_configuration[*].status': Enabled }
    loses: Deleting this suspends the bucket's versioning, so from now on what is overwritten or deleted cannot be had back.
    fix: Keep it, or drop it from the state with a `removed` block.
  - type: aws_s3_bucket
    where: { 'versioning[*].enabled': { from: true, to: false } }
    loses: Versioning is turned off, so from now on what is overwritten or deleted cannot be had back.
    fix: Keep `versioning.enabled` at `true`.
  - type: aws_dynamodb_table
    where: { 'point_in_time_recovery[*].enabled': { from: true, to: false } }
    loses: Point-in-time recovery is turned off, which deletes its restore points.
    fix: Keep `point_in_time_recovery.enabled` at `true`.
  - type: aws_dynamodb_table
    was: { ttl: { every: { enabled: { not: true } } } }
    where: { 'ttl[*].enabled': true }
    names: { each: 'ttl[*]', name: attribute_name }
    loses: Time to live is turned on, which deletes every item whose time in this attribute has passed.
    fix: Check what the items hold in that attribute first.
  - type: aws_dynamodb_table
    removes: { each: 'replica[*].region_name' }
    loses: The replicas in these regions are deleted.
  - type: aws_kms_key
    where: { 'is_enabled': { from: true, to: false } }
    loses: The key is disabled, so nothing that it encrypted can be read.
    fix: Keep `is_enabled` at `true`.
  - type: [aws_kms_external_key, aws_kms_replica_key, aws_kms_replica_external_key]
    where: { 'enabled': { from: true, to: false } }
    loses: The key is disabled, so nothing that it encrypted can be read.
    fix: Keep `enabled` at `true`.
  - type: aws_iam_policy_attachment
    action: [update, replace, delete]
    removes: { each: ['roles[*]', 'users[*]', 'groups[*]'] }
    loses: This attachment is exclusive, so the policy is taken from all of these, whoever attached it.
    fix: Use `aws_iam_role_policy_attachment` and its kin, and drop this one with a `removed` block.
  - type: aws_iam_policy_attachment
    action: create
    where: { policy_arn: { like: 'arn:*:iam::aws:policy/*' } }
    loses: This attachment is exclusive, so a later apply takes this AWS-managed policy from every role, user and group that it does not list.
    fix: Use `aws_iam_role_policy_attachment` and its kin.
  - type: [aws_iam_role_policy_attachments_exclusive, aws_iam_user_policy_attachments_exclusive, aws_iam_group_policy_attachments_exclusive]
    action: update
    removes: { each: 'policy_arns[*]' }
    loses: These policies are detached.
  - type: [aws_iam_role_policies_exclusive, aws_iam_user_policies_exclusive, aws_iam_group_policies_exclusive]
    action: update
    removes: { each: 'policy_names[*]' }
    loses: These inline policies are deleted.
  - type: aws_iam_group_membership
    action: update
    removes: { each: 'users[*]' }
    loses: These users leave the group.
  - type: aws_eks_access_policy_association
    action: delete
    of: cluster_name
    owner: aws_eks_cluster
    was: { policy_arn: { like: '*/AmazonEKSClusterAdminPolicy' } }
    names: { each: principal_arn }
    loses: An administrator is locked out of the cluster.
    fix: Make sure that another administrator remains.
  - type: [aws_instance, aws_spot_instance_request]
    action: [delete, replace]
    names: { each: 'ebs_block_device[*]', where: { delete_on_termination: true }, name: device_name }
    loses: Its data disks are deleted with it, with all that is on them.
    fix: Take a snapshot, or keep the data on an `aws_ebs_volume` of its own.
  - type: aws_ssm_parameter
    action: delete
    was: { type: SecureString }
    loses: The secret is deleted with its history, and cannot be restored.
    fix: Make sure that nothing reads it, and that you have a copy.
  - { type: aws_backup_plan, retention: { path: ['rule[*].lifecycle.delete_after', 'rule[*].copy_action[*].lifecycle.delete_after'], default: forever }, loses: Less can be restored. }
  - { type: aws_dlm_lifecycle_policy, retention: { path: [policy_details.retain_interval, 'policy_details.schedule[*].retain_rule.count', 'policy_details.schedule[*].retain_rule.interval', 'policy_details.schedule[*].cross_region_copy_rule[*].retain_rule.interval'] }, loses: Less can be restored. }
  - { type: [aws_db_instance_automated_backups_replication, aws_redshift_snapshot_copy], retention: { path: retention_period, default: 7 }, loses: Less can be restored. }
  - { type: [aws_redshift_cluster, aws_redshift_cluster_snapshot, aws_redshift_snapshot_copy], retention: { path: manual_snapshot_retention_period, default: forever }, loses: Less can be restored. }
  - { type: aws_redshiftserverless_snapshot, retention: { path: retention_period, default: forever }, loses: Less can be restored. }
  - { type: aws_docdbelastic_cluster, retention: { path: backup_retention_period }, loses: Less can be restored. }
  - { type: aws_rds_cluster, retention: { path: backtrack_window }, loses: Less can be restored. }
  - { type: aws_dynamodb_table, retention: { path: 'point_in_time_recovery[*].recovery_period_in_days', default: 35 }, loses: Less can be restored. }
  - { type: aws_drs_replication_configuration_template, retention: { path: 'pit_policy[*].retention_duration' }, loses: Less can be restored. }
  - { type: aws_s3tables_table, retention: { path: [maintenance_configuration.iceberg_snapshot_management.settings.min_snapshots_to_keep, maintenance_configuration.iceberg_snapshot_management.settings.max_snapshot_age_hours] }, loses: Less can be restored. }
  - { type: aws_rbin_rule, retention: { path: 'retention_period[*].retention_period_value' }, loses: Less can be restored. }
  - { type: aws_glue_catalog_table_optimizer, retention: { path: [configuration.retention_configuration.iceberg_configuration.snapshot_retention_period_in_days, configuration.retention_configuration.iceberg_configuration.number_of_snapshots_to_retain], default: forever }, loses: Less can be restored. }
  - { type: aws_cloudtrail_event_data_store, retention: { path: retention_period, default: 2555 }, loses: Logs that are already older are deleted. }
  - { type: aws_config_retention_configuration, retention: { path: retention_period_in_days, default: 2557 }, loses: Logs that are already older are deleted. }
  - { type: aws_prometheus_workspace_configuration, retention: { path: retention_period_in_days, default: 150 }, loses: What is already older is deleted. }
  - { type: aws_securitylake_data_lake, retention: { path: 'configuration[*].lifecycle_configuration.expiration.days', default: forever }, loses: Logs that are already older are deleted. }
  - { type: aws_kinesis_video_stream, retention: { path: data_retention_in_hours }, loses: What is already older is deleted. }
  - { type: aws_chime_voice_connector_streaming, retention: { path: data_retention }, loses: What is already older is deleted. }
  - { type: aws_connect_instance_storage_config, retention: { path: storage_config.kinesis_video_stream_config.retention_period_hours }, loses: What is already older is deleted. }
  - { type: aws_customerprofiles_domain, retention: { path: default_expiration_days, default: forever }, loses: What is already older is deleted. }
  - { type: aws_bedrockagentcore_memory, retention: { path: event_expiry_duration, default: forever }, loses: What is already older is deleted. }
  - { type: aws_keyspaces_table, retention: { path: default_time_to_live, default: forever }, loses: What is already older is deleted. }
  - { type: aws_msk_topic, retention: { path: 'configs["retention.ms"]', default: 604800000 }, loses: Messages that are already older are deleted. }
  - type: aws_ecr_lifecycle_policy
    of: repository
    owner: aws_ecr_repository
    expiry:
      rules: policy.rules[*]
      where: { action.type: expire }
      age: selection.countNumber
      prefix: ['selection.tagPrefixList[*]', 'selection.tagPatternList[*]']
      filters: [selection.tagStatus, selection.countType]
    loses: The images that it selects are deleted, even those in use.
  - type: aws_s3control_bucket_lifecycle_configuration
    of: bucket
    owner: aws_s3control_bucket
    expiry:
      rules: rule[*]
      where: { status: Enabled }
      age: ['expiration[*].days', 'expiration[*].date']
      prefix: filter[*].prefix
      filters: filter[*].tags
    loses: Objects that are already older are deleted.
  - type: aws_dynamodb_table
    was: { 'ttl[*].enabled': true }
    where: { 'ttl[*].enabled': true, 'ttl[*].attribute_name': { changed: true } }
    loses: Time to live moves to another attribute, which deletes every item whose time in that has passed.
    fix: Check what the items hold in that attribute first.
  - type: [aws_backup_plan, aws_backup_selection, aws_dlm_lifecycle_policy, aws_rbin_rule]
    action: delete
    of: [plan_id, name, resource_type]
    loses: It takes no more backups, and those that exist run out.
    fix: Make sure that something else backs the data up.
  - type: aws_backup_selection
    action: [update, replace]
    removes: { each: 'resources[*]' }
    loses: These are no longer backed up.
  - type: aws_dlm_lifecycle_policy
    where: { state: { from: ENABLED, to: DISABLED } }
    loses: It takes no more snapshots.
  - type: aws_efs_backup_policy
    action: [update, delete]
    of: file_system_id
    owner: aws_efs_file_system
    no-longer: { 'backup_policy[*].status': ENABLED }
    loses: The file system is no longer backed up.
  - type: [aws_kms_key, aws_kms_key_policy, aws_kms_external_key, aws_kms_replica_key, aws_kms_replica_external_key]
    no-longer:
      policy.Statement:
        some: { Effect: Allow, any: ['Action[*]': { in: ['*', 'kms:*', 'kms:Put*', 'kms:PutKeyPolicy'] }, NotAction: { exists: true }] }
    loses: The new policy lets nobody change it again, so the key and what it encrypted can be locked away for good.
    fix: Keep a statement that allows `kms:PutKeyPolicy` to an administrator.
  - type: [aws_instance, aws_spot_instance_request]
    action: delete
    was: { 'root_block_device[*].delete_on_termination': true }
    loses: Its boot disk is deleted, with all that was written to it.
    fix: Make sure that the machine keeps nothing on it, or take a snapshot.
  - type: aws_lightsail_instance
    action: delete
    loses: Its boot disk is deleted, with all that was written to it.
    fix: Make sure that the machine keeps nothing on it, or take a snapshot.
  - type: [aws_ami, aws_ami_copy, aws_ami_from_instance, aws_sagemaker_image, aws_sagemaker_image_version]
    action: delete
    loses: The image is deleted, and the code cannot make the same one again.
    fix: Make sure that nothing starts from it.
  - type: aws_secretsmanager_secret_version
    action: delete
    of: secret_id
    owner: aws_secretsmanager_secret
    loses: This version of the secret is given up, and the code may not hold its value.
    fix: Make sure that nothing reads it, and that you have a copy.
  - type: [aws_cloudwatch_log_stream, aws_finspace_kx_volume, aws_kinesisanalyticsv2_application_snapshot]
    action: delete
    of: log_group_name
    owner: aws_cloudwatch_log_group
    loses: What it holds is deleted with it.
  - type: [aws_s3_object, aws_s3_bucket_object, aws_s3_object_copy]
    action: delete
    of: bucket
    owner: [aws_s3_bucket, aws_s3_directory_bucket]
    was: { force_destroy: true }
    loses: Every version of the object is deleted, even one under a legal hold.
  - type: aws_athena_workgroup
    action: delete
    was: { force_destroy: true }
    loses: Its saved queries are deleted with it.

outages:
  # Updates that restart.
  - { type: aws_instance, restarts: [instance_type, user_data, user_data_base64], was: { instance_state: { not: stopped } }, stops: the machine is stopped and started }
  - { type: aws_db_instance, restarts: [instance_class, engine_version, db_subnet_group_name, network_type], where: { blue_green_update: { every: { enabled: { not: true } } } }, window: { apply_immediately: { not: true } }, stops: the database restarts }
  - { type: [aws_db_instance, aws_rds_cluster], restarts: port, stops: the database restarts and clients must use the new port }
  - { type: [aws_rds_cluster, aws_docdb_cluster, aws_neptune_cluster], restarts: engine_version, window: { apply_immediately: { not: true } }, stops: every instance of the cluster restarts }
  - { type: aws_rds_cluster, restarts: db_cluster_instance_class, window: { apply_immediately: { not: true } }, stops: every instance of the cluster restarts }
  - { type: [aws_rds_cluster_instance, aws_docdb_cluster_instance, aws_neptune_cluster_instance], restarts: instance_class, window: { apply_immediately: { not: true } }, stops: the database instance restarts }
  - { type: [aws_elasticache_cluster, aws_elasticache_replication_group], restarts: [node_type, engine_version], window: { apply_immediately: { not: true } }, stops: the cache nodes are replaced and connections drop }
  - { type: aws_mq_broker, restarts: [host_instance_type, engine_version], window: { apply_immediately: { not: true } }, stops: the broker restarts }
  - { type: aws_redshift_cluster, restarts: [node_type, number_of_nodes, cluster_type, encrypted], stops: the cluster is rebuilt and takes no writes }
  - { type: aws_lightsail_database, restarts: bundle_id, window: { apply_immediately: { not: true } }, stops: the database restarts }
  - { type: aws_dms_replication_instance, restarts: [replication_instance_class, engine_version], window: { apply_immediately: { not: true } }, stops: replication pauses }
  - { type: aws_sagemaker_notebook_instance, restarts: instance_type, stops: the machine is stopped and started }
  - { type: aws_eks_node_group, restarts: [version, release_version], stops: every node is drained and replaced }
  # Nothing is left to serve.
  - { type: aws_ecs_service, capacity: desired_count, stops: no task is left to serve }
  - { type: aws_autoscaling_group, capacity: [desired_capacity, max_size], stops: no machine is left to serve }
  - { type: aws_eks_node_group, capacity: 'scaling_config[*].desired_size', stops: no node is left to run pods }
  - { type: aws_appautoscaling_target, capacity: max_capacity, stops: nothing is left to serve }
  - { type: aws_spot_fleet_request, capacity: target_capacity, stops: no machine is left to serve }
  - { type: aws_lambda_function, where: { reserved_concurrent_executions: { from: { not: 0 }, to: 0 } }, stops: every call is refused }
  - { type: [aws_ec2_instance_state, aws_rds_instance_state], where: { state: { changed: true, to: stopped } }, stops: it is stopped }
  - { type: [aws_cloudfront_distribution, aws_globalaccelerator_accelerator, aws_lambda_event_source_mapping], where: { enabled: { from: true, to: false } } }
  - { type: aws_dynamodb_table, removes: { each: 'global_secondary_index[*].name' }, stops: queries on that index fail }
  - { type: aws_cloudfront_distribution, removes: { each: 'aliases[*]' }, stops: that name is no longer served }
  - { type: [aws_route_table, aws_default_route_table], removes: { each: ['route[*].cidr_block', 'route[*].ipv6_cidr_block', 'route[*].destination_prefix_list_id'] }, stops: traffic to there has no route }
  # What serves, and must not go without a successor.
  - { type: [aws_lb, aws_alb, aws_elb], serves: true, named: name, stops: its address stops answering }
  - { type: [aws_lb_listener, aws_alb_listener], serves: true, of: load_balancer_arn, stops: its port stops answering }
  - { type: [aws_lb_listener_rule, aws_alb_listener_rule], serves: true, of: listener_arn, stops: its requests go to the default action }
  - { type: [aws_lb_target_group_attachment, aws_alb_target_group_attachment], serves: true, of: target_group_arn, last: true, stops: the target group has nothing to send requests to }
  - { type: [aws_nat_gateway, aws_internet_gateway, aws_egress_only_internet_gateway, aws_vpn_gateway, aws_vpc_endpoint, aws_vpc_peering_connection, aws_ec2_transit_gateway_vpc_attachment, aws_ec2_client_vpn_endpoint], serves: true, of: [vpc_id, subnet_id], stops: traffic through it stops }
  - { type: aws_route, serves: true, named: [destination_cidr_block, destination_ipv6_cidr_block, route_table_id], of: route_table_id, stops: traffic to there has no route }
  - { type: aws_ec2_transit_gateway_route, serves: true, named: [destination_cidr_block, transit_gateway_route_table_id], stops: traffic to there has no route }
  - { type: aws_route_table, serves: true, of: vpc_id, stops: traffic from its subnets has no route }
  - { type: aws_route_table_association, serves: true, named: subnet_id, of: [subnet_id, route_table_id], stops: the subnet loses its routes }
  - { type: aws_eip_association, serves: true, of: [instance_id, allocation_id], stops: its address stops answering }
  - { type: aws_route53_record, serves: true, named: [name, zone_id], of: zone_id, was: { type: { not: { in: [TXT, CAA] } }, name: { not: { like: '_*' } } }, stops: the name does not resolve }
  - { type: [aws_cloudfront_distribution, aws_api_gateway_rest_api, aws_api_gateway_domain_name, aws_apigatewayv2_api, aws_apigatewayv2_domain_name, aws_appsync_graphql_api, aws_apprunner_service, aws_elastic_beanstalk_environment, aws_db_proxy, aws_lambda_function_url], serves: true, stops: its address stops answering }
  - { type: [aws_api_gateway_stage, aws_apigatewayv2_stage, aws_api_gateway_base_path_mapping, aws_apigatewayv2_api_mapping], serves: true, of: [rest_api_id, api_id], stops: its requests fail }
  - { type: aws_lambda_function, serves: true, named: function_name, stops: calls to it fail }
  - { type: aws_ecs_service, serves: true, named: [name, cluster], of: cluster, owner: aws_ecs_cluster, stops: its tasks stop }
  - { type: aws_autoscaling_group, serves: true, named: name, stops: its machines stop }
  - { type: [aws_eks_node_group, aws_eks_fargate_profile], serves: true, of: cluster_name, owner: aws_eks_cluster, stops: its pods are evicted }
  - { type: [aws_rds_cluster_instance, aws_docdb_cluster_instance, aws_neptune_cluster_instance], serves: true, of: cluster_identifier, owner: [aws_rds_cluster, aws_docdb_cluster, aws_neptune_cluster], last: true, stops: the cluster answers no queries }
  - { type: aws_efs_mount_target, serves: true, of: file_system_id, owner: aws_efs_file_system, stops: clients in its zone lose the file system }
  - { type: aws_dynamodb_global_secondary_index, serves: true, named: [index_name, table_name], of: table_name, owner: aws_dynamodb_table, stops: queries on that index fail }
  # Credentials.
  - { type: [aws_iam_access_key, aws_iam_service_specific_credential], serves: true, was: { status: { not: Inactive } }, stops: whatever signs in with it is refused }
  - { type: [aws_iam_access_key, aws_iam_service_specific_credential], where: { status: { from: Active, to: Inactive } }, stops: whatever signs in with it is refused }
  - { type: [aws_cognito_user_pool_client, aws_api_gateway_api_key, aws_appsync_api_key], serves: true, of: user_pool_id, stops: whatever signs in with it is refused }
  # Attachments that go with their parent.
  - { type: aws_lambda_function, takes: [aws_lambda_permission, aws_lambda_function_url, aws_lambda_alias, aws_lambda_function_event_invoke_config], by: function_name, stops: its callers are refused }
  - { type: aws_iam_role, takes: [aws_iam_role_policy, aws_iam_role_policy_attachment, aws_iam_instance_profile], by: role, stops: what runs as the role is refused }
  - { type: aws_iam_user, takes: [aws_iam_user_policy, aws_iam_user_policy_attachment, aws_iam_access_key], by: user, stops: the user is refused }
  - { type: aws_s3_bucket, takes: aws_s3_bucket_*, by: bucket, stops: what relies on those settings fails }
  - { type: aws_ecr_repository, takes: [aws_ecr_repository_policy, aws_ecr_lifecycle_policy], by: repository, stops: what relies on those settings fails }
  - { type: aws_cloudwatch_event_rule, takes: aws_cloudwatch_event_target, by: rule, stops: its events go nowhere }
  - { type: aws_cloudwatch_log_group, takes: [aws_cloudwatch_log_subscription_filter, aws_cloudwatch_log_metric_filter], by: log_group_name, stops: its logs are no longer passed on }
  - { type: aws_autoscaling_group, takes: [aws_autoscaling_attachment, aws_autoscaling_policy, aws_autoscaling_schedule, aws_autoscaling_lifecycle_hook], by: autoscaling_group_name, stops: the new group lacks them }
  - { type: aws_eks_cluster, takes: [aws_eks_addon, aws_eks_access_entry, aws_eks_access_policy_association], by: cluster_name, stops: the new cluster lacks them }
  # Two resources with the same values are one object.
  - { type: [aws_iam_role_policy_attachment, aws_iam_user_policy_attachment, aws_iam_group_policy_attachment], same: [policy_arn, role, user, group] }
  - { type: [aws_iam_role_policy, aws_iam_user_policy, aws_iam_group_policy], same: [name, role, user, group] }
  - { type: [aws_s3_bucket_policy, aws_s3_bucket_notification, aws_s3_bucket_cors_configuration, aws_s3_bucket_website_configuration], same: bucket }
  - { type: aws_sqs_queue_policy, same: queue_url }
  - { type: aws_sns_topic_policy, same: arn }
  - { type: aws_route53_record, same: [zone_id, name, type, set_identifier] }
  - { type: aws_route, same: [route_table_id, destination_cidr_block, destination_ipv6_cidr_block, destination_prefix_list_id] }

policies:
  - { type: aws_iam_policy, path: policy, kind: identity, noun: policy }
  - { type: aws_iam_role, path: assume_role_policy, kind: trust, noun: role }
  - { type: aws_iam_role, path: 'inline_policy[*].policy', kind: identity, noun: role }
  - { type: aws_iam_role_policy, path: policy, kind: identity, noun: role, of: role, owner: aws_iam_role }
  - { type: aws_iam_user_policy, path: policy, kind: identity, noun: user, of: user, owner: aws_iam_user }
  - { type: aws_iam_group_policy, path: policy, kind: identity, noun: group, of: group, owner: aws_iam_group }
  - { type: aws_ssoadmin_permission_set_inline_policy, path: inline_policy, kind: identity, noun: permission set, of: permission_set_arn, owner: aws_ssoadmin_permission_set }
  - { type: aws_iot_policy, path: policy, kind: identity, noun: a device with the policy }
  - { type: aws_organizations_policy, path: content, kind: limit, noun: policy, where: { type: { not: { like: [TAG_*, BACKUP_*, AISERVICES_*, DECLARATIVE_*, CHATBOT_*, SECURITYHUB_*] } } } }
  - { type: aws_vpc_endpoint, path: policy, kind: limit, noun: endpoint }
  - { type: aws_vpc_endpoint_policy, path: policy, kind: limit, noun: endpoint, of: vpc_endpoint_id, owner: aws_vpc_endpoint }
  - { type: [aws_transfer_user, aws_transfer_access], path: policy, kind: limit, noun: the session policy of }
  - { type: [aws_elasticsearch_domain, aws_opensearch_domain], path: access_policies, kind: resource, noun: domain, private: { vpc_options: { exists: true } } }
  - { type: [aws_efs_file_system_policy, aws_s3files_file_system_policy], path: policy, kind: resource, noun: file system, of: file_system_id, owner: aws_efs_file_system, private: { policy: { exists: true } } }
  - { type: aws_vpclattice_auth_policy, path: policy, kind: resource, noun: service, of: resource_identifier, private: { policy: { exists: true } } }
  - { type: aws_s3_bucket, path: policy, kind: resource, noun: bucket }
  - { type: aws_s3_bucket_policy, path: policy, kind: resource, noun: bucket, of: bucket, owner: aws_s3_bucket }
  - { type: aws_s3_access_point, path: policy, kind: resource, noun: access point }
  - { type: aws_s3control_access_point_policy, path: policy, kind: resource, noun: access point, of: access_point_arn, owner: aws_s3_access_point }
  - { type: aws_s3control_bucket_policy, path: policy, kind: resource, noun: bucket, of: bucket }
  - { type: aws_s3control_object_lambda_access_point_policy, path: policy, kind: resource, noun: access point, of: name }
  - { type: aws_s3tables_table_bucket_policy, path: resource_policy, kind: resource, noun: table bucket, of: table_bucket_arn }
  - { type: aws_s3tables_table_policy, path: resource_policy, kind: resource, noun: table, of: name }
  - { type: aws_s3vectors_vector_bucket_policy, path: policy, kind: resource, noun: vector bucket, of: vector_bucket_arn }
  - { type: [aws_kms_key, aws_kms_external_key, aws_kms_replica_key, aws_kms_replica_external_key], path: policy, kind: resource, noun: key }
  - { type: aws_kms_key_policy, path: policy, kind: resource, noun: key, of: key_id, owner: 'aws_kms_*key' }
  - { type: aws_sqs_queue, path: policy, kind: resource, noun: queue }
  - { type: aws_sqs_queue_policy, path: policy, kind: resource, noun: queue, of: queue_url, owner: aws_sqs_queue }
  - { type: aws_sns_topic, path: policy, kind: resource, noun: topic }
  - { type: aws_sns_topic_policy, path: policy, kind: resource, noun: topic, of: arn, owner: aws_sns_topic }
  - { type: aws_secretsmanager_secret, path: policy, kind: resource, noun: secret }
  - { type: aws_secretsmanager_secret_policy, path: policy, kind: resource, noun: secret, of: secret_arn, owner: aws_secretsmanager_secret }
  - { type: aws_ecr_repository_policy, path: policy, kind: resource, noun: repository, of: repository, owner: aws_ecr_repository }
  - { type: aws_ecrpublic_repository_policy, path: policy, kind: resource, noun: repository, of: repository_name }
  - { type: aws_ecr_registry_policy, path: policy, kind: resource, noun: registry }
  - { type: aws_api_gateway_rest_api, path: policy, kind: resource, noun: API }
  - { type: aws_api_gateway_rest_api_policy, path: policy, kind: resource, noun: API, of: rest_api_id, owner: aws_api_gateway_rest_api }
  - { type: aws_api_gateway_domain_name, path: policy, kind: resource, noun: domain }
  - { type: aws_backup_vault_policy, path: policy, kind: resource, noun: vault, of: backup_vault_name, owner: aws_backup_vault }
  - { type: aws_glacier_vault, path: access_policy, kind: resource, noun: vault }
  - { type: aws_glacier_vault_lock, path: policy, kind: resource, noun: vault, of: vault_name, owner: aws_glacier_vault }
  - { type: aws_cloudwatch_event_bus_policy, path: policy, kind: resource, noun: event bus, of: event_bus_name, owner: aws_cloudwatch_event_bus }
  - { type: aws_cloudwatch_log_destination_policy, path: access_policy, kind: resource, noun: log destination, of: destination_name }
  - { type: [aws_cloudwatch_log_resource_policy, aws_xray_resource_policy], path: policy_document, kind: resource, noun: policy, of: policy_name }
  - { type: aws_codeartifact_domain_permissions_policy, path: policy_document, kind: resource, noun: domain, of: domain }
  - { type: aws_codeartifact_repository_permissions_policy, path: policy_document, kind: resource, noun: repository, of: repository }
  - { type: aws_cloudsearch_domain_service_access_policy, path: access_policy, kind: resource, noun: domain, of: domain_name }
  - { type: [aws_elasticsearch_domain_policy, aws_opensearch_domain_policy], path: access_policies, kind: resource, noun: domain, of: domain_name, owner: 'aws_*search_domain' }
  - { type: [aws_acmpca_policy, aws_codebuild_resource_policy, aws_dynamodb_resource_policy, aws_kinesis_resource_policy, aws_networkfirewall_resource_policy, aws_redshift_resource_policy, aws_redshiftserverless_resource_policy, aws_vpclattice_resource_policy], path: policy, kind: resource, noun: resource, of: resource_arn }
  - { type: aws_glue_resource_policy, path: policy, kind: resource, noun: catalog }
  - { type: aws_media_store_container_policy, path: policy, kind: resource, noun: container, of: container_name }
  - { type: aws_msk_cluster_policy, path: policy, kind: resource, noun: cluster, of: cluster_arn }
  - { type: aws_oam_sink_policy, path: policy, kind: resource, noun: sink, of: sink_identifier }
  - { type: aws_prometheus_resource_policy, path: policy_document, kind: resource, noun: workspace, of: workspace_id }
  - { type: aws_sagemaker_model_package_group_policy, path: resource_policy, kind: resource, noun: model group, of: model_package_group_name }
  - { type: aws_schemas_registry_policy, path: policy, kind: resource, noun: registry, of: registry_name }
  - { type: aws_ses_identity_policy, path: policy, kind: resource, noun: identity, of: identity }
  - { type: aws_sesv2_email_identity_policy, path: policy, kind: resource, noun: identity, of: email_identity }

attachments:
  - { type: aws_iam_role, policy: 'managed_policy_arns[*]', noun: role }
  - { type: aws_iam_role_policy_attachment, policy: policy_arn, noun: role, of: role, owner: aws_iam_role }
  - { type: aws_iam_user_policy_attachment, policy: policy_arn, noun: user, of: user, owner: aws_iam_user }
  - { type: aws_iam_group_policy_attachment, policy: policy_arn, noun: group, of: group, owner: aws_iam_group }
  - { type: aws_iam_policy_attachment, policy: policy_arn, noun: role, of: 'roles[*]', owner: aws_iam_role }
  - { type: aws_iam_policy_attachment, policy: policy_arn, noun: user, of: 'users[*]', owner: aws_iam_user }
  - { type: aws_iam_policy_attachment, policy: policy_arn, noun: group, of: 'groups[*]', owner: aws_iam_group }
  - { type: aws_iam_role_policy_attachments_exclusive, policy: 'policy_arns[*]', noun: role, of: role_name, owner: aws_iam_role }
  - { type: aws_iam_user_policy_attachments_exclusive, policy: 'policy_arns[*]', noun: user, of: user_name, owner: aws_iam_user }
  - { type: aws_iam_group_policy_attachments_exclusive, policy: 'policy_arns[*]', noun: group, of: group_name, owner: aws_iam_group }
  - { type: aws_ssoadmin_managed_policy_attachment, policy: managed_policy_arn, noun: permission set, of: permission_set_arn, owner: aws_ssoadmin_permission_set }
  - { type: aws_iam_role, policy: permissions_boundary, noun: role, limits: boundary }
  - { type: aws_iam_user, policy: permissions_boundary, noun: user, limits: boundary }
  - { type: aws_organizations_policy_attachment, policy: policy_id, noun: target, of: target_id, owner: [aws_organizations_account, aws_organizations_organizational_unit], limits: organization }

firewalls:
  - type: [aws_security_group, aws_default_security_group]
    each: ingress[*]
    noun: security group
    protocol: protocol
    first-port: from_port
    last-port: to_port
    sources: ['cidr_blocks[*]', 'ipv6_cidr_blocks[*]', 'prefix_list_ids[*]', 'security_groups[*]', self]
  - type: [aws_security_group, aws_default_security_group]
    each: egress[*]
    outbound: true
    noun: security group
    protocol: protocol
    first-port: from_port
    last-port: to_port
    sources: ['cidr_blocks[*]', 'ipv6_cidr_blocks[*]', 'prefix_list_ids[*]', 'security_groups[*]', self]
  - type: aws_security_group_rule
    noun: security group
    of: security_group_id
    owner: &groups [aws_security_group, aws_default_security_group]
    direction: type
    protocol: protocol
    first-port: from_port
    last-port: to_port
    sources: ['cidr_blocks[*]', 'ipv6_cidr_blocks[*]', 'prefix_list_ids[*]', source_security_group_id, self]
  - { type: aws_vpc_security_group_ingress_rule, noun: security group, of: security_group_id, owner: *groups, protocol: ip_protocol, first-port: from_port, last-port: to_port, sources: &remote [cidr_ipv4, cidr_ipv6, prefix_list_id, referenced_security_group_id] }
  - { type: aws_vpc_security_group_egress_rule, outbound: true, noun: security group, of: security_group_id, owner: *groups, protocol: ip_protocol, first-port: from_port, last-port: to_port, sources: *remote }
  # An ACL has to let replies in from anywhere, and a security group still stands behind it.
  - { type: [aws_network_acl, aws_default_network_acl], each: 'ingress[*]', private: true, noun: network ACL, effect: action, priority: rule_no, protocol: protocol, first-port: from_port, last-port: to_port, sources: [cidr_block, ipv6_cidr_block] }
  - { type: aws_network_acl_rule, private: true, noun: network ACL, of: network_acl_id, owner: '*_network_acl', direction: egress, effect: rule_action, priority: rule_number, protocol: protocol, first-port: from_port, last-port: to_port, sources: [cidr_block, ipv6_cidr_block] }
  - { type: aws_lightsail_instance_public_ports, each: 'port_info[*]', noun: instance, of: instance_name, protocol: protocol, first-port: from_port, last-port: to_port, sources: ['cidrs[*]', 'ipv6_cidrs[*]'], anywhere-by-default: true }

grants:
  - { type: aws_lambda_permission, family: function, noun: function, who: principal, role: action, on: function_name, condition: [source_arn, source_account, principal_org_id], limited: true }
  - { type: aws_lambda_layer_version_permission, family: layer, noun: layer, who: principal, role: action, on: layer_name, condition: organization_id, limited: true }
  - { type: aws_cloudwatch_event_permission, family: event bus, noun: event bus, who: principal, role: action, on: event_bus_name, condition: condition, limited: true }
  - { type: aws_ami_launch_permission, family: image, noun: image, who: [account_id, group, organization_arn, organizational_unit_arn], gives: the right to launch machines, on: image_id }
  - { type: aws_snapshot_create_volume_permission, family: snapshot, noun: snapshot, who: account_id, gives: the right to restore, on: snapshot_id }
  - { type: aws_db_snapshot, family: snapshot, noun: snapshot, who: 'shared_accounts[*]', gives: the right to restore, on: db_snapshot_identifier }
  - { type: aws_db_snapshot_copy, family: snapshot, noun: snapshot, who: 'shared_accounts[*]', gives: the right to restore, on: target_db_snapshot_identifier }
  - { type: aws_db_cluster_snapshot, family: snapshot, noun: snapshot, who: 'shared_accounts[*]', gives: the right to restore, on: db_cluster_snapshot_identifier }
  - { type: aws_rds_cluster_snapshot_copy, family: snapshot, noun: snapshot, who: 'shared_accounts[*]', gives: the right to restore, on: target_db_cluster_snapshot_identifier }
  - { type: aws_ram_principal_association, family: share, noun: resource share, who: principal, gives: access, on: resource_share_arn }
  - { type: aws_s3_bucket_acl, family: bucket, noun: bucket, each: 'access_control_policy[*].grant[*]', where: { acl: { exists: false } }, who: 'grantee[*].uri', role: permission, on: bucket }
  - { type: aws_eks_access_policy_association, family: cluster, noun: cluster, who: principal_arn, role: policy_arn, on: cluster_name, condition: 'access_scope[*].namespaces' }
  - { type: aws_iam_user_group_membership, family: group, noun: group, who: user, gives: the rights of a member, on: 'groups[*]' }
  - { type: aws_iam_group_membership, family: group, noun: group, who: 'users[*]', gives: the rights of a member, on: group }
  - { type: aws_ssoadmin_account_assignment, family: account, noun: account, who: principal_id, role: permission_set_arn, on: target_id }

roles:
  - { type: aws_eks_access_policy_association, role: AmazonEKSClusterAdminPolicy, admin: true }

openings:
  - type: aws_s3_bucket_public_access_block
    noun: bucket
    of: bucket
    owner: aws_s3_bucket
    blocks: &blocks [block_public_acls, block_public_policy, ignore_public_acls, restrict_public_buckets]
    gives: what any public ACL or policy allows on
    example: a request with no credentials, once an ACL or a policy allows it
    finds: public
  - type: aws_s3_account_public_access_block
    noun: the buckets of the account, in
    blocks: *blocks
    gives: what any public ACL or policy allows on
    example: a request with no credentials, once an ACL or a policy allows it
    finds: public
  - { type: aws_s3_bucket, noun: bucket, open: &public { acl: [public-read, public-read-write, authenticated-read] }, gives: read on, example: listing its objects, finds: public }
  - { type: aws_s3_bucket_acl, noun: bucket, of: bucket, owner: aws_s3_bucket, open: *public, gives: read on, example: listing its objects, finds: public }
  - { type: aws_s3_bucket, noun: bucket, open: { acl: public-read-write }, gives: write on, example: deleting an object, finds: public }
  - { type: aws_s3_bucket_acl, noun: bucket, of: bucket, owner: aws_s3_bucket, open: { acl: public-read-write }, gives: write on, example: deleting an object, finds: public }
  - { type: [aws_s3_object, aws_s3_bucket_object, aws_s3_object_copy], noun: object, of: key, open: *public, gives: read on, example: downloading it, finds: public }
  - type: [aws_db_instance, aws_rds_cluster_instance, aws_rds_shard_group, aws_neptune_cluster_instance, aws_lightsail_database, aws_redshiftserverless_workgroup, aws_timestreaminfluxdb_db_cluster, aws_timestreaminfluxdb_db_instance]
    noun: database
    open: &reachable { publicly_accessible: true }
    gives: a route from the internet to
    example: &connection a connection from any address that its security groups admit
    finds: public
  - { type: [aws_mq_broker, aws_m2_environment], noun: service, open: *reachable, gives: a route from the internet to, example: *connection, finds: public }
  - { type: [aws_redshift_cluster, aws_dms_replication_instance], noun: cluster, open: *reachable, by-default: true, gives: a route from the internet to, example: *connection, finds: public }
  - { type: aws_instance, noun: instance, open: { associate_public_ip_address: true }, by-default: true, gives: a route from the internet to, example: *connection, finds: public }
  - { type: aws_msk_cluster, noun: cluster, open: { broker_node_group_info.connectivity_info.public_access.type: SERVICE_PROVIDED_EIPS }, gives: a route from the internet to, example: *connection, finds: public }
  - { type: [aws_lb, aws_alb, aws_elb], noun: load balancer, open: { internal: false }, by-default: true, gives: a route from the internet to, example: *connection, finds: public }
  - type: aws_eks_cluster
    noun: cluster
    open: { vpc_config.endpoint_public_access: true, any: [vpc_config.public_access_cidrs: { contains: 0.0.0.0/0 }, vpc_config.public_access_cidrs: { exists: false }] }
    by-default: true
    gives: a route from the internet to the API of
    example: a connection from any address
    finds: public
  - { type: aws_lambda_function_url, noun: function, of: function_name, owner: aws_lambda_function, open: { authorization_type: NONE }, gives: the right to call, example: a request with no credentials, finds: public }
  - { type: aws_api_gateway_method, noun: method, open: { authorization: NONE }, by-default: true, gives: the right to call, example: a request with no credentials, finds: public }
  - { type: aws_apigatewayv2_route, noun: route, open: { authorization_type: NONE }, by-default: true, gives: the right to call, example: a request with no credentials, finds: public }
  - { type: aws_cognito_identity_pool, noun: identity pool, open: { allow_unauthenticated_identities: true }, gives: the guest role of, example: asking for credentials without signing in, finds: public }

ticking:
  aws_acm_certificate: [renewal_eligibility, renewal_summary, not_after, not_before, pending_renewal]
  aws_efs_file_system: [size_in_bytes, number_of_mount_targets]
  aws_iam_policy: [attachment_count]

tags:
  - { type: [aws_devopsguru_resource_collection, aws_inspector_resource_group], none: true }
  - { type: aws_autoscaling_group, own: tag, merged: tags }
  - { type: aws_*, own: tags, merged: tags_all, defaults: 'default_tags[0].tags' }
