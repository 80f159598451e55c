classes:
  backup:
    - alicloud_dbfs_snapshot
    - alicloud_ecs_snapshot
    - alicloud_hbr_replication_vault
    - alicloud_hbr_vault
    - alicloud_nas_snapshot
    - alicloud_rds_backup
    - alicloud_redis_backup
    - alicloud_snapshot
  cluster:
    - alicloud_cs_edge_kubernetes
    - alicloud_cs_kubernetes
    - alicloud_cs_managed_kubernetes
    - alicloud_cs_serverless_kubernetes
    - alicloud_emr_cluster
    - alicloud_emrv2_cluster
  container-of-resources:
    - alicloud_data_works_project
    - alicloud_resource_manager_account
    - alicloud_resource_manager_folder
    - alicloud_resource_manager_resource_directory
    - alicloud_resource_manager_resource_group
    - alicloud_ros_stack
  database:
    - alicloud_adb_cluster
    - alicloud_adb_db_cluster
    - alicloud_cassandra_cluster
    - alicloud_click_house_db_cluster
    - alicloud_click_house_enterprise_db_cluster
    - alicloud_db_database
    - alicloud_db_instance
    - alicloud_drds_instance
    - alicloud_drds_polardbx_instance
    - alicloud_elasticsearch_instance
    - alicloud_gpdb_database
    - alicloud_gpdb_elastic_instance
    - alicloud_gpdb_instance
    - alicloud_graph_database_db_instance
    - alicloud_hbase_instance
    - alicloud_hologram_instance
    - alicloud_kvstore_instance
    - alicloud_lindorm_instance
    - alicloud_lindorm_instance_v2
    - alicloud_maxcompute_project
    - alicloud_milvus_instance
    - alicloud_mongodb_instance
    - alicloud_mongodb_serverless_instance
    - alicloud_mongodb_sharding_instance
    - alicloud_ocean_base_instance
    - alicloud_ots_instance
    - alicloud_ots_table
    - alicloud_polardb_cluster
    - alicloud_polardb_database
    - alicloud_rds_clone_db_instance
    - alicloud_redis_tair_instance
    - alicloud_selectdb_db_instance
    - alicloud_star_rocks_instance
    - alicloud_tsdb_instance
  dns:
    - alicloud_alidns_domain
    - alicloud_dns_domain
    - alicloud_pvtz_zone
  identity:
    - alicloud_cloud_sso_directory
    - alicloud_ims_oidc_provider
    - alicloud_ram_saml_provider
  key:
    - alicloud_kms_instance
    - alicloud_kms_key
  logs:
    - alicloud_log_project
    - alicloud_log_store
  network:
    - alicloud_cen_instance
    - alicloud_cen_transit_router
    - alicloud_eip
    - alicloud_eip_address
    - alicloud_express_connect_physical_connection
    - alicloud_vpc
    - alicloud_vpn_connection
    - alicloud_vswitch
  queue:
    - alicloud_alikafka_instance
    - alicloud_alikafka_topic
    - alicloud_amqp_instance
    - alicloud_amqp_queue
    - alicloud_datahub_project
    - alicloud_datahub_topic
    - alicloud_message_service_queue
    - alicloud_message_service_topic
    - alicloud_mns_queue
    - alicloud_mns_topic
    - alicloud_ons_instance
    - alicloud_ons_topic
    - alicloud_rocketmq_instance
    - alicloud_rocketmq_topic
  registry:
    - alicloud_cr_ee_instance
    - alicloud_cr_ee_namespace
    - alicloud_cr_ee_repo
    - alicloud_cr_namespace
    - alicloud_cr_repo
  secret:
    - alicloud_kms_secret
  storage:
    - alicloud_dbfs_instance
    - alicloud_dfs_file_system
    - alicloud_disk
    - alicloud_ecs_disk
    - alicloud_ens_disk
    - alicloud_nas_file_system
    - alicloud_oss_bucket

guards:
  - { type: alicloud_cs_edge_kubernetes, path: deletion_protection }
  - { type: alicloud_cs_kubernetes, path: deletion_protection }
  - { type: alicloud_cs_managed_kubernetes, path: deletion_protection }
  - { type: alicloud_cs_serverless_kubernetes, path: deletion_protection }
  - { type: alicloud_db_instance, path: deletion_protection }
  - { type: alicloud_eip, path: deletion_protection }
  - { type: alicloud_eip_address, path: deletion_protection }
  - { type: alicloud_emrv2_cluster, path: deletion_protection }
  - { type: alicloud_hbase_instance, path: deletion_protection }
  - { type: alicloud_instance, path: deletion_protection }
  - { type: alicloud_kms_key, path: deletion_protection, on: Enabled }
  - { type: alicloud_kvstore_instance, path: instance_release_protection }
  - { type: alicloud_lindorm_instance_v2, path: deletion_protection }
  - { type: alicloud_mongodb_instance, path: db_instance_release_protection }
  - { type: alicloud_mongodb_sharding_instance, path: db_instance_release_protection }
  - { type: alicloud_nat_gateway, path: deletion_protection }
  - { type: alicloud_rds_clone_db_instance, path: deletion_protection }
  - { type: alicloud_ros_stack, path: deletion_protection, on: Enabled }
  - { type: alicloud_slb, path: delete_protection, on: 'on' }
  - { type: alicloud_slb_load_balancer, path: delete_protection, on: 'on' }

hazards:
  - { type: alicloud_oss_bucket, path: force_destroy, effect: contents, value: true }

locks:
  - type: alicloud_oss_bucket_worm

harms:
  - type: alicloud_oss_bucket
    where: { 'versioning[*].status': { from: Enabled, to: Suspended } }
    loses: Versioning is turned off, so from now on what is overwritten or deleted cannot be had back.
    fix: Keep `versioning.status` at `Enabled`.
  - type: alicloud_oss_bucket_versioning
    where: { 'status': { from: Enabled, to: Suspended } }
    loses: Versioning is turned off, so from now on what is overwritten or deleted cannot be had back.
    fix: Keep `status` at `Enabled`.
  - type: alicloud_kms_key
    where: { 'status': { from: Enabled, to: { not: Enabled } } }
    loses: The key is disabled, so nothing that it encrypted can be read.
    fix: Keep `status` at `Enabled`.
  - type: alicloud_log_store
    expiry: { age: retention_period }
    loses: Logs that are already older are deleted.
  - type: alicloud_oss_bucket
    expiry:
      rules: lifecycle_rule[*]
      where: { enabled: true }
      age: ['expiration[*].days', 'expiration[*].date', 'noncurrent_version_expiration[*].days']
      prefix: prefix
      filters: tags
    loses: Objects that are already older are deleted.
  - type: alicloud_instance
    action: [delete, replace]
    names: { each: 'data_disks[*]', where: { delete_with_instance: true }, name: name }
    loses: Its data disks are deleted with it, with all that is on them.
    fix: Take a snapshot, or keep the data on a disk of its own.
