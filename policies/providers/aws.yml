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
  - { type: aws_ssmincidents_replication_set, path: deletion_protected }
  - { type: aws_verifiedpermissions_policy_store, path: deletion_protection, on: ENABLED }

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
    expiry:
      rules: rule[*]
      where: { status: Enabled }
      age: ['expiration[*].days', 'expiration[*].date', 'noncurrent_version_expiration[*].noncurrent_days']
      prefix: [prefix, 'filter[*].prefix', 'filter[*].and[*].prefix']
      filters: ['filter[*].tag', 'filter[*].and[*].tags', 'filter[*].object_size_greater_than', 'filter[*].object_size_less_than']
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

ticking:
  aws_acm_certificate: [renewal_eligibility, renewal_summary, not_after, not_before, pending_renewal]
  aws_efs_file_system: [size_in_bytes, number_of_mount_targets]
  aws_iam_policy: [attachment_count]
  aws_iam_role: [role_last_used]

tags:
  - { type: [aws_devopsguru_resource_collection, aws_inspector_resource_group], none: true }
  - { type: aws_autoscaling_group, own: tag, merged: tags }
  - { type: aws_*, own: tags, merged: tags_all, defaults: 'default_tags[0].tags' }
