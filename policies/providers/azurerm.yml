classes:
  backup:
    - azurerm_backup_protected_file_share
    - azurerm_backup_protected_vm
    - azurerm_data_protection_backup_instance_blob_storage
    - azurerm_data_protection_backup_instance_data_lake_storage
    - azurerm_data_protection_backup_instance_disk
    - azurerm_data_protection_backup_instance_kubernetes_cluster
    - azurerm_data_protection_backup_instance_mysql_flexible_server
    - azurerm_data_protection_backup_instance_postgresql
    - azurerm_data_protection_backup_instance_postgresql_flexible_server
    - azurerm_data_protection_backup_vault
    - azurerm_netapp_backup_vault
    - azurerm_netapp_snapshot
    - azurerm_oracle_autonomous_database_backup
    - azurerm_postgresql_flexible_server_backup
    - azurerm_recovery_services_vault
    - azurerm_restore_point_collection
    - azurerm_snapshot
    - azurerm_virtual_machine_restore_point
    - azurerm_virtual_machine_restore_point_collection
  cluster:
    - azurerm_hdinsight_hadoop_cluster
    - azurerm_hdinsight_hbase_cluster
    - azurerm_hdinsight_interactive_query_cluster
    - azurerm_hdinsight_spark_cluster
    - azurerm_kubernetes_automatic_cluster
    - azurerm_kubernetes_cluster
    - azurerm_oracle_exadata_infrastructure
    - azurerm_redhat_openshift_cluster
    - azurerm_service_fabric_cluster
    - azurerm_service_fabric_managed_cluster
    - azurerm_vmware_cluster
    - azurerm_vmware_private_cloud
  container-of-resources:
    - azurerm_ai_foundry
    - azurerm_api_management
    - azurerm_automation_account
    - azurerm_cognitive_account
    - azurerm_data_factory
    - azurerm_databricks_workspace
    - azurerm_healthcare_workspace
    - azurerm_machine_learning_workspace
    - azurerm_managed_application
    - azurerm_management_group
    - azurerm_resource_group
    - azurerm_resource_group_template_deployment
    - azurerm_subscription
  database:
    - azurerm_app_configuration
    - azurerm_confidential_ledger
    - azurerm_cosmosdb_account
    - azurerm_cosmosdb_cassandra_cluster
    - azurerm_cosmosdb_cassandra_datacenter
    - azurerm_cosmosdb_cassandra_keyspace
    - azurerm_cosmosdb_cassandra_table
    - azurerm_cosmosdb_gremlin_database
    - azurerm_cosmosdb_gremlin_graph
    - azurerm_cosmosdb_mongo_collection
    - azurerm_cosmosdb_mongo_database
    - azurerm_cosmosdb_postgresql_cluster
    - azurerm_cosmosdb_sql_container
    - azurerm_cosmosdb_sql_database
    - azurerm_cosmosdb_table
    - azurerm_digital_twins_instance
    - azurerm_elastic_cloud_elasticsearch
    - azurerm_healthcare_dicom_service
    - azurerm_healthcare_fhir_service
    - azurerm_healthcare_service
    - azurerm_kusto_cluster
    - azurerm_kusto_database
    - azurerm_managed_redis
    - azurerm_mariadb_database
    - azurerm_mariadb_server
    - azurerm_mongo_cluster
    - azurerm_mssql_database
    - azurerm_mssql_managed_database
    - azurerm_mssql_managed_instance
    - azurerm_mssql_server
    - azurerm_mysql_database
    - azurerm_mysql_flexible_database
    - azurerm_mysql_flexible_server
    - azurerm_mysql_server
    - azurerm_oracle_autonomous_database
    - azurerm_oracle_autonomous_database_clone_from_backup
    - azurerm_oracle_autonomous_database_clone_from_database
    - azurerm_oracle_cloud_vm_cluster
    - azurerm_postgresql_database
    - azurerm_postgresql_flexible_server
    - azurerm_postgresql_flexible_server_database
    - azurerm_postgresql_server
    - azurerm_purview_account
    - azurerm_redis_cache
    - azurerm_redis_enterprise_cluster
    - azurerm_redis_enterprise_database
    - azurerm_search_service
    - azurerm_sql_database
    - azurerm_sql_managed_database
    - azurerm_sql_managed_instance
    - azurerm_sql_server
    - azurerm_storage_table
    - azurerm_synapse_sql_pool
    - azurerm_synapse_workspace
  dns:
    - azurerm_dns_zone
    - azurerm_private_dns_zone
  identity:
    - azurerm_aadb2c_directory
    - azurerm_active_directory_domain_service
    - azurerm_iothub
    - azurerm_iothub_dps
    - azurerm_user_assigned_identity
  key:
    - azurerm_dedicated_hardware_security_module
    - azurerm_disk_encryption_set
    - azurerm_key_vault
    - azurerm_key_vault_certificate
    - azurerm_key_vault_key
    - azurerm_key_vault_managed_hardware_security_module
    - azurerm_key_vault_managed_hardware_security_module_key
  logs:
    - azurerm_application_insights
    - azurerm_log_analytics_cluster
    - azurerm_log_analytics_workspace
    - azurerm_log_analytics_workspace_table_custom_log
    - azurerm_monitor_workspace
  network:
    - azurerm_custom_ip_prefix
    - azurerm_express_route_circuit
    - azurerm_express_route_port
    - azurerm_firewall
    - azurerm_public_ip
    - azurerm_public_ip_prefix
    - azurerm_subnet
    - azurerm_virtual_hub
    - azurerm_virtual_network
    - azurerm_virtual_network_gateway
    - azurerm_virtual_wan
  queue:
    - azurerm_eventgrid_namespace
    - azurerm_eventgrid_namespace_topic
    - azurerm_eventhub
    - azurerm_eventhub_cluster
    - azurerm_eventhub_namespace
    - azurerm_hdinsight_kafka_cluster
    - azurerm_servicebus_namespace
    - azurerm_servicebus_queue
    - azurerm_servicebus_subscription
    - azurerm_servicebus_topic
    - azurerm_storage_queue
  registry:
    - azurerm_container_registry
    - azurerm_shared_image
    - azurerm_shared_image_gallery
  storage:
    - azurerm_elastic_san
    - azurerm_elastic_san_volume
    - azurerm_elastic_san_volume_group
    - azurerm_managed_disk
    - azurerm_managed_lustre_file_system
    - azurerm_netapp_account
    - azurerm_netapp_pool
    - azurerm_netapp_volume
    - azurerm_netapp_volume_group_oracle
    - azurerm_netapp_volume_group_sap_hana
    - azurerm_oracle_exascale_database_storage_vault
    - azurerm_qumulo_file_system
    - azurerm_stack_hci_virtual_hard_disk
    - azurerm_storage_account
    - azurerm_storage_container
    - azurerm_storage_data_lake_gen2_filesystem
    - azurerm_storage_data_lake_gen2_path
    - azurerm_storage_share
    - azurerm_virtual_machine_implicit_data_disk_from_source

identities:
  - { type: azurerm_resource_group, places: [] }
  - { type: azurerm_*, account: [], signs-in: [subscription_id], places: [resource_group_name, location] }
hazards:
  - { type: azurerm_app_configuration, path: purge_protection_enabled, effect: short-recovery, unset: true, safe: true }
  - { type: azurerm_app_configuration, path: soft_delete_retention_days, effect: short-recovery, below: 7 }
  - { type: azurerm_data_protection_backup_vault, path: soft_delete, effect: short-recovery, value: 'Off', safe: 'On' }
  - { type: azurerm_key_vault, path: purge_protection_enabled, effect: short-recovery, unset: true, safe: true }
  - { type: azurerm_key_vault, path: soft_delete_retention_days, effect: short-recovery, below: 90 }
  - { type: azurerm_key_vault_managed_hardware_security_module, path: purge_protection_enabled, effect: short-recovery, unset: true, safe: true }
  - { type: azurerm_key_vault_managed_hardware_security_module, path: soft_delete_retention_days, effect: short-recovery, below: 90 }
  - { type: azurerm_mysql_flexible_server, path: backup_retention_days, effect: backups, value: 0, retention: true }
  - { type: azurerm_postgresql_flexible_server, path: backup_retention_days, effect: backups, value: 0, retention: true }
  - { type: azurerm_recovery_services_vault, path: soft_delete_enabled, effect: short-recovery, value: false }
  - { type: azurerm_storage_account, path: 'blob_properties[*].delete_retention_policy[*].permanent_delete_enabled', effect: short-recovery, value: true }

mirrors:
  - { type: azurerm_key_vault, attribute: access_policy, source: azurerm_key_vault_access_policy, link: key_vault_id, holds: many }
  - { type: azurerm_network_security_group, attribute: security_rule, source: azurerm_network_security_rule, link: network_security_group_name, by: name, holds: many }
  - { type: azurerm_route_table, attribute: route, source: azurerm_route, link: route_table_name, by: name, holds: many }
  - { type: azurerm_route_table, attribute: subnets, source: azurerm_subnet_route_table_association, link: route_table_id, holds: many }
  - { type: azurerm_storage_account, attribute: network_rules, source: azurerm_storage_account_network_rules, link: storage_account_id, holds: one }
  - { type: azurerm_virtual_network, attribute: subnet, source: azurerm_subnet, link: virtual_network_name, by: name, holds: many }
  - { type: azurerm_virtual_network, attribute: dns_servers, source: azurerm_virtual_network_dns_servers, link: virtual_network_id, holds: one }

locks:
  - type: azurerm_management_lock
    weakened:
      any:
        - lock_level: { from: ReadOnly }
        - scope: { changed: true }
  - type: azurerm_storage_container_immutability_policy
    weakened: { immutability_period_in_days: { decreased: true } }
  - type: [azurerm_recovery_services_vault, azurerm_data_protection_backup_vault]
    action: update
    was: { immutability: [Locked, Unlocked] }
    weakened: { immutability: Disabled }

harms:
  - type: azurerm_managed_redis
    was: { default_database: { exists: true } }
    where:
      any:
        - default_database: { exists: false }
        - default_database[*].clustering_policy: { changed: true }
        - default_database[*].geo_replication_group_name: { changed: true }
        - default_database[*].module[*].name: { changed: true }
        - default_database[*].module[*].args: { changed: true }
        - default_database[*].module: { from: { exists: true }, to: { exists: false } }
    loses: The provider deletes the database for this, though the plan says update, and all its data is lost.
    certain: true
    fix: Undo the change, or create a second cache and move the data.
  - type: azurerm_storage_management_policy
    action: [create, update, replace]
    of: storage_account_id
    owner: azurerm_storage_account
    expiry:
      rules: rule[*]
      where: { enabled: true }
      age:
        - actions[*].base_blob[*].delete_after_days_since_modification_greater_than
        - actions[*].base_blob[*].delete_after_days_since_creation_greater_than
        - actions[*].base_blob[*].delete_after_days_since_last_access_time_greater_than
        - actions[*].snapshot[*].delete_after_days_since_creation_greater_than
        - actions[*].version[*].delete_after_days_since_creation
      prefix: filters[*].prefix_match[*]
      filters: filters[*].match_blob_index_tag
    loses: Blobs that are already older are deleted.
  - type: [azurerm_log_analytics_workspace, azurerm_application_insights]
    expiry: { age: retention_in_days }
    loses: Logs that are already older are deleted.
  - type: azurerm_eventhub
    expiry: { age: message_retention }
    loses: Events that are already older are deleted.
  - type: azurerm_cosmosdb_sql_container
    expiry: { age: default_ttl }
    loses: Items that are already older are deleted.
  - type: azurerm_mssql_database
    expiry: { age: 'short_term_retention_policy[*].retention_days' }
    loses: Restore points that are already older are deleted.
  - type: azurerm_storage_account
    where: { 'blob_properties[*].versioning_enabled': { from: true, to: false } }
    loses: Versioning is turned off, so from now on what is overwritten or deleted cannot be had back.
    fix: Keep `blob_properties.versioning_enabled` at `true`.
  - type: azurerm_storage_account
    where: { 'blob_properties[*].restore_policy': { from: { exists: true }, to: { exists: false } } }
    loses: Point-in-time recovery is turned off, which deletes its restore points.
    fix: Keep the `restore_policy` block.
  - type: azurerm_key_vault
    action: update
    removes: { each: 'access_policy[*].object_id' }
    loses: These principals are locked out of the vault.
  - type: azurerm_virtual_machine
    action: [delete, replace]
    names: { each: 'storage_data_disk[*]', name: name }
    was: { delete_data_disks_on_termination: true }
    loses: Its data disks are deleted with it, with all that is on them.
    fix: Apply `delete_data_disks_on_termination = false` first.
  - type: azurerm_key_vault_secret
    action: delete
    loses: The secret is deleted with all its versions, and by default the provider purges it.
    fix: Make sure that nothing reads it, and that you have a copy.
  - { type: [azurerm_mssql_database, azurerm_mssql_managed_database], retention: { path: ['long_term_retention_policy[*].weekly_retention', 'long_term_retention_policy[*].monthly_retention', 'long_term_retention_policy[*].yearly_retention'] }, loses: Less can be restored. }
  - { type: azurerm_mssql_managed_database, retention: { path: short_term_retention_days, default: 7 }, loses: Less can be restored. }
  - { type: azurerm_storage_account, retention: { path: ['blob_properties[*].delete_retention_policy[*].days', 'blob_properties[*].container_delete_retention_policy[*].days', 'share_properties[*].retention_policy[*].days'] }, loses: 'What is deleted can be had back for less time, or not at all.' }
  - { type: azurerm_storage_account, retention: { path: 'blob_properties[*].change_feed_retention_in_days', default: forever }, loses: Logs that are already older are deleted. }
  - { type: [azurerm_backup_policy_vm, azurerm_backup_policy_file_share], retention: { path: ['retention_daily[*].count', 'retention_weekly[*].count', 'retention_monthly[*].count', 'retention_yearly[*].count'] }, loses: Less can be restored. }
  - { type: azurerm_backup_policy_vm, retention: { path: instant_restore_retention_days, default: 2 }, loses: Less can be restored. }
  - { type: azurerm_backup_policy_file_share, retention: { path: snapshot_retention_in_days }, loses: Less can be restored. }
  - { type: azurerm_backup_policy_vm_workload, retention: { path: ['protection_policy[*].retention_daily[*].count', 'protection_policy[*].retention_weekly[*].count', 'protection_policy[*].retention_monthly[*].count', 'protection_policy[*].retention_yearly[*].count', 'protection_policy[*].simple_retention[*].count'] }, loses: Less can be restored. }
  - { type: azurerm_cosmosdb_account, retention: { path: 'backup[*].retention_in_hours', default: 8 }, loses: Less can be restored. }
  - { type: azurerm_data_protection_backup_vault, retention: { path: retention_duration_in_days, default: 14 }, loses: Less can be restored. }
  - { type: azurerm_postgresql_server, retention: { path: backup_retention_days, default: 7 }, loses: Less can be restored. }
  - { type: azurerm_mssql_virtual_machine, retention: { path: 'auto_backup[*].retention_period_in_days' }, loses: Less can be restored. }
  - { type: azurerm_netapp_snapshot_policy, retention: { path: [hourly_schedule.snapshots_to_keep, daily_schedule.snapshots_to_keep, weekly_schedule.snapshots_to_keep, monthly_schedule.snapshots_to_keep] }, loses: Less can be restored. }
  - { type: azurerm_netapp_backup_policy, retention: { path: [daily_backups_to_keep, weekly_backups_to_keep, monthly_backups_to_keep] }, loses: Less can be restored. }
  - { type: [azurerm_oracle_autonomous_database, azurerm_oracle_autonomous_database_clone_from_*], retention: { path: backup_retention_period_in_days }, loses: Less can be restored. }
  - { type: azurerm_oracle_autonomous_database, retention: { path: 'long_term_backup_schedule[*].retention_period_in_days' }, loses: Less can be restored. }
  - { type: azurerm_oracle_autonomous_database_backup, retention: { path: retention_period_in_days }, loses: Less can be restored. }
  - { type: [azurerm_site_recovery_replication_policy, azurerm_site_recovery_vmware_replication_policy], retention: { path: recovery_point_retention_in_minutes }, loses: Less can be restored. }
  - { type: azurerm_site_recovery_hyperv_replication_policy, retention: { path: recovery_point_retention_in_hours }, loses: Less can be restored. }
  - { type: [azurerm_linux_web_app*, azurerm_windows_web_app*, azurerm_linux_function_app*, azurerm_windows_function_app*], retention: { path: 'backup[*].schedule[*].retention_period_days' }, loses: Less can be restored. }
  - { type: azurerm_container_registry, retention: { path: retention_policy_in_days, default: forever }, loses: Untagged images that are already older are deleted. }
  - { type: [azurerm_cosmosdb_cassandra_table, azurerm_cosmosdb_gremlin_graph], retention: { path: [default_ttl, analytical_storage_ttl], default: forever }, loses: What is already older is deleted. }
  - { type: azurerm_cosmosdb_mongo_collection, retention: { path: [default_ttl_seconds, analytical_storage_ttl], default: forever }, loses: What is already older is deleted. }
  - { type: azurerm_cosmosdb_sql_container, retention: { path: analytical_storage_ttl, default: forever }, loses: What is already older is deleted. }
  - { type: azurerm_kusto_database, retention: { path: soft_delete_period, default: forever }, loses: What is already older is deleted. }
  - { type: azurerm_eventhub, retention: { path: 'retention_description[*].retention_time_in_hours', default: forever }, loses: Messages that are already older are deleted. }
  - { type: azurerm_eventgrid_namespace_topic, retention: { path: event_retention_in_days, default: 7 }, loses: Messages that are already older are deleted. }
  - { type: azurerm_iothub, retention: { path: event_hub_retention_in_days, default: 1 }, loses: Messages that are already older are deleted. }
  - { type: [azurerm_servicebus_queue, azurerm_servicebus_subscription, azurerm_servicebus_topic], retention: { path: default_message_ttl, default: forever }, loses: Messages that are already older are deleted. }
  - { type: [azurerm_servicebus_queue, azurerm_servicebus_subscription, azurerm_servicebus_topic], retention: { path: auto_delete_on_idle, default: forever }, loses: 'It is deleted, with its messages, once it is idle that long.' }
  - { type: [azurerm_log_analytics_workspace_table, azurerm_log_analytics_workspace_table_custom_log], retention: { path: [retention_in_days, total_retention_in_days], default: 30 }, loses: Logs that are already older are deleted. }
  - { type: azurerm_*_extended_auditing_policy, retention: { path: retention_in_days, default: forever }, loses: Logs that are already older are deleted. }
  - { type: azurerm_network_watcher_flow_log, retention: { path: 'retention_policy[*].days', default: forever }, loses: Logs that are already older are deleted. }
  - type: azurerm_data_protection_backup_policy_*
    action: [update, replace]
    retention:
      path: [default_retention_duration, operational_default_retention_duration, vault_default_retention_duration, 'retention_rule[*].duration', 'retention_rule[*].life_cycle[*].duration', 'default_retention_rule[*].life_cycle[*].duration']
    loses: Less can be restored.
  - type: [azurerm_linux_virtual_machine, azurerm_windows_virtual_machine]
    action: delete
    was: { os_disk: { some: { diff_disk_settings: { exists: false } } } }
    loses: Its boot disk is deleted, with all that was written to it.
    fix: Make sure that the machine keeps nothing on it, or take a snapshot.
  - type: azurerm_virtual_machine
    action: delete
    was: { delete_os_disk_on_termination: true }
    loses: Its boot disk is deleted, with all that was written to it.
    fix: Make sure that the machine keeps nothing on it, or take a snapshot.
  - type: [azurerm_image, azurerm_shared_image_version]
    action: delete
    loses: The image is deleted, and the code cannot make the same one again.
    fix: Make sure that nothing starts from it.

outages:
  # Updates that restart.
  - { type: [azurerm_linux_virtual_machine, azurerm_windows_virtual_machine], restarts: [size, 'os_disk[*].disk_size_gb', network_interface_ids], stops: the machine is stopped and started }
  - { type: azurerm_virtual_machine, restarts: vm_size, stops: the machine is stopped and started }
  - { type: [azurerm_postgresql_flexible_server, azurerm_mysql_flexible_server], restarts: [sku_name, version], stops: the database restarts }
  - { type: [azurerm_postgresql_server, azurerm_mssql_managed_instance], restarts: sku_name, stops: the database restarts }
  - { type: azurerm_mssql_database, restarts: [sku_name, elastic_pool_id], stops: its connections drop }
  - { type: azurerm_redis_cache, restarts: [sku_name, capacity, redis_version], stops: the cache restarts and connections drop }
  - { type: azurerm_kubernetes_cluster, restarts: ['default_node_pool[*].vm_size', 'default_node_pool[*].os_disk_size_gb', 'default_node_pool[*].os_disk_type', 'default_node_pool[*].max_pods', 'default_node_pool[*].zones', 'default_node_pool[*].vnet_subnet_id', 'default_node_pool[*].orchestrator_version'], stops: every node of the default pool is replaced }
  - { type: azurerm_kubernetes_cluster_node_pool, restarts: [vm_size, os_disk_size_gb, os_disk_type, max_pods, zones, vnet_subnet_id, orchestrator_version], stops: every node is replaced }
  - { type: azurerm_service_plan, restarts: sku_name, stops: its apps restart }
  # Nothing is left to serve.
  - { type: azurerm_kubernetes_cluster_node_pool, capacity: [node_count, max_count], stops: no node is left to run pods }
  - { type: [azurerm_linux_virtual_machine_scale_set, azurerm_windows_virtual_machine_scale_set, azurerm_orchestrated_virtual_machine_scale_set], capacity: instances, stops: no machine is left to serve }
  - { type: [azurerm_linux_web_app, azurerm_windows_web_app, azurerm_linux_function_app, azurerm_windows_function_app, azurerm_cdn_frontdoor_endpoint], where: { enabled: { from: true, to: false } } }
  - { type: azurerm_route_table, removes: { each: 'route[*].address_prefix' }, stops: traffic to there loses its route }
  # What serves, and must not go without a successor.
  - { type: [azurerm_lb, azurerm_application_gateway, azurerm_traffic_manager_profile, azurerm_cdn_endpoint, azurerm_cdn_frontdoor_endpoint, azurerm_cdn_frontdoor_custom_domain, azurerm_linux_web_app, azurerm_windows_web_app, azurerm_linux_function_app, azurerm_windows_function_app, azurerm_container_app], serves: true, named: name, of: resource_group_name, owner: azurerm_resource_group, stops: its address stops answering }
  - { type: [azurerm_lb_rule, azurerm_cdn_frontdoor_route, azurerm_app_service_custom_hostname_binding], serves: true, of: [loadbalancer_id, cdn_frontdoor_endpoint_id, app_service_name], owner: [azurerm_lb, azurerm_cdn_frontdoor_endpoint, azurerm_*_app, azurerm_app_service], stops: its requests fail }
  - { type: [azurerm_nat_gateway, azurerm_private_endpoint, azurerm_virtual_network_peering, azurerm_virtual_network_gateway_connection, azurerm_vpn_gateway], serves: true, of: resource_group_name, owner: azurerm_resource_group, stops: traffic through it stops }
  - { type: [azurerm_subnet_nat_gateway_association, azurerm_subnet_route_table_association], serves: true, of: subnet_id, stops: the subnet loses its routes }
  - { type: azurerm_route, serves: true, named: [address_prefix, route_table_name], of: [route_table_name, resource_group_name], owner: [azurerm_route_table, azurerm_resource_group], stops: traffic to there loses its route }
  - { type: [azurerm_dns_a_record, azurerm_dns_aaaa_record, azurerm_dns_cname_record, azurerm_dns_mx_record, azurerm_dns_ns_record, azurerm_private_dns_a_record, azurerm_private_dns_aaaa_record, azurerm_private_dns_cname_record], serves: true, named: [name, zone_name], of: zone_name, owner: [azurerm_dns_zone, azurerm_private_dns_zone], was: { name: { not: { like: '_*' } } }, stops: the name does not resolve }
  - { type: azurerm_private_dns_zone_virtual_network_link, serves: true, of: [private_dns_zone_name, virtual_network_id], owner: [azurerm_private_dns_zone, azurerm_virtual_network], stops: the names of the zone do not resolve in that network }
  - { type: azurerm_kubernetes_cluster_node_pool, serves: true, named: [name, kubernetes_cluster_id], of: kubernetes_cluster_id, stops: its pods are evicted }
  - { type: [azurerm_linux_virtual_machine_scale_set, azurerm_windows_virtual_machine_scale_set, azurerm_orchestrated_virtual_machine_scale_set], serves: true, named: name, of: resource_group_name, owner: azurerm_resource_group, stops: its machines stop }
  # Credentials.
  - { type: [azurerm_servicebus_*_authorization_rule, azurerm_eventhub_*authorization_rule, azurerm_federated_identity_credential], serves: true, of: [namespace_id, queue_id, topic_id, namespace_name], owner: [azurerm_servicebus_*, azurerm_eventhub*], stops: whatever signs in with it is refused }
  - { type: azurerm_storage_account, where: { shared_access_key_enabled: { from: true, to: false } }, stops: whatever signs in with its keys is refused }
  # Attachments that go with their parent.
  - { type: azurerm_network_security_group, takes: azurerm_network_security_rule, by: network_security_group_name, stops: the traffic that they allowed stops }
  - { type: azurerm_route_table, takes: azurerm_route, by: route_table_name, stops: traffic loses its routes }
  - { type: azurerm_virtual_network, takes: [azurerm_subnet, azurerm_virtual_network_peering], by: virtual_network_name, stops: traffic through them stops }
  - { type: [azurerm_linux_web_app, azurerm_windows_web_app], takes: azurerm_app_service_custom_hostname_binding, by: app_service_name, stops: those names are no longer served }
  - { type: [azurerm_dns_zone, azurerm_private_dns_zone], takes: [azurerm_dns_*_record, azurerm_private_dns_*_record], by: zone_name, stops: those names do not resolve }
  # Two resources with the same values are one object.
  - { type: azurerm_key_vault_access_policy, same: [key_vault_id, object_id, application_id] }

firewalls:
  - type: azurerm_network_security_group
    each: security_rule[*]
    noun: security group
    direction: direction
    effect: access
    priority: priority
    protocol: protocol
    ports: &ports [destination_port_range, 'destination_port_ranges[*]']
    sources: &sources [source_address_prefix, 'source_address_prefixes[*]', 'source_application_security_group_ids[*]']
    destinations: &destinations [destination_address_prefix, 'destination_address_prefixes[*]', 'destination_application_security_group_ids[*]']
  - { type: azurerm_network_security_rule, noun: security group, of: network_security_group_name, owner: azurerm_network_security_group, direction: direction, effect: access, priority: priority, protocol: protocol, ports: *ports, sources: *sources, destinations: *destinations }
  - type: [azurerm_mssql_firewall_rule, azurerm_sql_firewall_rule, azurerm_mariadb_firewall_rule, azurerm_mysql_firewall_rule, azurerm_mysql_flexible_server_firewall_rule, azurerm_postgresql_firewall_rule, azurerm_postgresql_flexible_server_firewall_rule]
    noun: server
    of: [server_id, server_name]
    owner: azurerm_*_server
    sources: start_ip_address
    last-address: end_ip_address
  - { type: azurerm_cosmosdb_postgresql_firewall_rule, noun: cluster, of: cluster_id, sources: start_ip_address, last-address: end_ip_address }
  - { type: azurerm_mongo_cluster_firewall_rule, noun: cluster, of: mongo_cluster_id, sources: start_ip_address, last-address: end_ip_address }
  - { type: azurerm_synapse_firewall_rule, noun: workspace, of: synapse_workspace_id, sources: start_ip_address, last-address: end_ip_address }
  - { type: azurerm_redis_firewall_rule, noun: cache, of: redis_cache_name, owner: azurerm_redis_cache, sources: start_ip, last-address: end_ip }
  - { type: azurerm_storage_account, each: 'network_rules[*]', noun: storage account, sources: 'ip_rules[*]' }
  - { type: azurerm_storage_account_network_rules, noun: storage account, of: storage_account_id, owner: azurerm_storage_account, sources: 'ip_rules[*]' }
  - { type: [azurerm_key_vault, azurerm_cognitive_account, azurerm_ai_services], each: 'network_acls[*]', noun: resource, sources: 'ip_rules[*]' }

grants:
  - { type: azurerm_role_assignment, family: role, noun: '', who: principal_id, role: [role_definition_name, role_definition_id], on: scope, condition: condition }
  - { type: [azurerm_pim_active_role_assignment, azurerm_pim_eligible_role_assignment], family: role, noun: '', who: principal_id, role: role_definition_id, on: scope, condition: condition }
  - { type: azurerm_role_definition, each: 'permissions[*]', defines: true, family: role, who: name, role: ['actions[*]', 'data_actions[*]'], condition: not_actions, everywhere: what the role is assigned on }
  - { type: azurerm_key_vault_access_policy, family: secrets, noun: the secrets of vault, who: object_id, role: 'secret_permissions[*]', on: key_vault_id }
  - { type: azurerm_key_vault_access_policy, family: keys, noun: the keys of vault, who: object_id, role: 'key_permissions[*]', on: key_vault_id }
  - { type: azurerm_key_vault, each: 'access_policy[*]', family: secrets, noun: the secrets of vault, who: object_id, role: 'secret_permissions[*]', on: id }
  - { type: azurerm_key_vault, each: 'access_policy[*]', family: keys, noun: the keys of vault, who: object_id, role: 'key_permissions[*]', on: id }

roles:
  - { type: azurerm_*, role: [Owner, 8e3af657-a8ff-443c-a75c-2fe8c4bcb635], admin: true, includes: [Contributor, Reader, User Access Administrator, '* Contributor', '* Reader'] }
  - { type: azurerm_*, role: [Contributor, b24988ac-6180-42a0-ab88-20f7382dd24c], includes: Reader }
  - { type: azurerm_*, role: [Reader, acdd72a7-3385-48ef-bd42-f606fba81ae7], includes: Reader }
  - { type: azurerm_*, role: [User Access Administrator, 18d7d88d-d35e-4fb5-a5c3-7773c20a72d9], admin: true, includes: Reader }
  - { type: azurerm_*, role: [Role Based Access Control Administrator, f58310d9-a9f6-439a-9e8d-f62e7b41a168], admin: true, includes: Reader }
  - { type: azurerm_role_definition, role: Microsoft.Authorization/roleAssignments/write, admin: true }

openings:
  - { type: azurerm_storage_container, noun: container, open: { container_access_type: [blob, container] }, gives: read on, example: downloading a blob with no credentials, finds: public }
  - { type: azurerm_storage_account, noun: storage account, open: { allow_nested_items_to_be_public: true }, by-default: true, gives: what any public container allows on, example: a request with no credentials once a container is public, finds: public }
  - { type: azurerm_container_registry, noun: registry, open: { anonymous_pull_enabled: true }, gives: read on, example: pulling an image with no credentials, finds: public }
  - { type: azurerm_*, noun: resource, open: { public_network_access_enabled: true }, by-default: true, gives: a route from the internet to, example: a connection from any address that its firewall admits, finds: public }
  - { type: azurerm_storage_account, noun: storage account, open: { not: { network_rules.default_action: Deny } }, by-default: true, gives: &network a way through the firewall of, example: &connection a connection from any address, finds: public }
  - { type: azurerm_storage_account_network_rules, noun: storage account, of: storage_account_id, owner: azurerm_storage_account, blocks: default_action, gives: a way past the network rules of, example: *connection, finds: public }
  - { type: [azurerm_key_vault, azurerm_key_vault_managed_hardware_security_module, azurerm_cognitive_account, azurerm_ai_services], noun: resource, open: { not: { network_acls.default_action: Deny } }, by-default: true, gives: *network, example: *connection, finds: public }
  - { type: [azurerm_container_registry, azurerm_servicebus_namespace, azurerm_iothub], noun: resource, open: { not: { network_rule_set.default_action: Deny } }, by-default: true, gives: *network, example: *connection, finds: public }
  - { type: azurerm_eventhub_namespace, noun: namespace, open: { not: { network_rulesets.default_action: Deny } }, by-default: true, gives: *network, example: *connection, finds: public }
  - { type: [azurerm_signalr_service_network_acl, azurerm_web_pubsub_network_acl], noun: service, open: { default_action: Allow }, by-default: true, gives: *network, example: *connection, finds: public }
  - { type: [azurerm_*_web_app, azurerm_*_web_app_slot, azurerm_*_function_app, azurerm_*_function_app_slot, azurerm_logic_app_standard], noun: app, open: { site_config.ip_restriction_default_action: Allow }, by-default: true, gives: *network, example: *connection, finds: public }
  - { type: azurerm_cosmosdb_account, noun: account, open: { ip_range_filter: { exists: false }, is_virtual_network_filter_enabled: { not: true } }, by-default: true, gives: *network, example: *connection, finds: public }
  - type: azurerm_kubernetes_cluster
    noun: cluster
    open: { private_cluster_enabled: { not: true }, any: [api_server_access_profile.authorized_ip_ranges: { exists: false }, api_server_access_profile.authorized_ip_ranges: { contains: 0.0.0.0/0 }] }
    by-default: true
    gives: a route from the internet to the API of
    example: *connection
    finds: public
  - { type: azurerm_lighthouse_assignment, noun: scope, of: scope, open: { lighthouse_definition_id: { exists: true } }, who: another tenant, gives: the delegated roles on, example: managing it from that tenant, finds: outside }

tags:
  - type: [azurerm_api_management_named_value, azurerm_api_management_workspace_named_value, azurerm_sentinel_threat_intelligence_indicator]
    none: true
  - { type: azurerm_*, own: tags, ignores-case: keys }
