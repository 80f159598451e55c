"use strict";
exports.id = 114;
exports.ids = [114];
exports.modules = {

/***/ 8114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAction: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./build/base/collections.js
function append(map, key, value) {
    const values = map.get(key);
    if (values)
        values.push(value);
    else
        map.set(key, [value]);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        append(groups, keyOf(item), item);
    return groups;
}
function memoize(compute) {
    const cache = new Map();
    return (key) => {
        const cached = cache.get(key);
        if (cached !== undefined || cache.has(key))
            return cached;
        const value = compute(key);
        cache.set(key, value);
        return value;
    };
}
function once(compute) {
    let cached;
    return () => (cached ??= { value: compute() }).value;
}
const unique = (items) => [...new Set(items)];
const sum = (items, amountOf) => items.reduce((total, item) => total + amountOf(item), 0);
/** By code unit, so that a report has the same order in every locale. */
const compareText = (left, right) => (left < right ? -1 : left > right ? 1 : 0);

;// CONCATENATED MODULE: ./build/base/words.js
const count = (amount) => String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
/** " ×300" after a name that stands for several instances, and nothing after one. */
const times = (amount) => (amount > 1 ? ` ×${count(amount)}` : '');
const plural = (amount, one, many = `${one}s`) => `${count(amount)} ${amount === 1 ? one : many}`;
/** "a, b and c", or "a, b and 7 more" past `most`. */
function series(items, conjunction = 'and', most = Infinity) {
    const shown = items.length > most ? [...items.slice(0, most), `${count(items.length - most)} more`] : [...items];
    const last = shown.pop() ?? '';
    return shown.length === 0 ? last : `${shown.join(', ')} ${conjunction} ${last}`;
}
function shorten(text, most) {
    return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
const longestBacktickRun = (text) => (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
/** Sets a name or value off in a sentence, as a Markdown code span does. */
function backticked(text) {
    const fence = '`'.repeat(longestBacktickRun(text) + 1);
    const pad = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
    return `${fence}${pad}${text}${pad}${fence}`;
}
function editDistance(left, right) {
    let row = Array.from({ length: right.length + 1 }, (_, column) => column);
    for (let line = 0; line < left.length; line++) {
        const next = [line + 1];
        for (let column = 0; column < right.length; column++) {
            const swap = (row[column] ?? 0) + Number(left[line] !== right[column]);
            next.push(Math.min(swap, (row[column + 1] ?? 0) + 1, (next[column] ?? 0) + 1));
        }
        row = next;
    }
    return row[right.length] ?? 0;
}
/** Names the nearest valid word, or lists them all when none is near. */
function suggest(word, valid) {
    const typed = word.slice(0, 100).toLowerCase();
    const [nearest] = valid
        .map((name) => ({ name, distance: editDistance(typed, name.slice(0, 100).toLowerCase()) }))
        .sort((left, right) => left.distance - right.distance);
    if (nearest && nearest.distance <= Math.max(2, typed.length / 2))
        return `Did you mean ${backticked(nearest.name)}?`;
    return valid.length === 0 ? 'There are none.' : `Use ${series(valid.map(backticked), 'or', 30)}.`;
}
function money(amount, currency) {
    const [whole = '', cents = ''] = Math.abs(amount).toFixed(2).split('.');
    return `${amount < 0 ? '-' : ''}${count(Number(whole))}.${cents} ${currency}`;
}

// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 2 modules
var schemas = __webpack_require__(5395);
;// CONCATENATED MODULE: ./build/base/truth.js
const truth = (holds) => (holds ? 'yes' : 'no');
const not = (value) => (value === 'unknown' ? value : truth(value === 'no'));
function and(left, right) {
    if (left === 'no' || right === 'no')
        return 'no';
    return left === 'yes' ? right : 'unknown';
}
function every(items, test) {
    let result = 'yes';
    for (const item of items) {
        result = and(result, test(item));
        if (result === 'no')
            break;
    }
    return result;
}
const some = (items, test) => not(every(items, (item) => not(test(item))));

;// CONCATENATED MODULE: ./build/plan/address.js
const SEGMENT = /([^.[\]"]+)(?:\[(?:(\d+)|"([^"\\]*(?:\\[^][^"\\]*)*)"|(\*))\])?(?:\.(?!$)|$)/y;
const KEY = /\[(?:"[^"\\]*(?:\\[^][^"\\]*)*"|[^\]"]*)\]/g;
const UNESCAPED = { n: '\n', r: '\r', t: '\t' };
const ESCAPED = { '\n': 'n', '\r': 'r', '\t': 't', '"': '"', '\\': '\\' };
function unescapeKey(text) {
    return text.replace(/\\u[\da-fA-F]{4}|\\U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|\\[^]|\$\$\{|%%\{/g, (escape) => {
        if (!escape.startsWith('\\'))
            return escape.slice(1);
        if (escape.length > 2)
            return String.fromCodePoint(parseInt(escape.slice(2), 16));
        return UNESCAPED[escape.slice(1)] ?? escape.slice(1);
    });
}
/** HCL's string syntax, which differs from JSON's in `${` and `%{`. */
function formatKey(key) {
    if (typeof key !== 'string')
        return key === undefined ? '' : `[${key}]`;
    const text = key.replace(/["\\\p{Cc}]|[$%]\{/gu, (found) => {
        if (found.length === 2)
            return found.charAt(0) + found;
        return `\\${ESCAPED[found] ?? `u${found.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
    });
    return `["${text}"]`;
}
function tokenise(address) {
    const segments = [];
    SEGMENT.lastIndex = 0;
    while (SEGMENT.lastIndex < address.length) {
        const [, name, index, quoted] = SEGMENT.exec(address) ?? [];
        if (name === undefined)
            return undefined;
        segments.push({ name, key: quoted === undefined ? (index === undefined ? index : +index) : unescapeKey(quoted) });
    }
    return segments;
}
/** Splits the leading `module.NAME[KEY]` pairs from what follows them. */
function splitModules(segments) {
    const module = [];
    let at = 0;
    for (let call; segments[at]?.name === 'module' && (call = segments[at + 1]); at += 2)
        module.push(call);
    return { module, rest: segments.slice(at) };
}
function parseAddress(address) {
    const { module, rest } = splitModules(tokenise(address) ?? []);
    const mode = rest.length === 3 ? rest.shift()?.name : 'managed';
    const [type, name] = rest;
    if (!type || !name || rest.length > 2 || (mode !== 'managed' && mode !== 'data' && mode !== 'ephemeral')) {
        return undefined;
    }
    return { module, mode, type: type.name, name: name.name, key: name.key };
}
const formatModule = (module) => module.map(({ name, key }) => `module.${name}${formatKey(key)}`).join('.');
/** A block's address inside its module. */
const localAddress = (mode, type, name) => mode === 'managed' ? `${type}.${name}` : `${mode}.${type}.${name}`;
const within = (module, local) => (module === '' ? local : `${module}.${local}`);
function formatAddress({ module, mode, type, name, key }) {
    return within(formatModule(module), localAddress(mode, type, name)) + formatKey(key);
}
/** The address of the block behind an instance. What is left holds no quoted text, so its dots are separators. */
const address_withoutKeys = (address) => (address.includes('[') ? address.replace(KEY, '') : address);
/** Rewrites each `[KEY]`, brackets included. */
const replaceKeys = (address, rewrite) => address.replace(KEY, rewrite);
/** The address and all that covers it as `-target` would: its resource, its module instances and their calls. */
function address_coveringAddresses(address) {
    const covering = [];
    SEGMENT.lastIndex = 0;
    for (let position = 0, match; (match = SEGMENT.exec(address)); position++) {
        const end = match.index + match[0].length;
        const isModuleName = position % 2 === 1 && address.endsWith('module.', match.index);
        if (!isModuleName && end < address.length)
            continue;
        const bare = address.slice(0, match.index + (match[1] ?? '').length);
        const keyed = address.slice(0, end < address.length ? end - 1 : end);
        covering.push(...(bare === keyed ? [bare] : [bare, keyed]));
    }
    return covering.length > 0 ? covering : [address];
}
/** Orders `[2]` before `[10]`. */
function address_compareAddresses(left, right) {
    let at = 0;
    while (at < left.length && left.charCodeAt(at) === right.charCodeAt(at))
        at++;
    const digits = (text) => {
        let end = at;
        while (text.charCodeAt(end) >= 48 && text.charCodeAt(end) <= 57)
            end++;
        return end - at;
    };
    return digits(left) - digits(right) || (left.charCodeAt(at) || 0) - (right.charCodeAt(at) || 0);
}

;// CONCATENATED MODULE: ./build/providers/stateful-types.json
const stateful_types_namespaceObject = /*#__PURE__*/JSON.parse('{"backup":["aws_backup_logically_air_gapped_vault","aws_backup_vault","aws_db_cluster_snapshot","aws_db_instance_automated_backups_replication","aws_db_snapshot","aws_db_snapshot_copy","aws_docdb_cluster_snapshot","aws_ebs_snapshot","aws_ebs_snapshot_copy","aws_ebs_snapshot_import","aws_fsx_backup","aws_fsx_openzfs_snapshot","aws_memorydb_snapshot","aws_neptune_cluster_snapshot","aws_rds_cluster_snapshot_copy","aws_redshift_cluster_snapshot","aws_redshiftserverless_snapshot","awscc_backup_backup_vault","azurerm_backup_protected_file_share","azurerm_backup_protected_vm","azurerm_data_protection_backup_instance_blob_storage","azurerm_data_protection_backup_instance_data_lake_storage","azurerm_data_protection_backup_instance_disk","azurerm_data_protection_backup_instance_kubernetes_cluster","azurerm_data_protection_backup_instance_mysql_flexible_server","azurerm_data_protection_backup_instance_postgresql","azurerm_data_protection_backup_instance_postgresql_flexible_server","azurerm_data_protection_backup_vault","azurerm_netapp_backup_vault","azurerm_netapp_snapshot","azurerm_oracle_autonomous_database_backup","azurerm_postgresql_flexible_server_backup","azurerm_recovery_services_vault","azurerm_restore_point_collection","azurerm_snapshot","azurerm_virtual_machine_restore_point","azurerm_virtual_machine_restore_point_collection","google_alloydb_backup","google_backup_dr_backup_vault","google_backup_dr_management_server","google_compute_instant_snapshot","google_compute_region_instant_snapshot","google_compute_snapshot","google_filestore_backup","google_filestore_snapshot","google_gke_backup_backup_plan","google_netapp_backup","google_netapp_backup_vault","google_netapp_volume_snapshot"],"cluster":["aws_ecs_cluster","aws_eks_cluster","aws_mwaa_environment","aws_odb_cloud_exadata_infrastructure","awscc_ecs_cluster","awscc_eks_cluster","azurerm_hdinsight_hadoop_cluster","azurerm_hdinsight_hbase_cluster","azurerm_hdinsight_interactive_query_cluster","azurerm_hdinsight_spark_cluster","azurerm_kubernetes_automatic_cluster","azurerm_kubernetes_cluster","azurerm_oracle_exadata_infrastructure","azurerm_redhat_openshift_cluster","azurerm_service_fabric_cluster","azurerm_service_fabric_managed_cluster","azurerm_vmware_cluster","azurerm_vmware_private_cloud","google_composer_environment","google_container_aws_cluster","google_container_azure_cluster","google_container_cluster","google_data_fusion_instance","google_edgecontainer_cluster","google_gkeonprem_bare_metal_cluster","google_gkeonprem_vmware_cluster","google_oracle_database_cloud_exadata_infrastructure","google_vmwareengine_cluster","google_vmwareengine_private_cloud"],"container-of-resources":["aws_cloudformation_stack","aws_cloudformation_stack_instances","aws_cloudformation_stack_set","aws_cloudformation_stack_set_instance","aws_codecatalyst_project","aws_controltower_landing_zone","aws_datazone_domain","aws_organizations_account","aws_organizations_organization","aws_organizations_organizational_unit","aws_serverlessapplicationrepository_cloudformation_stack","aws_servicecatalog_provisioned_product","awscc_cloudformation_stack","awscc_cloudformation_stack_set","awscc_organizations_account","awscc_organizations_organization","awscc_organizations_organizational_unit","azurerm_ai_foundry","azurerm_api_management","azurerm_data_factory","azurerm_databricks_workspace","azurerm_healthcare_workspace","azurerm_machine_learning_workspace","azurerm_managed_application","azurerm_management_group","azurerm_resource_group","azurerm_resource_group_template_deployment","azurerm_subscription","google_apigee_organization","google_assured_workloads_workload","google_chronicle_environment","google_config_deployment","google_deployment_manager_deployment","google_folder","google_project","kubernetes_namespace","kubernetes_namespace_v1"],"database":["aws_athena_database","aws_bedrockagentcore_memory","aws_cloudfront_key_value_store","aws_cloudsearch_domain","aws_customerprofiles_domain","aws_db_instance","aws_docdb_cluster","aws_docdb_global_cluster","aws_docdbelastic_cluster","aws_dsql_cluster","aws_dynamodb_global_table","aws_dynamodb_table","aws_dynamodb_table_replica","aws_elasticache_cluster","aws_elasticache_global_replication_group","aws_elasticache_replication_group","aws_elasticache_serverless_cache","aws_elasticsearch_domain","aws_finspace_kx_database","aws_glue_catalog","aws_glue_catalog_database","aws_glue_catalog_table","aws_kendra_index","aws_keyspaces_keyspace","aws_keyspaces_table","aws_lightsail_database","aws_location_geofence_collection","aws_memorydb_cluster","aws_memorydb_multi_region_cluster","aws_neptune_cluster","aws_neptune_global_cluster","aws_neptunegraph_graph","aws_odb_cloud_autonomous_vm_cluster","aws_odb_cloud_vm_cluster","aws_opensearch_domain","aws_opensearchserverless_collection","aws_qldb_ledger","aws_rds_cluster","aws_rds_global_cluster","aws_rds_shard_group","aws_redshift_cluster","aws_redshiftserverless_namespace","aws_rekognition_collection","aws_s3tables_table","aws_s3vectors_index","aws_sagemaker_feature_group","aws_sesv2_contact_list","aws_simpledb_domain","aws_timestreaminfluxdb_db_cluster","aws_timestreaminfluxdb_db_instance","aws_timestreamwrite_database","aws_timestreamwrite_table","awscc_cassandra_keyspace","awscc_cassandra_table","awscc_docdbelastic_cluster","awscc_dsql_cluster","awscc_dynamodb_global_table","awscc_dynamodb_table","awscc_elasticache_replication_group","awscc_elasticache_serverless_cache","awscc_memorydb_cluster","awscc_neptune_db_cluster","awscc_opensearchserverless_collection","awscc_opensearchservice_domain","awscc_rds_db_cluster","awscc_rds_db_instance","awscc_rds_global_cluster","awscc_redshift_cluster","awscc_redshiftserverless_namespace","awscc_timestream_database","awscc_timestream_table","azurerm_app_configuration","azurerm_confidential_ledger","azurerm_cosmosdb_account","azurerm_cosmosdb_cassandra_cluster","azurerm_cosmosdb_cassandra_datacenter","azurerm_cosmosdb_cassandra_keyspace","azurerm_cosmosdb_cassandra_table","azurerm_cosmosdb_gremlin_database","azurerm_cosmosdb_gremlin_graph","azurerm_cosmosdb_mongo_collection","azurerm_cosmosdb_mongo_database","azurerm_cosmosdb_postgresql_cluster","azurerm_cosmosdb_sql_container","azurerm_cosmosdb_sql_database","azurerm_cosmosdb_table","azurerm_digital_twins_instance","azurerm_elastic_cloud_elasticsearch","azurerm_healthcare_dicom_service","azurerm_healthcare_fhir_service","azurerm_healthcare_service","azurerm_kusto_cluster","azurerm_kusto_database","azurerm_managed_redis","azurerm_mariadb_database","azurerm_mariadb_server","azurerm_mongo_cluster","azurerm_mssql_database","azurerm_mssql_managed_database","azurerm_mssql_managed_instance","azurerm_mssql_server","azurerm_mysql_database","azurerm_mysql_flexible_database","azurerm_mysql_flexible_server","azurerm_mysql_server","azurerm_oracle_autonomous_database","azurerm_oracle_autonomous_database_clone_from_backup","azurerm_oracle_autonomous_database_clone_from_database","azurerm_oracle_cloud_vm_cluster","azurerm_postgresql_database","azurerm_postgresql_flexible_server","azurerm_postgresql_flexible_server_database","azurerm_postgresql_server","azurerm_purview_account","azurerm_redis_cache","azurerm_redis_enterprise_cluster","azurerm_redis_enterprise_database","azurerm_search_service","azurerm_sql_database","azurerm_sql_managed_database","azurerm_sql_managed_instance","azurerm_sql_server","azurerm_storage_table","azurerm_synapse_sql_pool","azurerm_synapse_workspace","google_alloydb_cluster","google_biglake_catalog","google_biglake_database","google_biglake_iceberg_catalog","google_biglake_iceberg_table","google_biglake_table","google_bigquery_dataset","google_bigquery_table","google_bigtable_instance","google_bigtable_table","google_chronicle_data_table","google_dataproc_metastore_service","google_discovery_engine_data_store","google_firestore_database","google_healthcare_consent_store","google_healthcare_dataset","google_healthcare_dicom_store","google_healthcare_fhir_store","google_healthcare_hl7_v2_store","google_looker_instance","google_memorystore_instance","google_oracle_database_autonomous_database","google_oracle_database_cloud_vm_cluster","google_oracle_database_db_system","google_oracle_database_exadb_vm_cluster","google_redis_cluster","google_redis_instance","google_spanner_database","google_spanner_instance","google_sql_database","google_sql_database_instance","google_vector_search_collection","google_vertex_ai_dataset","google_vertex_ai_feature_online_store","google_vertex_ai_featurestore","google_vertex_ai_featurestore_entitytype","google_vertex_ai_index"],"dns":["aws_route53_delegation_set","aws_route53_zone","aws_route53domains_domain","aws_service_discovery_private_dns_namespace","aws_service_discovery_public_dns_namespace","awscc_route53_hosted_zone","azurerm_dns_zone","azurerm_private_dns_zone","google_clouddomains_registration","google_dns_managed_zone"],"identity":["aws_cognito_identity_pool","aws_cognito_user_pool","aws_connect_instance","aws_connect_phone_number","aws_directory_service_directory","aws_iam_openid_connect_provider","aws_iam_saml_provider","aws_pinpointsmsvoicev2_phone_number","aws_pinpointsmsvoicev2_sender_id","aws_quicksight_account_subscription","aws_verifiedpermissions_policy_store","aws_workmail_organization","awscc_cognito_identity_pool","awscc_cognito_user_pool","azurerm_aadb2c_directory","azurerm_active_directory_domain_service","azurerm_iothub","azurerm_iothub_dps","azurerm_user_assigned_identity","google_active_directory_domain","google_cloud_identity_group","google_iam_workforce_pool","google_iam_workload_identity_pool","google_identity_platform_tenant","google_service_account"],"key":["aws_acmpca_certificate_authority","aws_cloudhsm_v2_cluster","aws_cloudhsm_v2_hsm","aws_kms_custom_key_store","aws_kms_external_key","aws_kms_key","aws_kms_replica_external_key","aws_kms_replica_key","aws_paymentcryptography_key","aws_route53_key_signing_key","awscc_kms_key","awscc_kms_replica_key","azurerm_dedicated_hardware_security_module","azurerm_disk_encryption_set","azurerm_key_vault","azurerm_key_vault_certificate","azurerm_key_vault_key","azurerm_key_vault_managed_hardware_security_module","azurerm_key_vault_managed_hardware_security_module_key","google_kms_crypto_key","google_kms_crypto_key_version","google_kms_key_ring","google_privateca_ca_pool","google_privateca_certificate_authority"],"logs":["aws_cloudtrail","aws_cloudtrail_event_data_store","aws_cloudwatch_log_group","aws_prometheus_workspace","aws_securitylake_data_lake","awscc_cloudtrail_trail","awscc_logs_log_group","azurerm_application_insights","azurerm_log_analytics_cluster","azurerm_log_analytics_workspace","azurerm_log_analytics_workspace_table_custom_log","azurerm_monitor_workspace","google_logging_billing_account_bucket_config","google_logging_folder_bucket_config","google_logging_organization_bucket_config","google_logging_project_bucket_config","google_vertex_ai_tensorboard"],"network":["aws_dx_connection","aws_dx_gateway","aws_dx_lag","aws_ec2_transit_gateway","aws_eip","aws_globalaccelerator_accelerator","aws_lightsail_static_ip","aws_networkfirewall_firewall","aws_networkmanager_core_network","aws_subnet","aws_vpc","aws_vpc_ipam","aws_vpc_ipam_pool","aws_vpn_connection","awscc_ec2_eip","awscc_ec2_subnet","awscc_ec2_transit_gateway","awscc_ec2_vpc","azurerm_custom_ip_prefix","azurerm_express_route_circuit","azurerm_express_route_port","azurerm_firewall","azurerm_public_ip","azurerm_public_ip_prefix","azurerm_subnet","azurerm_virtual_hub","azurerm_virtual_network","azurerm_virtual_network_gateway","azurerm_virtual_wan","google_compute_address","google_compute_global_address","google_compute_interconnect","google_compute_interconnect_attachment","google_compute_network","google_compute_public_advertised_prefix","google_compute_subnetwork"],"queue":["aws_cloudwatch_event_archive","aws_kinesis_firehose_delivery_stream","aws_kinesis_stream","aws_kinesis_video_stream","aws_mq_broker","aws_msk_cluster","aws_msk_serverless_cluster","aws_msk_topic","aws_sns_topic","aws_sqs_queue","awscc_kinesis_stream","awscc_kinesisfirehose_delivery_stream","awscc_msk_cluster","awscc_sns_topic","awscc_sqs_queue","azurerm_eventgrid_namespace","azurerm_eventgrid_namespace_topic","azurerm_eventhub","azurerm_eventhub_cluster","azurerm_eventhub_namespace","azurerm_hdinsight_kafka_cluster","azurerm_servicebus_namespace","azurerm_servicebus_queue","azurerm_servicebus_subscription","azurerm_servicebus_topic","azurerm_storage_queue","google_cloud_tasks_queue","google_managed_kafka_cluster","google_managed_kafka_topic","google_pubsub_lite_subscription","google_pubsub_lite_topic","google_pubsub_subscription","google_pubsub_topic"],"registry":["aws_codeartifact_domain","aws_codeartifact_repository","aws_codecatalyst_source_repository","aws_codecommit_repository","aws_ecr_repository","aws_ecrpublic_repository","aws_glue_registry","aws_sagemaker_model_package_group","aws_schemas_registry","awscc_ecr_repository","azurerm_container_registry","azurerm_shared_image","azurerm_shared_image_gallery","google_artifact_registry_repository","google_dataform_repository","google_secure_source_manager_instance","google_secure_source_manager_repository","google_sourcerepo_repository"],"secret":["aws_secretsmanager_secret","awscc_secretsmanager_secret","google_parameter_manager_parameter","google_parameter_manager_regional_parameter","google_secret_manager_regional_secret","google_secret_manager_secret"],"storage":["aws_ebs_volume","aws_ebs_volume_copy","aws_efs_file_system","aws_fsx_file_cache","aws_fsx_lustre_file_system","aws_fsx_ontap_file_system","aws_fsx_ontap_storage_virtual_machine","aws_fsx_ontap_volume","aws_fsx_openzfs_file_system","aws_fsx_openzfs_volume","aws_fsx_windows_file_system","aws_glacier_vault","aws_lightsail_bucket","aws_lightsail_disk","aws_mailmanager_archive","aws_media_store_container","aws_s3_bucket","aws_s3_directory_bucket","aws_s3control_bucket","aws_s3files_file_system","aws_s3tables_table_bucket","aws_s3vectors_vector_bucket","aws_sagemaker_domain","aws_sagemaker_notebook_instance","aws_storagegateway_cached_iscsi_volume","aws_storagegateway_stored_iscsi_volume","aws_workspaces_workspace","awscc_ec2_volume","awscc_efs_file_system","awscc_s3_bucket","awscc_s3express_directory_bucket","azurerm_elastic_san","azurerm_elastic_san_volume","azurerm_elastic_san_volume_group","azurerm_managed_disk","azurerm_managed_lustre_file_system","azurerm_netapp_account","azurerm_netapp_pool","azurerm_netapp_volume","azurerm_netapp_volume_group_oracle","azurerm_netapp_volume_group_sap_hana","azurerm_oracle_exascale_database_storage_vault","azurerm_qumulo_file_system","azurerm_stack_hci_virtual_hard_disk","azurerm_storage_account","azurerm_storage_container","azurerm_storage_data_lake_gen2_filesystem","azurerm_storage_data_lake_gen2_path","azurerm_storage_share","azurerm_virtual_machine_implicit_data_disk_from_source","google_compute_disk","google_compute_region_disk","google_compute_storage_pool","google_filestore_instance","google_lustre_instance","google_netapp_storage_pool","google_netapp_volume","google_notebooks_instance","google_oracle_database_exascale_db_storage_vault","google_parallelstore_instance","google_storage_bucket","google_storage_folder","google_workbench_instance","kubernetes_persistent_volume","kubernetes_persistent_volume_claim","kubernetes_persistent_volume_claim_v1","kubernetes_persistent_volume_v1"]}');
;// CONCATENATED MODULE: ./build/providers/classes.js

const CLASSES = Object.keys(stateful_types_namespaceObject);
const CLASS_OF = new Map();
for (const name of CLASSES)
    for (const type of stateful_types_namespaceObject[name])
        CLASS_OF.set(type, name);
/** The classes are model-labelled. Types that are replaced routinely, such as images, are in none. */
const classOf = (type) => CLASS_OF.get(type);

;// CONCATENATED MODULE: ./build/base/json.js
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** Own members only, so that `constructor` and `__proto__` are ordinary keys. */
function member(value, step) {
    if (typeof value !== 'object' || value === null)
        return undefined;
    if (Array.isArray(value))
        return typeof step === 'number' ? value[step] : undefined;
    return Object.hasOwn(value, step) ? value[step] : undefined;
}
const NO_MEMBERS = Object.freeze({});
// Plans omit empty members, so these read an absent one as empty.
const objectOf = (value) => (isObject(value) ? value : NO_MEMBERS);
const listOf = (value) => (Array.isArray(value) ? value : []);
const stringOf = (value) => typeof value === 'string' && value !== '' ? value : undefined;
const stringsOf = (value) => listOf(value).filter((item) => typeof item === 'string');
function isDeeperThan(value, levels) {
    if (typeof value !== 'object' || value === null)
        return false;
    return levels === 0 || Object.values(value).some((child) => isDeeperThan(child, levels - 1));
}
/** The document inside a string such as an IAM policy, if there is one of a sane depth. */
function embeddedJson(text) {
    if (text.length > 2 ** 20 || !/^\s*[[{]\s*["[{]/.test(text))
        return undefined;
    try {
        const parsed = JSON.parse(text);
        return isDeeperThan(parsed, 50) ? undefined : parsed;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/plan/path.js
const WILDCARD = Symbol('[*]');
const STEP = /(?:^|\.)([^.[\]"\s]+)|\[(?:(\d+)|(\*)|("(?:[^"\\]|\\.)*"))\]/y;
/** Reads `settings[0].tier`, `ingress[*].from_port` or `tags["a.b"]`. */
function parsePath(text) {
    const steps = [];
    STEP.lastIndex = 0;
    do {
        const match = STEP.exec(text);
        if (!match)
            return undefined;
        const [, name, index, , quoted] = match;
        try {
            if (quoted !== undefined)
                steps.push(JSON.parse(quoted));
            else if (index !== undefined)
                steps.push(Number(index));
            else
                steps.push(name === undefined || name === '*' ? WILDCARD : name);
        }
        catch {
            return undefined;
        }
    } while (STEP.lastIndex < text.length);
    return steps;
}
function appendStep(path, step) {
    if (typeof step !== 'string')
        return `${path}[${step === WILDCARD ? '*' : step}]`;
    if (!/^[A-Za-z_][\w-]*$/.test(step))
        return `${path}[${JSON.stringify(step)}]`;
    return path === '' ? step : `${path}.${step}`;
}
const formatPath = (steps) => steps.reduce(appendStep, '');
/** Whether one path is the other or lies inside it. */
const overlaps = (left, right) => left.every((step, at) => at >= right.length || step === WILDCARD || step === right[at]);

;// CONCATENATED MODULE: ./build/plan/value.js



/** Whether a mask marks anything. `{}` and `[]` mark nothing. */
function hasMark(mask) {
    if (typeof mask !== 'object' || mask === null)
        return mask === true;
    if (Array.isArray(mask))
        return mask.some(hasMark);
    for (const key in mask)
        if (hasMark(mask[key]))
            return true;
    return false;
}
const inside = (mask, step) => (mask === true ? true : member(mask, step));
function kindOf(raw, unknown) {
    if (unknown === true)
        return 'unknown';
    if (raw === undefined || raw === null)
        return hasMark(unknown) ? 'unknown' : raw === null ? 'null' : 'absent';
    return typeof raw !== 'object' ? 'scalar' : Array.isArray(raw) ? 'list' : 'object';
}
// Providers flip between null, "" and empty collections without anything changing.
function isBlank(raw) {
    if (typeof raw !== 'object' || raw === null)
        return raw === undefined || raw === null || raw === '';
    return Array.isArray(raw) ? raw.length === 0 : Object.values(raw).every((child) => child === null);
}
function sameKnown(left, right) {
    if (left === right)
        return true;
    if (Array.isArray(left) && Array.isArray(right)) {
        return left.length === right.length && left.every((item, at) => sameKnown(item, right[at]));
    }
    if (!isObject(left) || !isObject(right))
        return isBlank(left) && isBlank(right);
    for (const key in left)
        if (!sameKnown(left[key], member(right, key)))
            return false;
    for (const key in right)
        if (!Object.hasOwn(left, key) && !isBlank(right[key]))
            return false;
    return true;
}
/**
 * A plan value with its masks. The raw JSON is private: a check has to ask what kind a value is, so it cannot take an
 * unknown one for a missing one, and it hands the Value itself to a message, where it is masked.
 */
class Value {
    raw;
    unknownMask;
    mark;
    otherMark;
    parent;
    step;
    kind;
    document;
    constructor(raw, unknownMask, mark, 
    /** The other side's sensitivity mask: what is secret after a change was secret before it. */
    otherMark, parent, step) {
        this.raw = raw;
        this.unknownMask = unknownMask;
        this.mark = mark;
        this.otherMark = otherMark;
        this.parent = parent;
        this.step = step;
        this.kind = kindOf(raw, unknownMask);
    }
    get scalar() {
        return this.kind === 'scalar' ? this.raw : undefined;
    }
    get string() {
        return this.kind === 'scalar' && typeof this.raw === 'string' ? this.raw : undefined;
    }
    /** Terraform converts numeric strings, and providers use both forms. */
    get number() {
        const { scalar } = this;
        if (typeof scalar === 'string')
            return /^-?\d+(\.\d+)?$/.test(scalar) ? Number(scalar) : undefined;
        return typeof scalar === 'number' ? scalar : undefined;
    }
    /** The plan holds no object or attribute here. */
    get missing() {
        return this.kind === 'absent' || this.kind === 'null';
    }
    /** Known to be absent, null or empty. */
    get blank() {
        return isBlank(this.raw) && !this.hasUnknown;
    }
    get hasUnknown() {
        return hasMark(this.unknownMask);
    }
    get hasSensitive() {
        return hasMark(this.mark) || hasMark(this.otherMark);
    }
    get sensitive() {
        return this.kind === 'scalar' ? this.hasSensitive : this.mark === true || this.otherMark === true;
    }
    get path() {
        return this.parent && this.step !== undefined ? [...this.parent.path, this.step] : [];
    }
    get(step) {
        const { raw, unknownMask, mark, otherMark } = this;
        const unknown = this.kind === 'unknown' || member(unknownMask, step);
        return new Value(member(raw, step), unknown, inside(mark, step), inside(otherMark, step), this, step);
    }
    /** Like `select`, this goes on into the document in a JSON string. */
    at(path) {
        return path.reduce((value, step) => value.decoded().get(step), this);
    }
    /** Every value that a path with wildcards reaches. An unknown collection yields one unknown element. */
    select(path) {
        let values = [this];
        for (const step of path) {
            values = values.flatMap((value) => {
                if (step !== WILDCARD)
                    return value.decoded().get(step);
                return value.kind === 'unknown' ? value.get(0) : value.decoded().children();
            });
        }
        return values;
    }
    /** An unknown member is missing from the value and named only by the mask. */
    steps() {
        if (this.kind === 'list')
            return this.raw.map((_, index) => index);
        if (this.kind !== 'object')
            return [];
        const keys = Object.keys(this.raw);
        if (!isObject(this.unknownMask))
            return keys;
        for (const key in this.unknownMask) {
            if (!Object.hasOwn(this.raw, key) && hasMark(this.unknownMask[key]))
                keys.push(key);
        }
        return keys;
    }
    children() {
        return this.steps().map((step) => this.get(step));
    }
    /** The children that are sensitive or hold something that is. */
    markedChildren() {
        const isMarked = (step) => hasMark(inside(this.mark, step)) || hasMark(inside(this.otherMark, step));
        return this.steps()
            .filter(isMarked)
            .map((step) => this.get(step));
    }
    /** Visits the strings, at any depth, that stand under a wanted key. It builds no Value for the rest. */
    eachText(wanted, visit) {
        const path = [];
        const enter = (step, child) => {
            if (typeof child === 'string' ? typeof step !== 'string' || !wanted(step) : typeof child !== 'object')
                return;
            path.push(step);
            if (typeof child === 'string')
                visit(this.at(path));
            else
                search(child);
            path.pop();
        };
        const search = (raw) => {
            if (Array.isArray(raw))
                raw.forEach((child, index) => enter(index, child));
            else if (isObject(raw))
                for (const key in raw)
                    enter(key, raw[key]);
        };
        search(this.raw);
    }
    /** The steps of either value at which the two are not known to be equal. */
    differingSteps(other) {
        const differs = (step) => hasMark(inside(this.unknownMask, step)) ||
            hasMark(inside(other.unknownMask, step)) ||
            !sameKnown(member(this.raw, step), member(other.raw, step));
        const own = this.steps();
        const added = other.steps().filter((step) => member(this.raw, step) === undefined);
        return [...(added.length === 0 ? own : new Set([...own, ...added]))].filter(differs);
    }
    equals(other) {
        if (!this.hasUnknown && !other.hasUnknown)
            return truth(sameKnown(this.raw, other.raw));
        if (this.kind === 'unknown' || other.kind === 'unknown')
            return 'unknown';
        if (this.kind !== other.kind)
            return 'no';
        if (this.kind === 'list' && this.steps().length !== other.steps().length)
            return 'no';
        return this.differingSteps(other).reduce((result, step) => and(result, this.get(step).equals(other.get(step))), 'yes');
    }
    /** Equal for equal values, for use as a map key. It holds secrets: never show it. */
    canonical() {
        if (this.kind === 'unknown')
            return '?';
        if (this.blank)
            return 'null';
        if (this.kind === 'scalar')
            return JSON.stringify(this.raw);
        if (this.kind === 'list')
            return `[${this.children()
                .map((child) => child.canonical())
                .join()}]`;
        const members = this.children().filter((child) => !child.blank);
        return `{${members
            .map((child) => `${JSON.stringify(child.step)}:${child.canonical()}`)
            .sort()
            .join()}}`;
    }
    /** The document in a JSON string such as an IAM policy, in the string's place; any other value as it is. */
    decoded() {
        if (this.document)
            return this.document;
        const content = this.string === undefined ? undefined : embeddedJson(this.string);
        this.document =
            content === undefined ? this : new Value(content, undefined, this.sensitive, undefined, this.parent, this.step);
        return this.document;
    }
}
const UNKNOWN = new Value(undefined, true);

;// CONCATENATED MODULE: ./build/providers/tag-shapes.js
/** Types whose `tags` or `labels` are something else: selectors, blocks, plain lists, or another object's labels. */
const NOT_TAGS = new Set([
    'aws_devopsguru_resource_collection',
    'aws_inspector_resource_group',
    'azurerm_api_management_named_value',
    'azurerm_api_management_workspace_named_value',
    'azurerm_sentinel_threat_intelligence_indicator',
    'google_cloud_identity_group',
    'google_monitoring_metric_descriptor',
    'kubernetes_annotations',
    'kubernetes_labels',
]);
const GOOGLE_LABELS = new Map([
    ['google_cloud_run_domain_mapping', ['metadata', 0, 'labels']],
    ['google_cloud_run_service', ['metadata', 0, 'labels']],
    ['google_container_cluster', ['resource_labels']],
    ['google_monitoring_notification_channel', ['user_labels']],
    ['google_sql_database_instance', ['settings', 0, 'user_labels']],
]);
const AWSCC_NAMES = [
    'tags',
    'file_system_tags',
    'hosted_zone_tags',
    'backup_vault_tags',
    'backup_plan_tags',
    'identity_pool_tags',
    'user_pool_tags',
];
const firstPresent = (object, names) => names.find((name) => object.get(name).kind !== 'absent') ?? 'tags';
const aws = (type, object) => type === 'aws_autoscaling_group'
    ? { own: ['tag'], merged: object.get('tags').blank ? undefined : ['tags'] }
    : { own: ['tags'], merged: ['tags_all'], defaults: ['default_tags', 0, 'tags'] };
// Google's `tags` are network tags or tag bindings, never labels.
const google = (type, object) => {
    const own = GOOGLE_LABELS.get(type) ?? [object.get('user_labels').kind === 'absent' ? 'labels' : 'user_labels'];
    const merged = [...own.slice(0, -1), 'terraform_labels'];
    return { own, merged, defaults: ['default_labels'], ignoresCase: 'keys and values' };
};
// Every azapi_resource has the attribute, but Azure cannot tag most child resources.
const azapi = (type, object) => {
    const isChild = (object.get('type').string ?? '').split('/').length > 2;
    const untaggable = type !== 'azapi_resource' || (isChild && object.get('tags').kind !== 'object');
    return untaggable ? undefined : { own: ['tags'], ignoresCase: 'keys' };
};
const kubernetes = (type, object) => {
    if (type === 'kubernetes_manifest')
        return { own: ['manifest', 'metadata', 'labels'] };
    return { own: object.get('metadata').kind === 'object' ? ['metadata', 'labels'] : ['metadata', 0, 'labels'] };
};
const SHAPES = new Map([
    ['aws', aws],
    ['awscc', (_, object) => ({ own: [firstPresent(object, AWSCC_NAMES)] })],
    ['azapi', azapi],
    ['azurerm', () => ({ own: ['tags'], ignoresCase: 'keys' })],
    ['google', google],
    ['kubernetes', kubernetes],
]);
/** Where a type keeps its tags, or undefined if this provider version cannot tag it. */
function tagShapeOf(type, object) {
    if (NOT_TAGS.has(type))
        return undefined;
    const shapeOf = SHAPES.get(type.slice(0, type.indexOf('_')));
    // Elsewhere, a null `tags` may be a list of strings.
    if (!shapeOf)
        return object.get('tags').kind === 'object' ? { own: ['tags'] } : undefined;
    const shape = shapeOf(type, object);
    // A manifest has no schema, so an unset attribute is absent from it.
    if (!shape || type === 'kubernetes_manifest')
        return shape;
    const present = (path) => path !== undefined && object.at(path).kind !== 'absent';
    if (present(shape.merged))
        return shape;
    return present(shape.own) ? { own: shape.own, ignoresCase: shape.ignoresCase } : undefined;
}

;// CONCATENATED MODULE: ./build/providers/tags.js



/** Adds a map, a list of `{key, value}` blocks, or either one inside a JSON string. */
function add(tags, source) {
    const collection = source.decoded();
    const set = (key, value) => {
        tags.values.set(tags.shape.ignoresCase ? key.toLowerCase() : key, value);
    };
    if (collection.kind === 'unknown')
        tags.open = true;
    for (const child of collection.children()) {
        if (collection.kind === 'object') {
            if (child.kind !== 'null')
                set(String(child.step), child);
            continue;
        }
        const [key, value] = child.get('tag_key').missing ? ['key', 'value'] : ['tag_key', 'tag_value'];
        const name = child.get(key);
        if (name.string !== undefined)
            set(name.string, child.get(value));
        else if (name.kind === 'unknown')
            tags.open = true;
    }
}
/** The defaults of the provider configuration that this resource uses, alias included. */
function providerDefaults(change, path, plan) {
    const configuration = plan.configuration();
    const provider = configuration.providerOf(configuration.blockOf(change));
    const expression = path.reduce(member, provider?.expressions);
    if (!isObject(expression))
        return new Value(null);
    return expression.constant_value === undefined ? UNKNOWN : new Value(expression.constant_value);
}
/** Undefined for what cannot be tagged. */
function tagsOf(change, side, plan, type = change.type) {
    const object = change[side];
    const shape = tagShapeOf(type, object);
    if (!shape)
        return undefined;
    const tags = { shape, values: new Map(), open: false };
    const own = object.at(shape.own);
    const merged = shape.merged && object.at(shape.merged);
    if (merged?.kind === 'unknown' && shape.defaults) {
        add(tags, providerDefaults(change, shape.defaults, plan));
        // The default's key will be there, but the resource may override its value.
        if (own.kind === 'unknown')
            for (const key of tags.values.keys())
                tags.values.set(key, UNKNOWN);
        // Here the merged map is unknown because of the resource's own tags, and hides defaults that the plan does not
        // show, such as those from the environment. With known tags, an unknown merged map only means "no tags".
        tags.open ||= own.hasUnknown;
    }
    else if (merged) {
        add(tags, merged);
    }
    // Some types compute their tags when nobody sets them. A `tag` block may be `dynamic`, and so not in the plan.
    const computed = own.kind === 'unknown' && !shape.defaults && shape.own[0] !== 'tag';
    if (!(computed && plan.configuration().wiringOf(change, shape.own) === 'unset'))
        add(tags, own);
    return tags;
}

// EXTERNAL MODULE: ./node_modules/zod/v4/core/registries.js
var registries = __webpack_require__(9396);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core = __webpack_require__(8532);
;// CONCATENATED MODULE: ./build/language/schema.js
/** Pieces that the policy's schemas share. */



const scalar = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig(), schemas/* boolean */.zMY()]);
const schema_text = schemas/* string */.YjP().check(api/* _minLength */.m9(1));
const amount = schemas/* number */.aig().check(api/* _gte */.qm(0));
const wholeNumber = schemas/* int */.Whr().check(api/* _gte */.qm(0));
/** YAML holds nothing but JSON values, and passing them through keeps a `__proto__` key. */
const json = schemas/* custom */.IeY((value) => value !== undefined);
function described(description, schema) {
    registries/* globalRegistry */.fd.add(schema, { description });
    return schema;
}
function convert(schema, conversion) {
    const transform = schemas/* transform */.pdi((value, context) => conversion(value, (message, ...path) => {
        context.issues.push({ code: 'custom', message, path, input: value });
        return core/* NEVER */.tm;
    }));
    return schemas/* pipe */.FsL(schema, transform);
}
function oneOrMore(item) {
    return schemas/* union */.KCZ([schemas/* array */.YOg(item).check(api/* _minLength */.m9(1)), convert(item, (value) => [value])]);
}
/** zod drops a key named `__proto__`, so it travels under this name, which is also its attribute path. */
const PROTO = '["__proto__"]';
function keepingProto(schema) {
    const rename = (value) => isObject(value) && Object.hasOwn(value, '__proto__')
        ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key === '__proto__' ? PROTO : key, item]))
        : value;
    return schemas/* pipe */.FsL(schemas/* transform */.pdi(rename), schema);
}
/** A mapping whose keys are the user's own. */
function dictionary(value) {
    return convert(keepingProto(schemas/* record */.g1P(schemas/* string */.YjP(), value)), (record) => {
        const entries = Object.entries(record);
        return new Map(entries.map(([key, item]) => [key === PROTO ? '__proto__' : key, item]));
    });
}
const PATH_SYNTAX = 'is not an attribute path. Write it like `settings[0].tier`, `rule[*].port` or `tags["a.b"]`.';
const attributePath = convert(schema_text, (path, refuse) => parsePath(path) ?? refuse(PATH_SYNTAX));

;// CONCATENATED MODULE: ./build/language/pattern.js

let engine;
/** Loading it costs start-up time, so the policy loader asks for it only when a policy has a pattern. */
async function loadPatternEngine() {
    engine ??= (await __webpack_require__.e(/* import() */ 856).then(__webpack_require__.bind(__webpack_require__, 2856))).RE2JS;
}
/** RE2 runs in linear time, so no pattern can stall the gate. Throws on a syntax error. */
function compilePattern(source) {
    if (!engine)
        throw new Error('the pattern engine is not loaded');
    const compiled = engine.compile(engine.translateRegExp(source));
    return { source, test: (input) => compiled.test(input) };
}
const pattern = convert(schema_text, (source, refuse) => {
    try {
        return compilePattern(source);
    }
    catch (error) {
        return refuse(`is not an RE2 pattern (${error.message}). RE2 has no lookaround or backreferences.`);
    }
});

;// CONCATENATED MODULE: ./build/language/conditions.js





const nested = schemas/* optional */.lqM(schemas/* lazy */.RZV(() => conditions));
const inner = schemas/* optional */.lqM(schemas/* lazy */.RZV(() => test));
// Lazy, since many policies have no condition and building a schema costs start-up time.
const operators = schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
    equals: schemas/* optional */.lqM(json),
    in: schemas/* optional */.lqM(schemas/* array */.YOg(json).check(api/* _minLength */.m9(1))),
    matches: schemas/* optional */.lqM(pattern),
    contains: schemas/* optional */.lqM(json),
    exists: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
    configured: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
    min: schemas/* optional */.lqM(schemas/* number */.aig()),
    max: schemas/* optional */.lqM(schemas/* number */.aig()),
    spans: schemas/* optional */.lqM(oneOrMore(schemas/* number */.aig())),
    not: inner,
    changed: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
    from: inner,
    to: inner,
    decreased: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
    some: nested,
    every: nested,
}));
const test = convert(schemas/* union */.KCZ([scalar, schemas/* null */.chJ(), schemas/* array */.YOg(json), operators]), (value, refuse) => {
    if (!isObject(value))
        return { equals: value };
    return Object.keys(value).length > 0 ? value : refuse('has no operator. Add one, such as `equals` or `exists`.');
});
const group = schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* lazy */.RZV(() => conditions)).check(api/* _minLength */.m9(1)));
const conditions = convert(keepingProto(schemas/* catchall */.rUs(schemas/* object */.Ikc({ all: group, any: group, not: nested }), test)), (mapping, refuse) => {
    const { all, any, not, ...tests } = mapping;
    const of = Object.entries(tests).map(([key, each]) => {
        return { kind: 'path', path: parsePath(key) ?? refuse(PATH_SYNTAX, key), test: each };
    });
    if (all)
        of.push({ kind: 'all', of: all });
    if (any)
        of.push({ kind: 'any', of: any });
    if (not)
        of.push({ kind: 'not', of: not });
    return of.length > 0 ? { kind: 'all', of } : refuse('has no condition. Add one, such as `encrypted: true`.');
});

;// CONCATENATED MODULE: ./build/plan/message.js
/** A sentence whose plan values are still values. Only the report's masker can turn it into text. */
class Message {
    parts;
    constructor(parts) {
        this.parts = parts;
    }
}
/** Interpolated strings must be the project's or the policy's own words; anything from a plan goes in as a part. */
function say(words, ...parts) {
    return new Message(words.flatMap((word, at) => [word, parts[at] ?? '']));
}
const code = (text) => ({ code: text });
const addressOf = (address) => ({ address });
const pathOf = (value) => ({ path: value });
/** "a, b and c", or "a, b and 7 more" past `most`. */
function listing(parts, conjunction = 'and', most = 5) {
    const shown = parts.length > most ? [...parts.slice(0, most), `${parts.length - most} more`] : parts;
    const separator = (at) => (at === 0 ? '' : at === shown.length - 1 ? ` ${conjunction} ` : ', ');
    return new Message(shown.flatMap((part, at) => [separator(at), part]));
}
function sentences(parts, most = 5) {
    const rest = parts.length > most ? [`And ${parts.length - most} more.`] : [];
    return new Message([...parts.slice(0, most), ...rest].flatMap((part, at) => (at === 0 ? [part] : [' ', part])));
}

;// CONCATENATED MODULE: ./build/language/operators.js



const literal = (value) => code(typeof value === 'string' && value !== '' ? value : JSON.stringify(value));
/** Terraform converts between strings, numbers and booleans, so `22` equals `"22"`. */
function equals(value, expected) {
    if (value.kind === 'scalar' && typeof expected !== 'object')
        return truth(String(value.scalar) === String(expected));
    // One value is never a list, so whoever wrote one meant any of its items, as in a selector.
    if (value.kind === 'scalar' && Array.isArray(expected))
        return some(expected, (item) => equals(value, item));
    return value.equals(new Value(expected));
}
function contains(value, expected) {
    if (value.kind === 'list')
        return some(value.children(), (item) => equals(item, expected));
    return known(value, () => {
        if (typeof expected === 'object')
            return false;
        return value.kind === 'object' ? !value.get(String(expected)).missing : value.string?.includes(String(expected));
    });
}
/** Google and Azure write ports as `22`, `20-30` or `*`. */
function spansOneOf({ scalar }, numbers) {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(String(scalar)) ?? [];
    return scalar === '*' || numbers.some((number) => Number(first) <= number && number <= Number(last));
}
function known(value, holds) {
    return value.kind === 'unknown' ? 'unknown' : truth(holds() === true);
}
const wiringOf = ({ kind, path }, { change, plan }) => kind === 'unknown' ? plan.configuration().wiringOf(change, path) : undefined;
const expecting = (wanted, holds, words) => ({
    holds: wanted ? holds : not(holds),
    must: () => (wanted ? words : `not ${words}`),
});
/** The operators that look at one value. */
function valueAnswers(test, value, subject) {
    const { equals: expected, in: allowed, matches, contains: part, exists, configured, min, max, spans } = test;
    const answers = [];
    const add = (holds, must) => answers.push({ holds, must });
    if (configured !== undefined) {
        const wiring = wiringOf(value, subject);
        const isSet = wiring === 'through a local' ? 'unknown' : truth(wiring ? wiring === 'wired' : !value.blank);
        answers.push(expecting(configured, isSet, 'be configured'));
    }
    if (exists !== undefined) {
        const isSet = wiringOf(value, subject) === 'wired' ? 'yes' : known(value, () => !value.blank);
        answers.push(expecting(exists, isSet, 'be set'));
    }
    if (expected !== undefined)
        add(equals(value, expected), () => say `be ${literal(expected)}`);
    if (allowed)
        add(some(allowed, (item) => equals(value, item)), () => say `be ${listing(allowed.map(literal), 'or', 12)}`);
    if (matches) {
        const holds = known(value, () => value.kind === 'scalar' && matches.test(String(value.scalar)));
        add(holds, () => say `match ${code(matches.source)}`);
    }
    if (part !== undefined)
        add(contains(value, part), () => say `contain ${literal(part)}`);
    if (min !== undefined)
        add(known(value, () => (value.number ?? NaN) >= min), () => `be at least ${min}`);
    if (max !== undefined)
        add(known(value, () => (value.number ?? NaN) <= max), () => `be at most ${max}`);
    if (spans)
        add(known(value, () => spansOneOf(value, spans)), () => say `span ${listing(spans, 'or')}`);
    return answers;
}
/** The operators that compare the two sides. A create or a delete changes no attribute, though a create has a `to`. */
function transitionAnswers(test, value, { change }, judge) {
    const { changed, from, to, decreased } = test;
    if (changed === undefined && decreased === undefined && !from && !to)
        return [];
    const [before, after] = [change.before.at(value.path), change.after.at(value.path)];
    const bothSides = !change.before.missing && !change.after.missing;
    const differs = bothSides ? not(before.equals(after)) : 'no';
    const answers = [];
    if (changed !== undefined)
        answers.push(expecting(changed, differs, 'change'));
    if (decreased !== undefined) {
        const falls = and(differs, known(after, () => (after.number ?? NaN) < (before.number ?? NaN)));
        answers.push(expecting(decreased, falls, 'decrease'));
    }
    if (from) {
        const was = judge(from, before);
        answers.push({ holds: and(differs, was.holds), must: () => say `cease to ${was.must()}` });
    }
    if (to) {
        const becomes = judge(to, after);
        const arrives = change.before.missing ? 'yes' : differs;
        answers.push({ holds: and(arrives, becomes.holds), must: () => say `come to ${becomes.must()}` });
    }
    return answers.map((answer) => ({ ...answer, isTransition: true }));
}

;// CONCATENATED MODULE: ./build/language/evaluate.js





const opposite = (quantifier) => (quantifier === 'every' ? 'some' : 'every');
function combine(quantifier, parts) {
    const holds = (quantifier === 'every' ? every : some)(parts, (part) => part.holds);
    return { holds, evidence: parts.flatMap((part) => (part.holds === holds ? part.evidence : [])) };
}
const negate = ({ holds, evidence }) => ({ holds: not(holds), evidence });
function overElements(quantifier, condition, value, subject) {
    // IAM and others write a list of one as the element alone.
    const elements = value.decoded().kind === 'object' ? [value.decoded()] : value.select([WILDCARD]);
    const judged = combine(quantifier, elements.map((element) => judge(condition, element, subject, quantifier)));
    if (elements.length > 0)
        return judged;
    return { holds: judged.holds, evidence: [{ value, holds: 'no', must: () => 'have a matching element' }] };
}
function judgeTest(test, value, subject) {
    const judgeSide = (sideTest, side) => ({
        holds: judgeTest(sideTest, side, subject).holds,
        must: () => {
            const words = valueAnswers(sideTest, side, subject).map(({ must }) => must());
            return words.length > 0 ? listing(words) : 'match the rule';
        },
    });
    const answers = [...valueAnswers(test, value, subject), ...transitionAnswers(test, value, subject, judgeSide)];
    const parts = answers.map((answer) => ({ holds: answer.holds, evidence: [{ ...answer, value }] }));
    if (test.not)
        parts.push(negate(judgeTest(test.not, value, subject)));
    if (test.some)
        parts.push(overElements('some', test.some, value, subject));
    if (test.every)
        parts.push(overElements('every', test.every, value, subject));
    return combine('every', parts);
}
function judge(condition, root, subject, wildcard) {
    switch (condition.kind) {
        case 'all':
        case 'any':
            return combine(condition.kind === 'all' ? 'every' : 'some', condition.of.map((part) => judge(part, root, subject, wildcard)));
        case 'not':
            return negate(judge(condition.of, root, subject, opposite(wildcard)));
        case 'path':
            return combine(wildcard, root.select(condition.path).map((value) => judgeTest(condition.test, value, subject)));
    }
}
/** What would have reversed the answer. */
function demand({ holds, must }) {
    const words = must();
    if (holds !== 'yes')
        return words;
    return typeof words === 'string' && words.startsWith('not ') ? words.slice(4) : say `not ${words}`;
}
/** Says what each deciding value is and, if `demanding`, what it must be instead. */
function explain({ evidence }, { change }, demanding) {
    const said = [...groupBy(evidence, ({ value }) => value)].map(([value, answers]) => {
        const [before, after] = [change.before.at(value.path), change.after.at(value.path)];
        const changes = answers.some(({ isTransition }) => isTransition) && before.equals(after) !== 'yes';
        const fact = changes && !change.before.missing ? say `changes from ${before} to ${after}` : say `is ${value}`;
        const demands = answers.filter(({ holds }) => demanding && holds !== 'unknown').map(demand);
        return say `${pathOf(value)} ${fact}${demands.length > 0 ? say `, but must ${listing(demands)}` : ''}.`;
    });
    return said.length > 0 ? sentences(said) : new Message(['The list that the rule looks into is empty.']);
}

;// CONCATENATED MODULE: ./build/language/tag-requirement.js




const requirement = convert(schemas/* union */.KCZ([oneOrMore(scalar), schemas/* strictObject */.rej({ matches: pattern })]), (value) => (Array.isArray(value) ? { oneOf: value.map(String) } : value));
const present = convert(schemas/* literal */.euz(true), () => ({}));
const tagRequirements = convert(dictionary(schemas/* union */.KCZ([present, requirement])), (tags, refuse) => tags.size > 0 ? tags : refuse('names no tag. Add one, such as `Owner: true`.'));
const tagValue = ({ shape, values }, key) => values.get(shape.ignoresCase ? key.toLowerCase() : key);
function meets(tags, key, { oneOf, matches }) {
    const value = tagValue(tags, key);
    if (!value)
        return tags.open ? 'unknown' : 'no';
    if (value.kind === 'unknown')
        return oneOf || matches ? 'unknown' : 'yes';
    const actual = String(value.scalar ?? '');
    if (matches)
        return truth(matches.test(actual));
    if (!oneOf)
        return truth(actual.trim() !== '');
    const fold = (text) => (tags.shape.ignoresCase === 'keys and values' ? text.toLowerCase() : text);
    return truth(oneOf.some((allowed) => fold(allowed) === fold(actual)));
}

;// CONCATENATED MODULE: ./build/language/wildcard.js

/** `*` is any text and every other character is itself, so brackets and quotes in addresses need no escapes. */
function matchesWildcard(pattern, text) {
    if (!pattern.includes('*'))
        return pattern === text;
    const [first = '', ...middle] = pattern.split('*');
    const last = middle.pop() ?? '';
    if (!text.startsWith(first) || !text.endsWith(last))
        return false;
    let at = first.length;
    for (const piece of middle) {
        at = text.indexOf(piece, at);
        if (at < 0)
            return false;
        at += piece.length;
    }
    return at <= text.length - last.length;
}
const matchesAny = (patterns, ...texts) => patterns.some((pattern) => texts.some((text) => matchesWildcard(pattern, text)));
const matchesAddress = (patterns, address) => matchesAny(patterns, ...address_coveringAddresses(address), ...address_coveringAddresses(address_withoutKeys(address)));
const matchesPlan = (patterns, { name, path }) => matchesAny(patterns, name, path);

;// CONCATENATED MODULE: ./build/language/selector.js










const actions = oneOrMore(schemas/* enum */.k5n(['create', 'update', 'replace', 'delete', 'forget', 'import', 'move']));
/** A pattern with a stray space, comma or curly quote would silently match nothing. */
const patterns = (syntax, example) => oneOrMore(schema_text.check(api/* _regex */.Fk(syntax, `can never match. Write it like \`${example}\`, and several as a list.`)));
const addresses = patterns(/^[^\s"'‘’“”,[]+(?:\[[^“”]*)?$/, 'module.db.aws_db_instance.main');
const selector = schemas/* strictObject */.rej({
    type: schemas/* optional */.lqM(patterns(/^[\w*-]+$/, 'aws_db_*')),
    provider: schemas/* optional */.lqM(patterns(/^[\w*./:-]+$/, 'aws')),
    plan: schemas/* optional */.lqM(oneOrMore(schema_text)),
    address: schemas/* optional */.lqM(addresses),
    action: schemas/* optional */.lqM(actions),
    class: schemas/* optional */.lqM(oneOrMore(schemas/* enum */.k5n(CLASSES))),
    tags: schemas/* optional */.lqM(tagRequirements),
    where: schemas/* optional */.lqM(conditions),
});
const selectors = oneOrMore(convert(selector, (value, refuse) => Object.keys(value).length > 0 ? value : refuse('is empty. Add a field, such as `type`.')));
const REPLACE = ['replace', 'delete', 'create'];
function actionsOf({ action, importing, previousAddress }) {
    const names = [];
    if (action.kind === 'replace')
        names.push(...REPLACE, ...(action.old === 'forget' ? [action.old] : []));
    else if (action.kind === 'create' ||
        action.kind === 'update' ||
        action.kind === 'delete' ||
        action.kind === 'forget') {
        names.push(action.kind);
    }
    if (importing)
        names.push('import');
    if (previousAddress !== undefined)
        names.push('move');
    return names;
}
function viewOf(change, side = change.remains ? 'after' : 'before') {
    return { change, address: change.address, type: change.type, side, actions: actionsOf(change) };
}
/** The resource before this plan: its old values under its old address. A move can change the type. */
function priorViewOf(change) {
    const address = change.previousAddress ?? change.address;
    const type = (change.previousAddress && parseAddress(address)?.type) ?? change.type;
    return { ...viewOf(change, 'before'), address, type };
}
/** The full source address, the same without its host, and the bare name. */
function providerNames(provider) {
    const parts = provider.split('/');
    return [provider, parts.slice(-2).join('/'), (parts.at(-1) ?? '').replace(/^provider\.|\..*/g, '')];
}
function matchesOne(selector, view, plan) {
    const { change, type, side } = view;
    if (selector.class && !selector.class.some((name) => name === classOf(type)))
        return 'no';
    if (selector.type && !matchesAny(selector.type, type))
        return 'no';
    if (selector.action && !selector.action.some((action) => view.actions.includes(action)))
        return 'no';
    if (selector.provider && !matchesAny(selector.provider, ...providerNames(change.provider)))
        return 'no';
    if (selector.plan && !matchesPlan(selector.plan, plan))
        return 'no';
    if (selector.address && !matchesAddress(selector.address, view.address))
        return 'no';
    let result = 'yes';
    if (selector.tags) {
        const tags = tagsOf(change, side, plan, type);
        result = tags ? every(selector.tags, ([key, requirement]) => meets(tags, key, requirement)) : 'no';
    }
    return selector.where ? and(result, judge(selector.where, change[side], { change, plan }, 'some').holds) : result;
}
const matches = (list, view, plan) => some(list, (each) => matchesOne(each, view, plan));
/** `match` minus `except`. */
function reaches({ match, except }, view, plan) {
    const matched = match ? matches(match, view, plan) : 'yes';
    return matched === 'no' || !except ? matched : and(matched, not(matches(except, view, plan)));
}
/** For what is not a resource: a module call, a provider or the plan itself. Other fields match none of those. */
function reachesBlock({ match, except }, plan, address, provider) {
    const matchesBlock = ({ plan: plans, address: patterns, provider: providers, ...others }) => Object.keys(others).length === 0 &&
        (!plans || matchesPlan(plans, plan)) &&
        (!patterns || (address !== undefined && matchesAddress(patterns, address))) &&
        (!providers || (provider !== undefined && matchesAny(providers, ...providerNames(provider))));
    return (match?.some(matchesBlock) ?? true) && !except?.some(matchesBlock);
}

;// CONCATENATED MODULE: ./build/checks/check.js
const defineCheck = (check) => check;
const passed = (message) => ({ result: 'passed', message });
const failed = (message, fix) => ({ result: 'failed', message, fix });
const MAKE_KNOWN = 'Use a value that is known at plan time, or apply what it depends on first.';
const unknown = (message, fix = MAKE_KNOWN) => ({ result: 'unknown', message, fix });
const sourceMissing = (about) => ({
    ...unknown(`The plan does not show ${about}, and the source could not be read.`, 'Point `source` (`--source`) at the root module’s folder.'),
    needsSource: true,
});

;// CONCATENATED MODULE: ./build/checks/action-invocations.js



const actionInvocations = defineCheck({
    finds: 'a provider action that the apply will run',
    options: () => ({}),
    run: (_, context) => context.plan.invocations
        .filter(({ address }) => reachesBlock(context, context.plan, address))
        .map(({ address, trigger }) => ({
        ...failed(say `The apply will run this action${trigger === undefined ? '' : say `, triggered by ${addressOf(trigger)}`}.`, 'Check what it does: its effects are not among the resource changes.'),
        address,
    })),
});

;// CONCATENATED MODULE: ./build/checks/resources.js



const inScope = ({ plan, scope }) => (scope === 'all' ? plan.resources : plan.changes);
/** A failure is only unknown while it is unknown whether the rule applies. */
function qualified(verdict, applies) {
    if (applies === 'yes' || verdict.result !== 'failed')
        return verdict;
    return unknown(say `${verdict.message} Whether the rule applies is known only after apply.`, verdict.fix);
}
/** A plain move changes no value, so it is judged only if it brings the resource under the rule. */
function merelyMoves(change, context) {
    if (context.scope === 'all' || change.action.kind !== 'no-op' || change.importing || !change.changed)
        return false;
    return reaches(context, { ...priorViewOf(change), actions: [] }, context.plan) === 'yes';
}
/** Judges each resource that the rule reaches. `judge` returns nothing for one that the check has no view on. */
function judgeEach(context, judge, changes = inScope(context), side) {
    const outcomes = [];
    for (const change of changes) {
        const applies = reaches(context, viewOf(change, side), context.plan);
        const verdict = applies === 'no' || merelyMoves(change, context) ? undefined : judge(change);
        if (verdict)
            outcomes.push({ ...qualified(verdict, applies), change });
    }
    return outcomes;
}
/** The same for the values that resources will have, so deleted and forgotten ones are left out. */
function judgeRemaining(context, judge) {
    return judgeEach(context, judge, inScope(context).filter(({ remains }) => remains));
}
function resources_select(changes, applies) {
    const selection = { certain: [], possible: [] };
    for (const change of changes) {
        const result = applies(viewOf(change));
        if (result === 'yes')
            selection.certain.push(change);
        if (result !== 'no')
            selection.possible.push(change);
    }
    return selection;
}
const selectReached = (context, changes = inScope(context)) => resources_select(changes, (view) => reaches(context, view, context.plan));
const naming = (instances) => listing(instances.map(({ address }) => addressOf(address)), 'and', 3);

;// CONCATENATED MODULE: ./build/checks/attributes.js







const attributes = defineCheck({
    finds: 'conditions under `require` that fail, and conditions under `forbid` that hold',
    options: () => ({ require: schemas/* optional */.lqM(conditions), forbid: schemas/* optional */.lqM(conditions) }),
    needsOneOf: ['require', 'forbid'],
    run: ({ require, forbid }, context) => judgeRemaining(context, (change) => {
        const subject = { change, plan: context.plan };
        const judgements = require ? [judge(require, change.after, subject, 'every')] : [];
        if (forbid) {
            const { holds, evidence } = judge(forbid, change.after, subject, 'some');
            judgements.push({ holds: not(holds), evidence });
        }
        const holds = every(judgements, (each) => each.holds);
        const deciding = judgements.filter((each) => each.holds === holds);
        const message = sentences(deciding.map((each) => explain(each, subject, holds === 'no')));
        if (holds === 'no')
            return failed(message, 'Change the configuration to meet the rule.');
        return holds === 'yes' ? passed(message) : unknown(message);
    }),
});

;// CONCATENATED MODULE: ./build/graph/walk.js


const directEdges = (node) => node.dependents;
const allEdges = (node) => node.storedDependents.length === 0 ? node.dependents : node.dependents.concat(node.storedDependents);
function reversed({ nodes }, edges) {
    const back = new Map();
    for (const node of nodes)
        for (const next of edges(node))
            append(back, next, node);
    return (node) => back.get(node) ?? [];
}
/** What the edges reach from `starts`, nearest first, going on only through nodes that `passes`. */
function reach(starts, edges, passes = () => true) {
    const reached = new Set();
    const queue = [...starts];
    for (const node of queue) {
        for (const next of edges(node)) {
            if (reached.has(next))
                continue;
            reached.add(next);
            if (passes(next))
                queue.push(next);
        }
    }
    return reached;
}
/** The resources one edge away, looking through variables, locals and outputs. */
const adjacent = (starts, edges) => [...reach(starts, edges, ({ isResource }) => !isResource)].filter(({ isResource }) => isResource);
/** All that depends on an instance, a resource or a module; undefined if the plan has no such address. */
function dependentsOf(graph, address) {
    const named = (instance) => coveringAddresses(instance.address).includes(address) || withoutKeys(instance.address) === address;
    const starts = new Set(graph.nodes.filter(({ instances }) => instances.some(named)));
    if (starts.size === 0)
        return undefined;
    return [...reach(starts, allEdges)]
        .flatMap((node) => (starts.has(node) ? [] : node.instances))
        .sort((left, right) => compareAddresses(left.address, right.address));
}

;// CONCATENATED MODULE: ./build/plan/action.js
const SINGLE = ['no-op', 'create', 'read', 'update', 'delete', 'forget', 'open'];
const ACTIONS = new Map([
    ...SINGLE.map((kind) => [kind, { kind }]),
    ['delete\ncreate', { kind: 'replace', createFirst: false, old: 'delete' }],
    ['create\ndelete', { kind: 'replace', createFirst: true, old: 'delete' }],
    ['forget\ncreate', { kind: 'replace', createFirst: false, old: 'forget' }],
    ['create\nforget', { kind: 'replace', createFirst: true, old: 'forget' }],
]);
function parseAction(actions) {
    return ACTIONS.get(actions.join('\n')) ?? { kind: 'unrecognised', actions };
}
/** The existing object leaves the state. */
const removes = ({ kind }) => kind === 'delete' || kind === 'replace' || kind === 'forget';
/** The existing object ceases to exist. */
const destroys = (action) => action.kind === 'delete' || (action.kind === 'replace' && action.old === 'delete');

;// CONCATENATED MODULE: ./build/plan/change.js




const blockAddress = ({ module, local }) => within(address_withoutKeys(module), local);
const stepsOf = (path) => listOf(path).filter((step) => typeof step === 'string' || typeof step === 'number');
/** The two sides of a resource, an output or a drift entry. */
class Transition {
    action;
    change;
    load;
    beforeValue;
    afterValue;
    marks;
    constructor(action, change, load = (value) => value) {
        this.action = action;
        this.change = change;
        this.load = load;
    }
    loadMarks() {
        return (this.marks ??= [
            this.load(this.change.before_sensitive, 'mask'),
            this.load(this.change.after_sensitive, 'mask'),
        ]);
    }
    get before() {
        const [own, other] = this.loadMarks();
        return (this.beforeValue ??= new Value(this.load(this.change.before), false, own, other));
    }
    get after() {
        const [other, own] = this.loadMarks();
        return (this.afterValue ??= new Value(this.load(this.change.after), this.change.after_unknown, own, other));
    }
    get hasSensitive() {
        return this.loadMarks().some(hasMark);
    }
}
class change_Change extends Transition {
    entry;
    address;
    module;
    local;
    managed;
    type;
    /** Set only if the address changes. */
    previousAddress;
    /** The key of an old object that a failed create-before-destroy left behind. */
    deposed;
    importing;
    constructor(instance, action, change, entry, load) {
        super(action, change, load);
        this.entry = entry;
        this.address = instance.address;
        this.module = instance.module;
        this.local = instance.local;
        this.managed = instance.managed;
        this.type = instance.type;
        this.previousAddress = entry.previous_address === this.address ? undefined : stringOf(entry.previous_address);
        this.deposed = stringOf(entry.deposed);
        this.importing = Boolean(change.importing);
    }
    /** As the plan has it: `registry.terraform.io/hashicorp/aws`, or `aws.alias` in Terraform 0.12. */
    get provider() {
        return stringOf(this.entry.provider_name) ?? this.type.replace(/_.*/, '');
    }
    get reason() {
        return stringOf(this.entry.action_reason);
    }
    get replacePaths() {
        return listOf(this.change.replace_paths).map(stepsOf);
    }
    get changed() {
        return this.action.kind !== 'no-op' || this.importing || this.previousAddress !== undefined;
    }
    /** The object as it will be, or as it was if none is left. */
    get object() {
        return this.remains ? this.after : this.before;
    }
    /** Whether the address still has an object after the apply. */
    get remains() {
        return this.action.kind !== 'delete' && this.action.kind !== 'forget' && this.deposed === undefined;
    }
}
function instanceOf(address, entry) {
    const { type, name, mode = 'managed', module_address: module = '' } = entry;
    if (mode !== 'managed' && mode !== 'data' && mode !== 'ephemeral')
        return undefined;
    // Terraform spells the parts out, which saves tokenising every address of a large plan.
    const spelled = typeof type === 'string' && typeof name === 'string' && typeof module === 'string';
    if (spelled && (module !== '') === address.startsWith('module.')) {
        return { address, module, local: localAddress(mode, type, name), managed: mode === 'managed', type };
    }
    const parsed = parseAddress(address);
    if (!parsed)
        return undefined;
    const local = localAddress(parsed.mode, parsed.type, parsed.name);
    return { address, module: formatModule(parsed.module), local, managed: parsed.mode === 'managed', type: parsed.type };
}
function actionOf(change) {
    const { actions } = objectOf(change);
    const valid = Array.isArray(actions) && actions.every((action) => typeof action === 'string');
    return valid ? parseAction(actions) : undefined;
}
const isSide = (side) => side === undefined || side === null || isObject(side);
/** Returns the change, or what is wrong with the entry. By hand, as this runs for every resource. */
function parseChange(entry, load) {
    if (!isObject(entry) || typeof entry.address !== 'string')
        return 'has no `address`';
    const instance = instanceOf(entry.address, entry);
    if (!instance)
        return 'has an `address` or `mode` that is not a resource’s';
    const action = actionOf(entry.change);
    if (!action)
        return 'has no list of `change.actions`';
    const change = objectOf(entry.change);
    if (!isSide(change.before) || !isSide(change.after))
        return 'has a `before` or `after` that is not an object';
    return new change_Change(instance, action, change, entry, load);
}

;// CONCATENATED MODULE: ./build/plan/state.js



/** Flattens the `root_module` of `prior_state.values` or `planned_values`. */
function stateResources(values, load) {
    const resources = [];
    const modules = [objectOf(objectOf(values).root_module)];
    for (const current of modules) {
        const module = stringOf(current.address) ?? '';
        for (const item of listOf(current.resources)) {
            const entry = objectOf(item);
            const { address, mode, type, name, index } = entry;
            if (typeof address !== 'string' || typeof type !== 'string' || typeof name !== 'string')
                continue;
            const local = localAddress(stringOf(mode) ?? 'managed', type, name);
            const key = typeof index === 'string' || typeof index === 'number' ? index : undefined;
            // Terraform 0.12 leaves the module and the key out of these addresses.
            const whole = address.startsWith(module) && (key === undefined || address.endsWith(']'));
            resources.push({
                address: whole ? address : within(module, local) + formatKey(key),
                module,
                local,
                managed: (mode ?? 'managed') === 'managed',
                type,
                dependsOn: listOf(entry.depends_on),
                entry,
                load,
            });
        }
        for (const child of listOf(current.child_modules))
            modules.push(objectOf(child));
    }
    return resources;
}
/** A resource that a targeted plan does not mention, in the form that selectors read. */
function asUnchanged(resource) {
    const { entry, load } = resource;
    const change = { before: entry.values, after: entry.values, before_sensitive: entry.sensitive_values };
    return new change_Change(resource, { kind: 'no-op' }, change, entry, load);
}

;// CONCATENATED MODULE: ./build/checks/blast-radius.js












const FIX = 'Avoid the replacement, or move what depends on it to a new resource first.';
/** Naming dependents takes a walk from each finding, so past this many findings they are only counted. */
const MOST_NAMED = 20;
function matching(reaches, { plan }, result) {
    const all = [...plan.resources, ...plan.unmentioned().filter(({ managed }) => managed)];
    const changeOf = (instance) => instance instanceof change_Change ? instance : asUnchanged(instance);
    return new Set(all.filter((instance) => matches(reaches, viewOf(changeOf(instance)), plan) === result));
}
const blastRadius = defineCheck({
    finds: 'a delete or replace with more than `max` dependents, or with a dependent that matches `reaches`',
    options: () => ({ max: schemas/* optional */.lqM(wholeNumber), reaches: schemas/* optional */.lqM(selectors) }),
    needsOneOf: ['max', 'reaches'],
    run({ max = Infinity, reaches }, context) {
        const targets = (result) => once(() => {
            const instances = reaches ? matching(reaches, context, result) : new Set();
            return { instances, count: context.dependents((instance) => instances.has(instance)) };
        });
        const [certain, possible] = [targets('yes'), targets('unknown')];
        let named = 0;
        const names = (change) => {
            const start = context.graph().nodeOf(change);
            const reached = [...reach([start], allEdges)].flatMap((node) => (node === start ? [] : node.instances));
            return naming(reached.filter((instance) => certain().instances.has(instance)));
        };
        const destroyed = context.plan.changes.filter(({ action }) => destroys(action));
        return judgeEach(context, (change) => {
            const total = context.dependents()(change);
            const depend = `${plural(total, 'resource depends', 'resources depend')} on it`;
            if (total > max)
                return failed(`${depend}; the rule allows ${count(max)}.`, FIX);
            const hit = certain().count(change);
            if (hit > 0)
                return failed(say `Destroying it reaches ${named++ < MOST_NAMED ? names(change) : plural(hit, 'guarded resource')}.`, FIX);
            return possible().count(change) > 0
                ? unknown('Whether one of its dependents matches `reaches` is known only after apply.')
                : passed(`${depend}.`);
        }, destroyed, 'before');
    },
});

// EXTERNAL MODULE: ./build/base/errors.js
var base_errors = __webpack_require__(942);
;// CONCATENATED MODULE: ./build/plan/expression.js


/** Blocks and expressions carry no tag, and a block may have an argument named `references`. */
function isExpression(node) {
    for (const key in node)
        if (key !== 'references' && key !== 'constant_value')
            return false;
    const { references } = node;
    return references === undefined || (Array.isArray(references) && typeof references[0] !== 'object');
}
/** Visits each expression in a block and its nested blocks. `path` is reused between visits. */
function eachExpression(node, visit, path = []) {
    if (typeof node !== 'object' || node === null)
        return;
    if (isObject(node) && isExpression(node))
        return visit(node, path);
    for (const step of Array.isArray(node) ? node.keys() : Object.keys(node)) {
        path.push(step);
        eachExpression(node[step], visit, path);
        path.pop();
    }
}
const NOT_AN_OBJECT = new Set(['each', 'count', 'path', 'self', 'terraform', 'tofu']);
/**
 * What a traversal points at in its module: `TYPE.NAME`, `data.TYPE.NAME`, `var.NAME`, `local.NAME`,
 * `module.CALL.output.NAME`, or `module.CALL.*` for the whole call.
 */
function referent(traversal) {
    const [first = '', second, third] = address_withoutKeys(traversal).split('.', 3);
    if (second === undefined || NOT_AN_OBJECT.has(first))
        return undefined;
    if (first === 'module')
        return third === undefined ? `module.${second}.*` : `module.${second}.output.${third}`;
    return first === 'data' || first === 'ephemeral' ? `${first}.${second}.${third ?? ''}` : `${first}.${second}`;
}
const extendsPath = (longer, prefix) => longer.startsWith(prefix) && (longer[prefix.length] === '.' || longer[prefix.length] === '[');
/** The referents of all expressions under the given nodes. */
function referents(...nodes) {
    const found = [];
    const collect = ({ references }) => {
        if (!Array.isArray(references))
            return;
        let previous = '';
        for (const reference of references) {
            if (typeof reference !== 'string')
                continue;
            // Each traversal is followed by its prefixes, which would turn one module output into the whole module.
            const name = extendsPath(previous, reference) ? undefined : referent(reference);
            if (name !== undefined)
                found.push(name);
            previous = reference;
        }
    };
    for (const node of nodes)
        eachExpression(node, collect);
    return found;
}

;// CONCATENATED MODULE: ./build/plan/configuration.js



/** One module of the configuration: one per call, however many instances the call has. */
class ConfigModule {
    address;
    call;
    parent;
    resources = new Map();
    children = new Map();
    outputs;
    variables;
    constructor(body, 
    /** Without keys; empty at the root. */
    address = '', 
    /** The `module` block that calls it. */
    call = {}, parent) {
        this.address = address;
        this.call = call;
        this.parent = parent;
        this.outputs = objectOf(body.outputs);
        this.variables = objectOf(body.variables);
        for (const resource of listOf(body.resources)) {
            if (isObject(resource) && typeof resource.address === 'string')
                this.resources.set(resource.address, resource);
        }
        for (const [name, call] of Object.entries(objectOf(body.module_calls))) {
            const block = objectOf(call);
            this.children.set(name, new ConfigModule(objectOf(block.module), within(address, `module.${name}`), block, this));
        }
    }
    get source() {
        return stringOf(this.call.source) ?? '';
    }
    /** Whether its code is in the user's repository, where they can edit it. */
    get isLocal() {
        return !this.parent || (this.parent.isLocal && /^\.\.?([\\/]|$)/.test(this.source));
    }
}
class Configuration {
    root;
    /** By address, parents first. */
    modules = new Map();
    providers = new Map();
    constructor(configuration) {
        this.root = new ConfigModule(objectOf(configuration.root_module));
        this.modules.set('', this.root);
        for (const module of this.modules.values()) {
            for (const child of module.children.values())
                this.modules.set(child.address, child);
        }
        for (const [key, entry] of Object.entries(objectOf(configuration.provider_config))) {
            const { name, alias, full_name, module_address, version_constraint, expressions } = objectOf(entry);
            const localName = stringOf(name) ?? key;
            this.providers.set(key, {
                label: typeof alias === 'string' ? `${localName}.${alias}` : localName,
                name: localName,
                source: stringOf(full_name)?.split('/').slice(-2).join('/'),
                module: stringOf(module_address) ?? '',
                versionConstraint: stringOf(version_constraint),
                expressions: objectOf(expressions),
            });
        }
    }
    moduleOf({ module }) {
        return this.modules.get(address_withoutKeys(module));
    }
    blockOf(instance) {
        return this.moduleOf(instance)?.resources.get(instance.local);
    }
    /** Before Terraform 1.2 an inherited provider's key names no entry, so it is looked up by name at the root. */
    providerOf(block) {
        const key = stringOf(block?.provider_config_key) ?? '';
        const own = this.providers.get(key);
        if (own && Object.keys(own.expressions).length > 0)
            return own;
        return this.providers.get(key.slice(key.lastIndexOf(':') + 1)) ?? own;
    }
    /** Tells "set from another resource" from "left for the provider to compute": both are unknown in the plan. */
    wiringOf(instance, path) {
        const expressions = objectOf(this.blockOf(instance)?.expressions);
        const module = this.moduleOf(instance);
        if (!module || Object.keys(expressions).length === 0)
            return 'unclear';
        // A nested block can be followed only if it is written out, and alone: `dynamic` ones are absent, and sets reorder.
        const enter = (node, step) => Array.isArray(node) && node.length > 1 ? undefined : member(node, step);
        const block = path.slice(0, -1).reduce(enter, expressions);
        const attribute = path.at(-1);
        return isObject(block) && !isExpression(block) && typeof attribute === 'string'
            ? wiring(member(block, attribute), module)
            : 'unclear';
    }
}
function wiring(expression, module) {
    if (expression === undefined)
        return 'unset';
    const names = referents(expression);
    if (names.length === 0)
        return member(expression, 'constant_value') === null ? 'unset' : 'unclear';
    const through = (name) => {
        if (name.startsWith('local.'))
            return 'through a local';
        if (!name.startsWith('var.'))
            return 'wired';
        return module.parent ? wiring(member(module.call.expressions, name.slice(4)), module.parent) : 'unclear';
    };
    const ways = [...new Set(names)].map(through);
    return ['wired', 'through a local'].find((way) => ways.includes(way)) ?? 'unclear';
}

;// CONCATENATED MODULE: ./build/plan/recognise.js
/** Tells users what they passed instead of a plan. Nothing here quotes the file, which may hold secrets. */
const MAKE_PLAN = 'Run `terraform plan -out=tfplan`, then `terraform show -json tfplan > plan.json`.';
const SHOW = 'Convert it with `terraform show -json FILE > plan.json` (or `tofu show -json`).';
function describeBinary(bytes) {
    const head = bytes.toString('hex', 0, 4);
    if (head === '504b0304')
        return `is a binary plan (a ZIP file), not JSON. ${SHOW}`;
    return head.startsWith('1f8b') ? 'is compressed with gzip. Unpack it with `gunzip` first.' : undefined;
}
const DOCUMENTS = [
    [['encrypted_data'], 'is an encrypted OpenTofu plan or state. Run `tofu show -json FILE > plan.json` with its key.'],
    [['remote_plan_format'], `is a pointer to a saved HCP Terraform plan. ${SHOW}`],
    [['plan_format_version'], `is HCP Terraform's redacted plan, which lacks the values that rules need. ${MAKE_PLAN}`],
    [['@level'], `is the log stream of \`terraform plan -json\`, not the plan. ${MAKE_PLAN}`],
    [['lineage'], `is a raw state file, not a plan. ${MAKE_PLAN}`],
    [['serial', 'version'], `is a raw state file, not a plan. ${MAKE_PLAN}`],
    [['verdict', 'findings'], 'is a Plan Gate report, not a plan. Pass reports to `merge` or the `reports` input.'],
];
/** For a JSON object that is not a plan. */
function describeDocument(keys) {
    const known = DOCUMENTS.find(([needed]) => needed.every((key) => keys.has(key)));
    if (known)
        return known[1];
    if (keys.has('format_version') && (keys.has('values') || keys.size === 1)) {
        return `is state, not a plan: \`terraform show -json\` was run without a plan file. ${MAKE_PLAN}`;
    }
    if (keys.size === 0)
        return `is an empty JSON object, not a plan. ${MAKE_PLAN}`;
    const missing = keys.has('format_version') ? 'planned_values' : 'format_version';
    return `is JSON but not a plan: it has no \`${missing}\`. ${MAKE_PLAN}`;
}
/** For text that is neither JSON nor a known log line. */
function describeText(text, line) {
    if (/Terraform used the selected|OpenTofu used the selected|will perform the following|No changes\.|Plan: \d/.test(text)) {
        return `is the human-readable text of a plan, not JSON. ${MAKE_PLAN}`;
    }
    if (/^\[\s*[{\]]/.test(text))
        return "is a JSON list, not a plan. If it holds plans, unpack it with `jq -c '.[]'`.";
    return (`is not a plan in JSON: line ${line} is neither JSON nor a known log line. ${MAKE_PLAN} ` +
        'With setup-terraform, set `terraform_wrapper: false`; with Terragrunt, use `--json-out-dir`.');
}

;// CONCATENATED MODULE: ./build/plan/plan.js










// Sections are only checked for their shape here: zod would copy a list of 100,000 entries.
const list = schemas/* nullish */.cl6(schemas/* custom */.IeY(Array.isArray));
const object = schemas/* nullish */.cl6(schemas/* custom */.IeY((value) => typeof value === 'object' && !Array.isArray(value)));
const envelope = schemas/* object */.Ikc({
    format_version: schemas/* string */.YjP(),
    errored: schemas/* nullish */.cl6(schemas/* boolean */.zMY()),
    complete: schemas/* nullish */.cl6(schemas/* boolean */.zMY()),
    resource_changes: list,
    resource_drift: list,
    deferred_changes: list,
    action_invocations: list,
    deferred_action_invocations: list,
    relevant_attributes: list,
    checks: list,
    variables: object,
    output_changes: object,
    planned_values: object,
    prior_state: object,
    configuration: object,
});
function parseChanges(entries, section, name, load) {
    const changes = (entries ?? []).map((entry, index) => {
        const change = parseChange(entry, load);
        if (typeof change !== 'string')
            return change;
        throw new base_errors/* GateError */.u(`${name} is not a valid plan: \`${section}[${index}]\` ${change}. ${MAKE_PLAN}`);
    });
    return changes.sort((left, right) => address_compareAddresses(left.address, right.address) || compareText(left.deposed ?? '', right.deposed ?? ''));
}
/** Each side is an object with the output as its only member, so that the name stays with the value. */
function parseOutputs(outputs, configured) {
    const parse = (name) => {
        const change = objectOf(outputs[name]);
        // Plans before Terraform 0.15 flag a sensitive output only in the configuration.
        const marked = member(member(configured, name), 'sensitive') === true ? { after_sensitive: true } : {};
        const parts = Object.entries({ ...change, ...marked }).map(([key, part]) => [key, { [name]: part }]);
        return [name, new Transition(actionOf(change) ?? { kind: 'update' }, Object.fromEntries(parts))];
    };
    return new Map(Object.keys(outputs).sort().map(parse));
}
function parseInvocation(item) {
    const entry = objectOf(item);
    return {
        address: stringOf(entry.address) ?? 'action',
        trigger: stringOf(member(entry.lifecycle_action_trigger, 'triggering_resource_address')),
        call: new Transition({ kind: 'create' }, { after: entry.config_values, after_unknown: entry.config_unknown, after_sensitive: entry.config_sensitive }),
    };
}
function parseFailedChecks(item) {
    const failed = (entry) => ['fail', 'error'].includes(stringOf(member(entry, 'status')) ?? '');
    const instances = listOf(member(item, 'instances')).filter(failed);
    return (instances.length === 0 && failed(item) ? [item] : instances).map((instance) => ({
        address: stringOf(member(member(instance, 'address'), 'to_display')) ?? 'check',
        problems: listOf(member(instance, 'problems')).map((problem) => new Value(member(problem, 'message'))),
    }));
}
function parsePlan({ sections, load }, { name, path }) {
    const parsed = envelope.safeParse(sections, { jitless: true });
    if (!parsed.success) {
        const key = String(parsed.error.issues[0]?.path[0]);
        throw new base_errors/* GateError */.u(`${name} is not a valid plan: \`${key}\` has the wrong type. ${MAKE_PLAN}`);
    }
    const raw = parsed.data;
    if (!/^[01]\.\d+$/.test(raw.format_version)) {
        const version = /^\d{1,3}(\.\d{1,3})?$/.test(raw.format_version) ? ` ${raw.format_version}` : '';
        throw new base_errors/* GateError */.u(`${name} has an unsupported plan format version${version}; this release reads 0.x and 1.x. ` +
            'Update Plan Gate, or run `terraform show -json` with a Terraform that writes 1.x.');
    }
    const entries = parseChanges(raw.resource_changes, 'resource_changes', name, load);
    const resources = entries.filter(({ managed }) => managed);
    const state = once(() => stateResources(raw.prior_state?.values, load));
    if (entries.length === 0)
        refuseStripped(stateResources(raw.planned_values, load), state(), name);
    return {
        name,
        path,
        errored: raw.errored ?? false,
        complete: raw.complete ?? undefined,
        deferred: (raw.deferred_changes?.length ?? 0) + (raw.deferred_action_invocations?.length ?? 0),
        entries,
        resources,
        changes: resources.filter(({ changed }) => changed),
        drift: parseChanges(raw.resource_drift, 'resource_drift', name, load).filter(({ managed, action }) => managed && action.kind !== 'no-op'),
        outputs: parseOutputs(raw.output_changes ?? {}, objectOf(member(raw.configuration?.root_module, 'outputs'))),
        invocations: (raw.action_invocations ?? []).map(parseInvocation),
        failedChecks: (raw.checks ?? []).flatMap(parseFailedChecks),
        relevantAttributes: (raw.relevant_attributes ?? []).map((entry) => ({
            resource: stringOf(member(entry, 'resource')) ?? '',
            attribute: stepsOf(member(entry, 'attribute')),
        })),
        variables: raw.variables ?? {},
        stateOutputs: objectOf(load(member(raw.prior_state?.values, 'outputs'))),
        configuration: once(() => new Configuration(raw.configuration ?? {})),
        state,
        unmentioned: once(() => absentFrom(entries, state())),
    };
}
function absentFrom(known, resources) {
    const addresses = new Set(known.map(({ address }) => address));
    return resources.filter(({ address }) => !addresses.has(address));
}
/** Without `resource_changes` a plan looks empty. If it plans new resources all the same, a filter removed them. */
function refuseStripped(planned, state, name) {
    if (!absentFrom(state, planned).some(({ managed }) => managed))
        return;
    throw new base_errors/* GateError */.u(`${name} plans new resources but has no \`resource_changes\`: it was filtered. ${MAKE_PLAN}`);
}
/** The managed resources in the state before the apply. */
function stateSize({ resources, unmentioned }) {
    const existing = resources.filter(({ action, deposed }) => action.kind !== 'create' && deposed === undefined);
    return existing.length + unmentioned().filter(({ managed }) => managed).length;
}

;// CONCATENATED MODULE: ./build/checks/budget.js







const budget = defineCheck({
    finds: 'more matching changes in one plan than `max`, or than `max-percent` of the state',
    options: () => ({
        max: schemas/* optional */.lqM(wholeNumber),
        'max-percent': schemas/* optional */.lqM(amount),
        'min-state': schemas/* optional */.lqM(wholeNumber),
    }),
    needsOneOf: ['max', 'max-percent'],
    run({ max = Infinity, 'max-percent': percent, 'min-state': minState = 0 }, context) {
        const { certain, possible } = selectReached(context);
        const matching = `${plural(possible.length, 'change matches', 'changes match')} the rule`;
        const size = possible.length > 0 && (percent !== undefined || minState > 0) ? stateSize(context.plan) : 0;
        const share = percent === undefined ? Infinity : (size * percent) / 100;
        const limit = size < minState ? Infinity : Math.min(max, share);
        if (possible.length <= limit)
            return [{ ...passed(`${matching}, which is within its budget.`), examined: possible.length }];
        const allowed = limit === max ? count(max) : `${String(percent)}% of the ${count(size)} resources in the state`;
        const verdict = failed(say `${matching}, which allows ${limit === 0 && max === 0 ? 'none' : allowed}: ${naming(possible)}.`, 'Split the change into smaller pull requests.');
        return [
            {
                ...qualified(verdict, certain.length > limit ? 'yes' : 'unknown'),
                covers: possible,
                examined: possible.length,
            },
        ];
    },
});

;// CONCATENATED MODULE: ./build/checks/cost.js




const cost = defineCheck({
    finds: 'a rise in monthly cost of more than `max-increase`, or than `max-percent`',
    options: () => ({ 'max-increase': schemas/* optional */.lqM(amount), 'max-percent': schemas/* optional */.lqM(amount) }),
    needsOneOf: ['max-increase', 'max-percent'],
    once: true,
    run({ 'max-increase': most = Infinity, 'max-percent': percent = Infinity }, context) {
        if (!context.cost) {
            return [unknown('There is no cost estimate to check.', 'Pass Infracost’s JSON as `cost` (`--cost`).')];
        }
        const { currency, before, after } = context.cost;
        // In cents, so that a rise of exactly the limit is within it.
        const rise = Math.round((after - before) * 100) / 100;
        const tooMuch = rise > most;
        const tooSteep = percent !== Infinity && rise > Math.round(before * percent) / 100;
        const change = `Monthly cost goes from ${money(before, currency)} to ${money(after, currency)}`;
        if (!tooMuch && !tooSteep)
            return [passed(`${change}, which is within the limit.`)];
        const limit = tooMuch ? money(most, currency) : `${percent}%`;
        return [
            failed(`${change}, a rise of ${money(rise, currency)}; the rule allows ${limit}.`, 'Choose smaller or fewer resources.'),
        ];
    },
});

;// CONCATENATED MODULE: ./build/providers/guard-rows.js
/** Attributes that block deleting their own resource. */
// prettier-ignore
const GUARD_ROWS = [
    { type: 'aws_alb', path: 'enable_deletion_protection' },
    { type: 'aws_cloudtrail_event_data_store', path: 'termination_protection_enabled', onByDefault: true },
    { type: 'aws_cloudwatch_log_group', path: 'deletion_protection_enabled' },
    { type: 'aws_cognito_user_pool', path: 'deletion_protection', on: 'ACTIVE' },
    { type: 'aws_db_instance', path: 'deletion_protection' },
    { type: 'aws_docdb_cluster', path: 'deletion_protection' },
    { type: 'aws_docdb_global_cluster', path: 'deletion_protection' },
    { type: 'aws_dsql_cluster', path: 'deletion_protection_enabled' },
    { type: 'aws_dynamodb_table', path: 'deletion_protection_enabled' },
    { type: 'aws_dynamodb_table', path: 'replica[*].deletion_protection_enabled', each: 'region_name' },
    { type: 'aws_dynamodb_table_replica', path: 'deletion_protection_enabled' },
    { type: 'aws_eks_cluster', path: 'deletion_protection' },
    { type: 'aws_emr_cluster', path: 'termination_protection' },
    { type: 'aws_instance', path: 'disable_api_termination' },
    { type: 'aws_lb', path: 'enable_deletion_protection' },
    { type: 'aws_neptune_cluster', path: 'deletion_protection' },
    { type: 'aws_neptune_global_cluster', path: 'deletion_protection' },
    { type: 'aws_neptunegraph_graph', path: 'deletion_protection', onByDefault: true },
    { type: 'aws_networkfirewall_firewall', path: 'delete_protection' },
    { type: 'aws_pinpointsmsvoicev2_phone_number', path: 'deletion_protection_enabled' },
    { type: 'aws_pinpointsmsvoicev2_pool', path: 'deletion_protection_enabled' },
    { type: 'aws_pinpointsmsvoicev2_sender_id', path: 'deletion_protection_enabled' },
    { type: 'aws_qldb_ledger', path: 'deletion_protection', onByDefault: true },
    { type: 'aws_rds_cluster', path: 'deletion_protection' },
    { type: 'aws_rds_global_cluster', path: 'deletion_protection' },
    { type: 'aws_route53_resolver_firewall_rule_group_association', path: 'mutation_protection', on: 'ENABLED' },
    { type: 'aws_verifiedpermissions_policy_store', path: 'deletion_protection', on: 'ENABLED' },
    { type: 'awscc_cognito_user_pool', path: 'deletion_protection', on: 'ACTIVE' },
    { type: 'awscc_dynamodb_table', path: 'deletion_protection_enabled' },
    { type: 'awscc_neptune_db_cluster', path: 'deletion_protection' },
    { type: 'awscc_rds_db_cluster', path: 'deletion_protection' },
    { type: 'awscc_rds_db_instance', path: 'deletion_protection' },
    { type: 'awscc_rds_global_cluster', path: 'deletion_protection' },
    { type: 'google_active_directory_domain', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_alloydb_cluster', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_bigquery_table', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_bigtable_authorized_view', path: 'deletion_protection', on: 'PROTECTED' },
    { type: 'google_bigtable_instance', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_bigtable_logical_view', path: 'deletion_protection' },
    { type: 'google_bigtable_materialized_view', path: 'deletion_protection' },
    { type: 'google_bigtable_table', path: 'deletion_protection', on: 'PROTECTED' },
    { type: 'google_chronicle_environment', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_cloud_run_v2_job', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_cloud_run_v2_service', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_cloud_run_v2_worker_pool', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_compute_instance', path: 'deletion_protection' },
    { type: 'google_compute_instance_from_template', path: 'deletion_protection' },
    { type: 'google_compute_storage_pool', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_container_cluster', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_dataproc_metastore_federation', path: 'deletion_protection', terraformOnly: true },
    { type: 'google_dataproc_metastore_service', path: 'deletion_protection' },
    { type: 'google_filestore_instance', path: 'deletion_protection_enabled' },
    { type: 'google_firestore_database', path: 'delete_protection_state', on: 'DELETE_PROTECTION_ENABLED' },
    { type: 'google_folder', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_memcache_instance', path: 'deletion_protection', terraformOnly: true },
    { type: 'google_memorystore_instance', path: 'deletion_protection_enabled', onByDefault: true },
    { type: 'google_oracle_database_autonomous_database', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_oracle_database_cloud_exadata_infrastructure', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_oracle_database_cloud_vm_cluster', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_oracle_database_db_system', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_oracle_database_exadb_vm_cluster', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_oracle_database_exascale_db_storage_vault', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_oracle_database_goldengate_connection', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_oracle_database_goldengate_connection_assignment', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_oracle_database_goldengate_deployment', path: 'deletion_policy', on: 'PREVENT', onByDefault: true, terraformOnly: true },
    { type: 'google_oracle_database_odb_network', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_oracle_database_odb_subnet', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_privateca_certificate_authority', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_project', path: 'deletion_policy', on: 'PREVENT', onByDefault: true, terraformOnly: true },
    { type: 'google_redis_cluster', path: 'deletion_protection_enabled', onByDefault: true },
    { type: 'google_redis_instance', path: 'deletion_protection', terraformOnly: true },
    { type: 'google_secret_manager_regional_secret', path: 'deletion_protection', terraformOnly: true },
    { type: 'google_secret_manager_secret', path: 'deletion_protection', terraformOnly: true },
    { type: 'google_secure_source_manager_instance', path: 'deletion_policy', on: 'PREVENT', onByDefault: true, terraformOnly: true },
    { type: 'google_secure_source_manager_repository', path: 'deletion_policy', on: 'PREVENT', onByDefault: true, terraformOnly: true },
    { type: 'google_spanner_database', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_spanner_database', path: 'enable_drop_protection' },
    { type: 'google_sql_database_instance', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_sql_database_instance', path: 'settings[*].deletion_protection_enabled' },
    { type: 'google_storage_batch_operations_job', path: 'delete_protection', onByDefault: true, terraformOnly: true },
    { type: 'google_workbench_instance', path: 'enable_deletion_protection' },
    { type: 'google_workflows_workflow', path: 'deletion_protection', onByDefault: true, terraformOnly: true },
];

;// CONCATENATED MODULE: ./build/providers/guards.js




const ROWS = groupBy(GUARD_ROWS, ({ type }) => type);
/** Google added this to most types. It counts as protection, but is never demanded. */
const GENERIC_GUARD = {
    type: 'google_*',
    path: 'deletion_policy',
    on: 'PREVENT',
    terraformOnly: true,
};
/** This type accepts `deletion_policy` and ignores it. */
const IGNORES_GENERIC_GUARD = 'google_compute_instance_group_manager';
const rowsOf = memoize((type) => {
    const rows = ROWS.get(type) ?? [];
    const generic = type.startsWith('google_') && type !== IGNORES_GENERIC_GUARD;
    return generic && !rows.some(({ path }) => path === GENERIC_GUARD.path) ? [...rows, GENERIC_GUARD] : rows;
});
function isOn(row, value, change, plan) {
    if (value.kind !== 'unknown')
        return truth(String(value.scalar) === (row.on ?? 'true'));
    // Some guards are unknown on create merely because nobody set them.
    const unset = plan.configuration().wiringOf(change, value.path) === 'unset';
    return unset ? truth(row.onByDefault === true) : 'unknown';
}
/** The guards on one side of a change. One that this provider version lacks is left out. */
function guardsOf(change, side, plan) {
    return rowsOf(change.type).flatMap((row) => change[side]
        .select(parsePath(row.path) ?? [])
        .filter(({ kind }) => kind !== 'absent')
        .map((value) => ({
        row,
        id: row.path + (row.each === undefined ? '' : (value.parent?.get(row.each).canonical() ?? '')),
        value,
        on: isOn(row, value, change, plan),
    })));
}

;// CONCATENATED MODULE: ./build/checks/deletion-protection.js






const setting = ({ value, row }) => say `${pathOf(value)} to ${code(row.on ?? 'true')}`;
/** Each group needs one guard that is on. */
function needing(groups, problem, fix) {
    const isOn = (group) => some(group, ({ on }) => on);
    const holds = every(groups, isOn);
    if (holds === 'yes')
        return passed('Its deletion protection is on.');
    const lacking = groups
        .filter((group) => isOn(group) === holds)
        .map((group) => group.filter((guard) => guard.on === holds && (guard.row !== GENERIC_GUARD || group.length === 1)));
    const facts = lacking
        .flat()
        .map(({ value }) => say `${pathOf(value)} is ${value.kind === 'unknown' && holds === 'no' ? 'not set' : value}`);
    if (holds === 'unknown')
        return unknown(say `Deletion protection cannot be checked: ${listing(facts)}.`);
    const settings = listing(lacking.map((group) => listing(group.map(setting), 'or')));
    return failed(say `${problem}: ${listing(facts)}.`, fix(settings));
}
function always(guards) {
    if (guards.every(({ row }) => row === GENERIC_GUARD))
        return undefined;
    const own = guards.filter(({ row }) => row.each === undefined);
    const parts = guards.filter(({ row }) => row.each !== undefined).map((guard) => [guard]);
    return needing(own.length > 0 ? [own, ...parts] : parts, 'Deletion protection is off', (settings) => say `Set ${settings}.`);
}
function both(guards) {
    const sides = [guards.filter(({ row }) => row.terraformOnly), guards.filter(({ row }) => !row.terraformOnly)];
    if (!sides.every((side) => side.some(({ row }) => row !== GENERIC_GUARD)))
        return undefined;
    const problem = 'It needs one guard against Terraform and one against the console and the API';
    return needing(sides, problem, (settings) => say `Set ${settings}.`);
}
function kept(before, after) {
    const wasOn = new Set(before.filter(({ on }) => on === 'yes').map(({ id }) => id));
    if (wasOn.size === 0)
        return before.some(({ row }) => row !== GENERIC_GUARD) ? passed('It had no guard on.') : undefined;
    // One Terraform-side guard can take over from another, but not from the cloud's own.
    const standIns = after.filter(({ row, on }) => row.terraformOnly && on === 'yes');
    const groups = after
        .filter(({ id }) => wasOn.has(id))
        .map((guard) => (guard.row.terraformOnly ? [guard, ...standIns] : [guard]));
    return needing(groups, 'This change turns deletion protection off', (settings) => say `Set ${settings} again.`);
}
const deletionProtection = defineCheck({
    finds: 'a deletion guard that is off, or that this change turns off',
    options: () => ({ require: schemas/* optional */.lqM(schemas/* enum */.k5n(['always', 'kept', 'both'])) }),
    strict: ({ require }) => require === 'kept',
    run: ({ require }, context) => judgeEach(context, (change) => {
        if (!change.remains)
            return undefined;
        const after = guardsOf(change, 'after', context.plan);
        if (require === 'kept')
            return kept(guardsOf(change, 'before', context.plan), after);
        return require === 'both' ? both(after) : always(after);
    }, inScope(context), 
    // Otherwise one change could drop both the guard and the tag that the rule selects on.
    require === 'kept' ? 'before' : 'after'),
});

;// CONCATENATED MODULE: ./build/providers/hazard-rows.js
/** Settings of stateful types that make a delete lose more, or harder to undo. */
// prettier-ignore
const HAZARD_ROWS = [
    { type: 'aws_acmpca_certificate_authority', path: 'permanent_deletion_time_in_days', effect: 'short-recovery', below: 30 },
    { type: 'aws_athena_database', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'aws_backup_vault', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'aws_datazone_domain', path: 'skip_deletion_check', effect: 'contents', value: true },
    { type: 'aws_db_instance', path: 'backup_retention_period', effect: 'backups', value: 0, retention: true },
    { type: 'aws_db_instance', path: 'delete_automated_backups', effect: 'backups', value: true, byDefault: true },
    { type: 'aws_db_instance', path: 'skip_final_snapshot', effect: 'no-final-backup', value: true },
    { type: 'aws_docdb_cluster', path: 'skip_final_snapshot', effect: 'no-final-backup', value: true },
    { type: 'aws_docdb_cluster', path: 'backup_retention_period', effect: 'backups', value: 0, retention: true },
    { type: 'aws_dsql_cluster', path: 'force_destroy', effect: 'overrides-guard', value: true },
    { type: 'aws_dx_lag', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'aws_ebs_volume', path: 'final_snapshot', effect: 'no-final-backup', unset: true },
    { type: 'aws_ecr_repository', path: 'force_delete', effect: 'contents', value: true },
    { type: 'aws_ecrpublic_repository', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'aws_elasticache_cluster', path: 'final_snapshot_identifier', effect: 'no-final-backup', unset: true },
    { type: 'aws_elasticache_cluster', path: 'snapshot_retention_limit', effect: 'backups', value: 0, retention: true },
    { type: 'aws_elasticache_replication_group', path: 'final_snapshot_identifier', effect: 'no-final-backup', unset: true },
    { type: 'aws_elasticache_replication_group', path: 'snapshot_retention_limit', effect: 'backups', value: 0, retention: true },
    { type: 'aws_elasticache_serverless_cache', path: 'snapshot_retention_limit', effect: 'backups', value: 0, retention: true },
    { type: 'aws_fsx_lustre_file_system', path: 'automatic_backup_retention_days', effect: 'backups', value: 0, retention: true },
    { type: 'aws_fsx_lustre_file_system', path: 'skip_final_backup', effect: 'no-final-backup', value: true, byDefault: true },
    { type: 'aws_fsx_ontap_file_system', path: 'automatic_backup_retention_days', effect: 'backups', value: 0, retention: true },
    { type: 'aws_fsx_ontap_volume', path: 'bypass_snaplock_enterprise_retention', effect: 'overrides-guard', value: true },
    { type: 'aws_fsx_ontap_volume', path: 'skip_final_backup', effect: 'no-final-backup', value: true },
    { type: 'aws_fsx_openzfs_file_system', path: 'automatic_backup_retention_days', effect: 'backups', value: 0, retention: true },
    { type: 'aws_fsx_openzfs_file_system', path: 'delete_options', effect: 'contents', value: 'DELETE_CHILD_VOLUMES_AND_SNAPSHOTS' },
    { type: 'aws_fsx_openzfs_file_system', path: 'skip_final_backup', effect: 'no-final-backup', value: true },
    { type: 'aws_fsx_openzfs_volume', path: 'delete_volume_options', effect: 'contents', value: 'DELETE_CHILD_VOLUMES_AND_SNAPSHOTS' },
    { type: 'aws_fsx_windows_file_system', path: 'automatic_backup_retention_days', effect: 'backups', value: 0, retention: true },
    { type: 'aws_fsx_windows_file_system', path: 'skip_final_backup', effect: 'no-final-backup', value: true },
    { type: 'aws_kms_external_key', path: 'deletion_window_in_days', effect: 'short-recovery', below: 30 },
    { type: 'aws_kms_key', path: 'deletion_window_in_days', effect: 'short-recovery', below: 30 },
    { type: 'aws_kms_replica_external_key', path: 'deletion_window_in_days', effect: 'short-recovery', below: 30 },
    { type: 'aws_kms_replica_key', path: 'deletion_window_in_days', effect: 'short-recovery', below: 30 },
    { type: 'aws_lightsail_bucket', path: 'force_delete', effect: 'contents', value: true },
    { type: 'aws_lightsail_database', path: 'backup_retention_enabled', effect: 'backups', value: false },
    { type: 'aws_lightsail_database', path: 'skip_final_snapshot', effect: 'no-final-backup', value: true },
    { type: 'aws_memorydb_cluster', path: 'final_snapshot_name', effect: 'no-final-backup', unset: true },
    { type: 'aws_memorydb_cluster', path: 'snapshot_retention_limit', effect: 'backups', value: 0, retention: true },
    { type: 'aws_neptune_cluster', path: 'skip_final_snapshot', effect: 'no-final-backup', value: true },
    { type: 'aws_neptune_cluster', path: 'backup_retention_period', effect: 'backups', value: 0, retention: true },
    { type: 'aws_organizations_account', path: 'close_on_deletion', effect: 'real-delete', value: true },
    { type: 'aws_paymentcryptography_key', path: 'deletion_window_in_days', effect: 'short-recovery', below: 7 },
    { type: 'aws_rds_cluster', path: 'delete_automated_backups', effect: 'backups', value: true, byDefault: true },
    { type: 'aws_rds_cluster', path: 'skip_final_snapshot', effect: 'no-final-backup', value: true },
    { type: 'aws_rds_cluster', path: 'backup_retention_period', effect: 'backups', value: 0, retention: true },
    { type: 'aws_redshift_cluster', path: 'automated_snapshot_retention_period', effect: 'backups', value: 0, retention: true },
    { type: 'aws_redshift_cluster', path: 'skip_final_snapshot', effect: 'no-final-backup', value: true },
    { type: 'aws_route53_zone', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'aws_s3_bucket', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'aws_s3_directory_bucket', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'aws_s3tables_table_bucket', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'aws_s3vectors_vector_bucket', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'aws_sagemaker_domain', path: 'retention_policy[*].home_efs_file_system', effect: 'contents', value: 'Delete' },
    { type: 'aws_secretsmanager_secret', path: 'recovery_window_in_days', effect: 'short-recovery', value: 0 },
    { type: 'aws_vpc_ipam', path: 'cascade', effect: 'contents', value: true },
    { type: 'aws_vpc_ipam_pool', path: 'cascade', effect: 'contents', value: true },
    { type: 'aws_workmail_organization', path: 'delete_directory', effect: 'contents', value: true },
    { type: 'aws_workmail_organization', path: 'delete_identity_center_application', effect: 'contents', value: true },
    { type: 'azurerm_app_configuration', path: 'purge_protection_enabled', effect: 'short-recovery', unset: true },
    { type: 'azurerm_app_configuration', path: 'soft_delete_retention_days', effect: 'short-recovery', below: 7 },
    { type: 'azurerm_data_protection_backup_vault', path: 'soft_delete', effect: 'short-recovery', value: 'Off' },
    { type: 'azurerm_key_vault', path: 'purge_protection_enabled', effect: 'short-recovery', unset: true },
    { type: 'azurerm_key_vault', path: 'soft_delete_retention_days', effect: 'short-recovery', below: 90 },
    { type: 'azurerm_key_vault_managed_hardware_security_module', path: 'purge_protection_enabled', effect: 'short-recovery', unset: true },
    { type: 'azurerm_key_vault_managed_hardware_security_module', path: 'soft_delete_retention_days', effect: 'short-recovery', below: 90 },
    { type: 'azurerm_mysql_flexible_server', path: 'backup_retention_days', effect: 'backups', value: 0, retention: true },
    { type: 'azurerm_postgresql_flexible_server', path: 'backup_retention_days', effect: 'backups', value: 0, retention: true },
    { type: 'azurerm_recovery_services_vault', path: 'soft_delete_enabled', effect: 'short-recovery', value: false },
    { type: 'azurerm_storage_account', path: 'blob_properties[*].delete_retention_policy[*].permanent_delete_enabled', effect: 'short-recovery', value: true },
    { type: 'google_alloydb_cluster', path: 'deletion_policy', effect: 'contents', value: 'FORCE' },
    { type: 'google_apigee_organization', path: 'retention', effect: 'short-recovery', value: 'MINIMUM' },
    { type: 'google_backup_dr_backup_vault', path: 'force_delete', effect: 'overrides-guard', value: true },
    { type: 'google_backup_dr_backup_vault', path: 'ignore_backup_plan_references', effect: 'overrides-guard', value: true },
    { type: 'google_backup_dr_backup_vault', path: 'ignore_inactive_datasources', effect: 'overrides-guard', value: true },
    { type: 'google_bigquery_dataset', path: 'delete_contents_on_destroy', effect: 'contents', value: true },
    { type: 'google_bigtable_instance', path: 'force_destroy', effect: 'backups', value: true },
    { type: 'google_chronicle_data_table', path: 'deletion_policy', effect: 'contents', value: 'FORCE' },
    { type: 'google_compute_disk', path: 'create_snapshot_before_destroy', effect: 'no-final-backup', unset: true },
    { type: 'google_compute_region_disk', path: 'create_snapshot_before_destroy', effect: 'no-final-backup', unset: true },
    { type: 'google_config_deployment', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'google_dataform_repository', path: 'deletion_policy', effect: 'contents', value: 'FORCE' },
    { type: 'google_dns_managed_zone', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'google_firestore_database', path: 'deletion_policy', effect: 'real-delete', value: 'DELETE' },
    { type: 'google_kms_crypto_key', path: 'destroy_scheduled_duration', effect: 'short-recovery', below: 2592000 },
    { type: 'google_looker_instance', path: 'deletion_policy', effect: 'contents', value: 'FORCE' },
    { type: 'google_netapp_volume', path: 'deletion_policy', effect: 'contents', value: 'FORCE' },
    { type: 'google_privateca_certificate_authority', path: 'ignore_active_certificates_on_deletion', effect: 'overrides-guard', value: true },
    { type: 'google_privateca_certificate_authority', path: 'skip_grace_period', effect: 'short-recovery', value: true },
    { type: 'google_project', path: 'deletion_policy', effect: 'real-delete', value: 'DELETE' },
    { type: 'google_secret_manager_regional_secret', path: 'version_destroy_ttl', effect: 'short-recovery', unset: true },
    { type: 'google_secret_manager_secret', path: 'version_destroy_ttl', effect: 'short-recovery', unset: true },
    { type: 'google_secure_source_manager_instance', path: 'deletion_policy', effect: 'real-delete', value: 'DELETE' },
    { type: 'google_secure_source_manager_repository', path: 'deletion_policy', effect: 'real-delete', value: 'DELETE' },
    { type: 'google_spanner_instance', path: 'force_destroy', effect: 'backups', value: true },
    { type: 'google_sql_database_instance', path: 'settings[*].backup_configuration[*].enabled', effect: 'backups', value: false },
    { type: 'google_sql_database_instance', path: 'settings[*].final_backup_config[*].enabled', effect: 'no-final-backup', value: false },
    { type: 'google_sql_database_instance', path: 'settings[*].retain_backups_on_delete', effect: 'backups', unset: true },
    { type: 'google_sql_database_instance', path: 'settings[*].backup_configuration[*].backup_retention_settings[*].retained_backups', effect: 'backups', value: 0, retention: true },
    { type: 'google_storage_bucket', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'google_storage_bucket', path: 'soft_delete_policy[*].retention_duration_seconds', effect: 'short-recovery', value: 0 },
    { type: 'google_storage_folder', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'google_vertex_ai_feature_online_store', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'google_vertex_ai_featurestore', path: 'force_destroy', effect: 'contents', value: true },
    { type: 'google_vmwareengine_private_cloud', path: 'deletion_delay_hours', effect: 'short-recovery', value: 0 },
];

;// CONCATENATED MODULE: ./build/providers/hazards.js


const hazards_ROWS = groupBy(HAZARD_ROWS, ({ type }) => type);
const hazardsOf = (type) => hazards_ROWS.get(type) ?? [];
const EFFECTS = {
    contents: 'a delete takes its contents with it',
    backups: 'its backups are off, or are lost with it',
    'no-final-backup': 'a delete takes no final backup',
    'short-recovery': 'there is less time, or none, to undo a delete',
    'overrides-guard': 'a delete overrides its protection',
    'real-delete': 'a delete really deletes it',
};
function isDangerous(row, value) {
    if (value.kind === 'unknown' || value.kind === 'absent')
        return false;
    if (row.unset)
        return value.blank || value.scalar === false;
    // Durations are strings such as "86400s".
    if (row.below !== undefined)
        return parseFloat(String(value.scalar)) < row.below;
    return [value, ...value.children()].some(({ scalar }) => scalar === row.value);
}

;// CONCATENATED MODULE: ./build/checks/destroy-hazards.js






function turnedOn(row, change) {
    return change.after.select(parsePath(row.path) ?? []).flatMap((after) => {
        const before = change.before.at(after.path);
        // A new resource has not chosen what is only the default, nor has one whose provider just gained the attribute.
        const isDefault = row.byDefault || (row.unset && before.kind === 'absent');
        const isNew = before.missing;
        if (isDangerous(row, after) && !isDangerous(row, before) && !(isNew && isDefault)) {
            const fact = isNew ? say `is ${after}` : say `changes from ${before} to ${after}`;
            return say `${pathOf(after)} ${fact}, so ${EFFECTS[row.effect]}.`;
        }
        const isCut = row.retention && (after.number ?? NaN) < (before.number ?? NaN);
        return isCut ? say `${pathOf(after)} is cut from ${before} to ${after}, so older backups are deleted.` : [];
    });
}
/** A delete obeys the values from before the change. */
function inEffect(row, { before }) {
    return before
        .select(parsePath(row.path) ?? [])
        .filter((value) => isDangerous(row, value))
        .map((value) => say `It is destroyed while ${pathOf(value)} is ${value}, so ${EFFECTS[row.effect]}.`);
}
const destroyHazards = defineCheck({
    finds: 'a setting that makes a delete lose more, when it is turned on or when a delete would obey it; and a cut in backup retention',
    options: () => ({}),
    run: (_, context) => judgeEach(context, (change) => {
        const rows = hazardsOf(change.type);
        if (rows.length === 0)
            return undefined;
        const obeyed = destroys(change.action) ? rows.flatMap((row) => inEffect(row, change)) : [];
        const problems = [...obeyed, ...rows.flatMap((row) => turnedOn(row, change))];
        if (problems.length === 0)
            return passed('No hazard is turned on.');
        const fix = obeyed.length > 0
            ? 'Take a backup first, or apply the safe setting before the delete.'
            : 'Keep the safe setting, unless the data is disposable.';
        return failed(sentences(problems), fix);
    }),
});

;// CONCATENATED MODULE: ./build/providers/mirrors.js

// prettier-ignore
const mirrors_ROWS = [
    ['aws_instance', 'ebs_block_device', 'aws_volume_attachment', 'instance_id', 'many'],
    ['aws_iam_role', 'managed_policy_arns', 'aws_iam_role_policy_attachment', 'role', 'many'],
    ['aws_iam_role', 'inline_policy', 'aws_iam_role_policy', 'role', 'many'],
    ['aws_route_table', 'route', 'aws_route', 'route_table_id', 'many'],
    ['aws_security_group', 'ingress', 'aws_security_group_rule', 'security_group_id', 'many'],
    ['aws_security_group', 'ingress', 'aws_vpc_security_group_ingress_rule', 'security_group_id', 'many'],
    ['aws_security_group', 'egress', 'aws_security_group_rule', 'security_group_id', 'many'],
    ['aws_security_group', 'egress', 'aws_vpc_security_group_egress_rule', 'security_group_id', 'many'],
    ['aws_s3_bucket', 'policy', 'aws_s3_bucket_policy', 'bucket', 'one'],
    ['aws_s3_bucket', 'versioning', 'aws_s3_bucket_versioning', 'bucket', 'one'],
    ['aws_s3_bucket', 'logging', 'aws_s3_bucket_logging', 'bucket', 'one'],
    ['aws_s3_bucket', 'cors_rule', 'aws_s3_bucket_cors_configuration', 'bucket', 'one'],
    ['aws_s3_bucket', 'lifecycle_rule', 'aws_s3_bucket_lifecycle_configuration', 'bucket', 'one'],
    ['aws_s3_bucket', 'server_side_encryption_configuration', 'aws_s3_bucket_server_side_encryption_configuration', 'bucket', 'one'],
    ['aws_sns_topic', 'policy', 'aws_sns_topic_policy', 'arn', 'one'],
    ['aws_sqs_queue', 'policy', 'aws_sqs_queue_policy', 'queue_url', 'one'],
];
/**
 * A refresh shows on one resource what Terraform itself did through another, which is not drift. A single source
 * reports its own drift. A list is excused only as it first fills, so a rule added by hand later is still found.
 */
function mirrorsIn(resources) {
    const sourcesOf = memoize(([, , source, link]) => groupBy(resources.filter(({ type }) => type === source), ({ before }) => before.get(link).string));
    return ({ type, before }, attribute) => mirrors_ROWS.some((row) => {
        const [ownType, name, , , holds] = row;
        const id = ownType === type && name === attribute.step ? before.get('id').string : undefined;
        const sources = id === undefined ? 0 : (sourcesOf(row).get(id)?.length ?? 0);
        return sources > 0 && (holds === 'one' || (before.get(name).blank && attribute.steps().length <= sources));
    });
}

;// CONCATENATED MODULE: ./build/providers/ticking.js
/** Attributes that change by themselves. They are not drift, and an approval does not depend on them. */
const ANY_TYPE = new Set([
    'etag',
    'latest_restorable_time',
    'earliest_restorable_time',
    'earliest_restore_date',
    'earliest_version_time',
    'last_modified',
    'last_modified_date',
    'last_modified_time',
    'last_updated_date',
    'last_updated_time',
    'update_time',
    'updated_at',
    'pushed_at',
    'resource_version',
    'label_fingerprint',
    'metadata_fingerprint',
    'tags_fingerprint',
]);
const BY_TYPE = new Map([
    ['aws_efs_file_system', ['size_in_bytes']],
    ['aws_iam_policy', ['attachment_count']],
    ['aws_iam_role', ['role_last_used']],
    ['google_bigquery_table', ['num_bytes', 'num_long_term_bytes', 'num_rows']],
    ['google_sql_database_instance', ['version', 'available_maintenance_versions']],
    ['google_storage_bucket', ['updated']],
]);
/** Maps whose keys are the user's own words, whatever they look like. */
const USER_MAPS = /(^|_)(tags|labels|annotations|variables|triggers)(_|$)|^(data|input|environment|app_settings)$/;
function isTicking(type, path) {
    const name = path.at(-1);
    if (typeof name !== 'string' || !(ANY_TYPE.has(name) || BY_TYPE.get(type)?.includes(name)))
        return false;
    // On an uploaded object, the etag is the content's hash.
    if (name === 'etag' && /^aws_s3_(bucket_)?object$/.test(type))
        return false;
    return !path.slice(0, -1).some((step) => USER_MAPS.test(String(step)));
}

;// CONCATENATED MODULE: ./build/providers/drift.js



/** Reads the refreshed values that really differ from the stored ones: not ticking, mirrored, emptied or reformatted. */
function driftReader(resources) {
    const isMirrored = mirrorsIn(resources);
    return (change, ignore = []) => differing(change, ignore).filter(({ path }) => !isMirrored(change, change.after.at(path.slice(0, 1))));
}
function differing(change, ignore) {
    const within = (before, after) => before.differingSteps(after).flatMap((step) => {
        const [was, is] = [before.get(step), after.get(step)];
        const { path } = is;
        const ignored = ignore.some((pattern) => pattern.length <= path.length && overlaps(pattern, path));
        if (ignored || isTicking(change.type, path) || was.decoded().equals(is.decoded()) === 'yes')
            return [];
        const bothMaps = [was, is].every((side) => side.kind === 'object' || side.blank);
        const likeLists = was.kind === 'list' && is.kind === 'list' && was.steps().length === is.steps().length;
        return bothMaps || likeLists ? within(was, is) : [is];
    });
    return within(change.before, change.after);
}

;// CONCATENATED MODULE: ./build/checks/drift.js









/** Whether the plan acts on a drifted path of a resource, or feeds it into another change. */
function relevanceIn(plan) {
    const planned = new Map(plan.changes.map((change) => [change.address, change]));
    const used = groupBy(plan.relevantAttributes, ({ resource }) => resource);
    return ({ address }, path) => {
        const change = planned.get(address);
        if (change && change.before.at(path).equals(change.after.at(path)) !== 'yes')
            return true;
        const uses = address_coveringAddresses(address).flatMap((covering) => used.get(covering) ?? []);
        return uses.some(({ attribute }) => overlaps(attribute, path));
    };
}
const drift = defineCheck({
    finds: 'changes made outside Terraform',
    options: () => ({ relevant: schemas/* optional */.lqM(schemas/* boolean */.zMY()), ignore: schemas/* optional */.lqM(oneOrMore(attributePath)) }),
    run({ relevant = false, ignore = [] }, context) {
        const driftedValues = driftReader(context.plan.resources);
        const bearsOnPlan = once(() => relevanceIn(context.plan));
        return judgeEach(context, (change) => {
            const counts = (path) => !relevant || bearsOnPlan()(change, path);
            if (!change.remains) {
                const fix = 'Find out who deleted it. Then apply to create it again, or remove its block.';
                return counts([])
                    ? failed('It was deleted outside Terraform.', fix)
                    : passed('It is gone, and this plan does not use it.');
            }
            const drifted = driftedValues(change, ignore).filter(({ path }) => counts(path));
            if (drifted.length === 0)
                return passed('Nothing that the rule looks at changed.');
            return failed(say `${listing(drifted.map(pathOf))} changed outside Terraform.`, 'Put the change into the configuration, or apply to undo it. List an attribute that changes by itself under the rule’s `ignore`.');
        }, context.plan.drift);
    },
});

;// CONCATENATED MODULE: ./build/checks/failed-checks.js



const failedChecks = defineCheck({
    finds: 'a Terraform `check` block or condition that failed while planning',
    options: () => ({}),
    run: (_, context) => context.plan.failedChecks
        .filter(({ address }) => reachesBlock(context, context.plan, address))
        .map(({ address, problems }) => ({
        ...failed(say `Terraform’s own check failed${problems.length > 0 ? say `: ${listing(problems)}` : ''}.`, 'Mend what it asserts.'),
        address,
    })),
});

;// CONCATENATED MODULE: ./build/providers/secret-names.js
const SECRET_WORD = /^(?:.*(?:password|passwd|passphrase|apikey|secretkey)|pwd|pass|secrets?|token|credentials?|authorization)$/;
/** `KIND_key` is a secret for these kinds, and a name or an id for the others: `kms_key`, `hash_key`, `public_key`. */
const SECRET_KEYS = new Set('access account admin api app application auth client encryption license master primary private secondary shared signing storage'.split(' '));
/** A name that ends in one of these is about a secret, not the secret itself. */
const ABOUT = new Set(('algorithm arn arns authentication config configuration count date days enabled endpoint expiration expiry file format ' +
    'header id ids identifier issuer length lifetime method mode name names namespace path permissions policy prefix ' +
    'provider ref region requirements rotation scopes size source status ttl type types units uri url user username validation validity version').split(' '));
function wordsOf(name) {
    const spaced = name.slice(-200).replace(/([a-z\d])([A-Z])/g, '$1 $2');
    return spaced
        .toLowerCase()
        .split(/[^a-z]+/)
        .filter(Boolean);
}
const isAboutSecret = (name) => ABOUT.has(wordsOf(name).at(-1) ?? '');
/** Whether an attribute, a map key or an environment variable is named like a secret. */
function looksSecret(name) {
    if (!/pass|pwd|secret|token|cred|auth|key|conn/i.test(name) || isAboutSecret(name))
        return false;
    const words = wordsOf(name);
    const isSecret = (word, at) => SECRET_WORD.test(word) ||
        (word === 'key' && SECRET_KEYS.has(words[at - 1] ?? '')) ||
        (word === 'string' && words[at - 1] === 'connection');
    // In an environment variable, any `_KEY` is likely to be one.
    return words.some(isSecret) || /^[A-Z\d_]+(?<!PUBLIC|PARTITION|SORT|KMS)_KEY$/.test(name);
}
/** Whether a provider's argument holds a credential. Some, like Google's `credentials`, also take a file's path. */
const isProviderCredential = (name, text) => text !== '' &&
    looksSecret(name) &&
    !/^[~.]{0,2}\/[\w./-]*\.\w+$|^~\/|^[\w./\\:-]+\.(json|pem|key|p12|pfx)$/.test(text);

;// CONCATENATED MODULE: ./build/checks/hardcoded-secrets.js









/** Stand-ins for local emulators open nothing. */
const isPlaceholder = (text) => /^(|test|mock[_-].*)$/.test(text);
const holdsText = (value) => value.string === undefined ? value.children().some(holdsText) : !isPlaceholder(value.string);
function hardcoded_secrets_judge(address, expressions, isSecret) {
    const paths = [];
    eachExpression(expressions, ({ constant_value: constant, references }, path) => {
        if (constant === undefined || references !== undefined || (typeof constant !== 'string' && !isObject(constant)))
            return;
        const literal = new Value(constant);
        if (isSecret(path, literal) && holdsText(literal))
            paths.push(formatPath(path));
    });
    if (paths.length === 0)
        return { ...passed('No secret is written out in it.'), address };
    const message = say `${listing(paths.map(code))} ${paths.length > 1 ? 'are secrets' : 'is a secret'} written out in the configuration.`;
    return {
        ...failed(message, 'Rotate it, as it is in git history, and pass it in from a secret store or the environment.'),
        address,
    };
}
function inResources(context) {
    const { plan } = context;
    const configuration = plan.configuration();
    const seen = new Set();
    return plan.resources.flatMap((change) => {
        const block = change.remains && change.hasSensitive ? configuration.blockOf(change) : undefined;
        if (!block || seen.has(block) || reaches(context, viewOf(change), plan) !== 'yes')
            return [];
        seen.add(block);
        // Blocks of a set are reordered in the plan, and one secret marks the whole set: the mark must be on the attribute.
        const isSecret = (path) => {
            const value = change.after.at(path);
            return value.sensitive && !value.parent?.sensitive;
        };
        return hardcoded_secrets_judge(blockAddress(change), block.expressions, isSecret);
    });
}
function inModuleCalls(context) {
    const calls = [...context.plan.configuration().modules.values()].filter(({ parent }) => parent?.isLocal);
    return calls
        .filter(({ address }) => reachesBlock(context, context.plan, address))
        .map(({ address, call, variables }) => hardcoded_secrets_judge(address, call.expressions, ([name = '']) => member(member(variables, name), 'sensitive') === true));
}
function inProviders(context) {
    return [...context.plan.configuration().providers.values()].flatMap(({ label, name, source, expressions }) => {
        const address = `provider.${label}`;
        if (!reachesBlock(context, context.plan, address, source ?? name))
            return [];
        return hardcoded_secrets_judge(address, expressions, (path, literal) => isProviderCredential(String(path.at(-1)), literal.string ?? ''));
    });
}
const hardcodedSecrets = defineCheck({
    finds: 'a literal in the configuration for a sensitive attribute, a sensitive module input or a provider credential',
    options: () => ({}),
    run: (_, context) => [...inResources(context), ...inModuleCalls(context), ...inProviders(context)],
});

;// CONCATENATED MODULE: ./build/checks/index-shift.js





/** The `count` lists that an instance is in, its modules' included: its address with one index blanked. */
function listsOf({ address }) {
    const lists = [];
    replaceKeys(address, (key, at) => {
        if (/^\[\d+\]$/.test(key))
            lists.push(`${address.slice(0, at)}[]${address.slice(at + key.length)}`);
        return key;
    });
    return lists;
}
/** The known values that force the replacement. Plans before Terraform 0.15 do not say which do. */
function forcingPaths({ replacePaths, before, after }) {
    const paths = replacePaths.length > 0 ? replacePaths : before.differingSteps(after).map((step) => [step]);
    return paths.filter((path) => !after.at(path).hasUnknown && !after.at(path).blank);
}
/** Finds the sibling whose present values an instance is about to take over. */
function donorsIn(siblings) {
    const resized = siblings.some(({ action }) => action.kind === 'delete' || action.kind === 'create');
    const valuesAt = (paths, change, side) => paths.map((path) => change[side].at(path).canonical()).join();
    const index = memoize((paths) => {
        const parsed = JSON.parse(paths);
        return new Map(siblings.map((sibling) => [valuesAt(parsed, sibling, 'before'), sibling]));
    });
    return (change) => {
        const paths = forcingPaths(change);
        const donor = resized && paths.length > 0 ? index(JSON.stringify(paths)).get(valuesAt(paths, change, 'after')) : undefined;
        return donor === change ? undefined : donor;
    };
}
const indexShift = defineCheck({
    finds: 'a replacement that happens only because an item left or joined the middle of a `count` list',
    options: () => ({}),
    run(_, context) {
        const { changes } = context.plan;
        const lists = once(() => {
            const byList = new Map();
            for (const change of changes)
                if (!change.deposed)
                    for (const list of listsOf(change))
                        append(byList, list, change);
            return byList;
        });
        const donors = memoize((list) => donorsIn(lists().get(list) ?? []));
        return judgeEach(context, (change) => {
            const donor = listsOf(change)
                .map((list) => donors(list)(change))
                .find(Boolean);
            if (!donor)
                return passed('It does not take over the values of another index.');
            return failed(say `It is replaced only because its \`count\` list shifted: it takes over the values of ${addressOf(donor.address)}.`, 'Use `for_each` with stable keys, or add `moved` blocks that follow each item to its new index.');
        }, changes.filter(({ action }) => action.kind === 'replace'));
    },
});

;// CONCATENATED MODULE: ./build/checks/partial-plan.js





const UNTARGET = 'Plan without `-target` or `-exclude`, so that the gate sees everything that the code changes.';
function partial_plan_judge(plan) {
    if (plan.deferred > 0) {
        const message = `The plan defers ${plural(plan.deferred, 'change')}, which no rule could check.`;
        return failed(message, 'After the apply, plan and run the gate again.');
    }
    if (plan.complete === false)
        return failed('The plan is incomplete, as a plan made with `-target` is.', UNTARGET);
    // Without the flag, infer it. A refresh-only plan mentions no resource at all, and leaves nothing out.
    const left = plan.complete || plan.entries.length === 0 ? [] : plan.unmentioned().filter(({ managed }) => managed);
    if (left.length === 0)
        return passed('The plan covers the whole state.');
    return failed(say `The plan leaves out ${plural(left.length, 'resource')} in the state: ${naming(left)}.`, UNTARGET);
}
const partialPlan = defineCheck({
    finds: 'a plan made with `-target`, or with deferred changes',
    options: () => ({}),
    // An errored plan is incomplete too, and `plan-integrity` says so.
    run: (_, context) => (!context.plan.errored && reachesBlock(context, context.plan) ? [partial_plan_judge(context.plan)] : []),
});

;// CONCATENATED MODULE: ./build/checks/pinned-modules.js





const GIT = /^(git::|git@|github\.com\/|bitbucket\.org\/)|\.git(\/\/|\?|$)/;
const REGISTRY = /^([\w.-]+\.[\w:-]+\/)?[\w-]+\/[\w-]+\/[\w-]+(\/\/.*)?$/;
/** A plan cannot tell a tag from a branch, so a ref must look like a commit or end in a version. */
const isFixed = (ref) => /^[\da-f]{7,64}$|^refs\/tags\/|^v\d+$/.test(ref) ||
    (/\d\.\d+([-+][\w.-]+)?$/.test(ref) && !/^(refs\/heads|feature|fix|hotfix|release)\//.test(ref));
function pinned_modules_judge({ source, call }) {
    if (GIT.test(source)) {
        const ref = new URLSearchParams(source.split('?')[1]).get('ref');
        const fix = 'Set `?ref=` in its `source` to a version tag or a commit.';
        if (!ref)
            return failed('Its git source has no `ref`, so it follows the default branch.', fix);
        return isFixed(ref)
            ? passed('Its `ref` is a version or a commit.')
            : failed(say `Its git source follows ${new Value(ref)}, which looks like a branch.`, fix);
    }
    if (!REGISTRY.test(source) || stringOf(call.version_constraint))
        return passed('It has a version, or needs none.');
    return failed('This registry module has no `version`, so any release may be installed.', 'Add a `version` to the `module` block.');
}
const pinnedModules = defineCheck({
    finds: 'a registry module with no version, and a git module with no ref or on a branch',
    options: () => ({}),
    run: (_, context) => [...context.plan.configuration().modules.values()]
        // A call inside a remote module is not the user's to change.
        .filter(({ parent, isLocal, address }) => parent?.isLocal && !isLocal && reachesBlock(context, context.plan, address))
        .map((module) => ({ ...pinned_modules_judge(module), address: module.address })),
});

;// CONCATENATED MODULE: ./build/checks/pinned-providers.js




const pinned_providers_FIX = 'Give it a constraint with an upper bound, such as `~> 5.0`, in the root module’s `required_providers`.';
/** Terraform intersects the constraints of all modules, so one bound is enough. */
function pinned_providers_judge(constraints) {
    if (constraints.length === 0)
        return failed('The provider has no version constraint.', pinned_providers_FIX);
    const terms = constraints.flatMap((constraint) => constraint.split(','));
    if (terms.some((term) => /^\s*(~>|<|=|v?\d)/.test(term)))
        return passed('Its version has an upper bound.');
    return failed(say `The constraint ${code(unique(constraints).join(', '))} has no upper bound, so a new major version may be installed.`, pinned_providers_FIX);
}
const pinnedProviders = defineCheck({
    finds: 'a provider with no version constraint, or one with no upper bound',
    options: () => ({}),
    run(_, context) {
        const { plan } = context;
        const configured = [...plan.configuration().providers.values()];
        const bare = (provider) => providerNames(provider).at(-1) ?? provider;
        const constraints = new Map();
        // A provider that is used but never declared has no entry in the configuration.
        for (const provider of unique(plan.entries.map((entry) => entry.provider)))
            append(constraints, bare(provider), undefined);
        for (const { source, name, versionConstraint } of configured)
            append(constraints, bare(source ?? name), versionConstraint);
        // The built-in provider has no version.
        constraints.delete('terraform');
        return [...constraints]
            .sort(([left], [right]) => compareText(left, right))
            .flatMap(([type, each]) => {
            const declared = configured.find(({ source, name }) => bare(source ?? name) === type);
            const address = `provider.${declared?.name ?? type}`;
            if (!reachesBlock(context, plan, address, declared?.source ?? type))
                return [];
            return { ...pinned_providers_judge(each.filter((constraint) => constraint !== undefined)), address };
        });
    },
});

;// CONCATENATED MODULE: ./build/checks/prevent-destroy.js


const preventDestroy = defineCheck({
    finds: 'a resource whose block lacks `lifecycle { prevent_destroy = true }`',
    options: () => ({}),
    run: (_, context) => judgeRemaining(context, (change) => {
        const module = context.plan.configuration().moduleOf(change);
        if (module && !module.isLocal) {
            const fix = 'Rely on its deletion protection, and list the module under the rule’s `except`.';
            return unknown('It is in a remote module, whose source the gate does not read.', fix);
        }
        const block = context.source.modules.get(module?.address ?? '')?.blocks.get(change.local);
        if (!block)
            return sourceMissing('`prevent_destroy`');
        if (block.preventDestroy === 'unknown')
            return unknown('Its `prevent_destroy` is an expression.', 'Write `true`.');
        if (block.preventDestroy)
            return passed('It has `prevent_destroy`.');
        return failed('Its block has no `prevent_destroy`.', 'Add `lifecycle { prevent_destroy = true }`.');
    }),
});

;// CONCATENATED MODULE: ./build/plan/reason.js

const REASONS = new Map([
    ['replace_because_tainted', 'it is tainted'],
    ['replace_by_request', '`-replace` asked for it'],
    ['replace_by_triggers', 'something in its `replace_triggered_by` changed'],
    ['delete_because_no_resource_config', 'its block was removed'],
    ['delete_because_no_module', 'its module was removed'],
    ['delete_because_wrong_repetition', 'its block switched to or from `count` or `for_each`'],
    ['delete_because_count_index', 'its index is beyond `count`'],
    ['delete_because_each_key', 'its key left `for_each`'],
    ['delete_because_no_move_target', 'it was moved to an address that has no block'],
    ['delete_because_enabled_false', '`enabled` is false'],
    ['forgot_because_lifecycle_destroy_in_state', 'its lifecycle has `destroy = false`'],
    ['forgot_because_lifecycle_destroy_in_config', 'its lifecycle has `destroy = false`'],
]);
function forcedBy(change, path) {
    const [before, after] = [change.before.at(path), change.after.at(path)];
    if (after.kind === 'unknown')
        return say `${pathOf(after)} is known only after apply`;
    const brief = [before, after].every((side) => side.missing || (side.kind === 'scalar' && !side.sensitive));
    if (!brief || before.equals(after) === 'yes')
        return say `${pathOf(after)} changes`;
    return say `${pathOf(after)} changes from ${before} to ${after}`;
}
function cause(change) {
    if (change.deposed !== undefined)
        return 'it is an old object that a failed replacement left behind';
    const stated = REASONS.get(change.reason ?? '');
    if (stated !== undefined || change.action.kind !== 'replace')
        return stated;
    const forced = change.replacePaths.map((path) => forcedBy(change, path));
    return forced.length > 0 ? listing(forced, 'and', 3) : undefined;
}
/** "replaced because `engine_version` changes from 15 to 16". Plans before Terraform 0.15 give no cause. */
function fateOf(change) {
    const { action } = change;
    const verb = action.kind === 'replace' ? 'replaced' : action.kind === 'forget' ? 'dropped from the state' : 'destroyed';
    const because = cause(change);
    return because === undefined ? say `${verb}` : say `${verb} because ${because}`;
}

;// CONCATENATED MODULE: ./build/checks/protect.js







const LOSSES = [['delete'], REPLACE, ['forget']];
const FIXES = {
    replace: 'Undo the change that forces the replacement, or create the new resource beside the old one and migrate first.',
    delete: 'Restore it in the configuration. If it was renamed, add a `moved` block.',
    forget: 'Restore its block and take out the `removed` block, so that Terraform keeps managing it.',
};
function lost(change, context) {
    const { kind } = change.action;
    const message = say `Will be ${fateOf(change)}.`;
    const renamed = kind === 'delete' ? context.renames().get(change) : undefined;
    if (!renamed)
        return failed(message, FIXES[kind === 'replace' || kind === 'forget' ? kind : 'delete']);
    const fix = say `It looks renamed to ${addressOf(renamed.address)}. Add the suggested \`moved\` block to keep it.`;
    return { ...failed(message, fix), specificFix: true };
}
/** Slipping out of the rule today would let tomorrow's plan destroy the resource unseen. */
function escaped(change, leaves) {
    const { previousAddress } = change;
    const cause = previousAddress === undefined ? 'This update' : say `Moving it from ${addressOf(previousAddress)}`;
    if (leaves === 'unknown') {
        return unknown(say `${cause} may take it out of this rule’s protection: the rule selects on a value known only after apply.`);
    }
    return failed(say `${cause} takes it out of this rule’s protection, so a later plan could destroy it unchecked.`, 'Keep the address, tags and attributes that the rule selects on, or widen the rule to follow it.');
}
function protect_judge(change, context) {
    const { plan } = context;
    if (change.action.kind === 'create')
        return undefined;
    const prior = priorViewOf(change);
    if (removes(change.action)) {
        const views = change.previousAddress === undefined ? [prior] : [prior, viewOf(change, 'before')];
        const applies = some(views, (view) => reaches(context, view, plan));
        return applies === 'no' ? undefined : qualified(lost(change, context), applies);
    }
    const guarded = LOSSES.filter((actions) => reaches(context, { ...prior, actions }, plan) === 'yes');
    if (guarded.length === 0)
        return undefined;
    const leaves = some(guarded, (actions) => not(reaches(context, { ...viewOf(change), actions }, plan)));
    return leaves === 'no' ? passed('It is kept, and stays under the rule.') : escaped(change, leaves);
}
const protect = defineCheck({
    finds: 'a delete, replace or forget of a matching resource, and an update or move that takes one out of the rule’s reach',
    options: () => ({}),
    strict: () => true,
    run: (_, context) => inScope(context).flatMap((change) => {
        const verdict = protect_judge(change, context);
        return verdict ? [{ ...verdict, change }] : [];
    }),
});

;// CONCATENATED MODULE: ./build/graph/neighbours.js

/** The resources that refer to a local which no source defines. */
const vagueNodes = (graph) => new Set(adjacent(graph.undefinedLocals(), directEdges));
/**
 * The blocks that refer to one of the instances, or that one of them refers to. The state's edges include indirect
 * ones, so they count only for the dependents that `trustsState` picks.
 */
function neighboursOf(graph, instances, trustsState) {
    const starts = new Set(instances.map(graph.nodeOf));
    if (starts.size === 0)
        return starts;
    const trusted = [...starts].filter(trustsState);
    const upwards = (from, edges) => adjacent(from, reversed(graph, edges));
    return new Set([
        ...adjacent(starts, directEdges),
        ...adjacent(starts, allEdges).filter(trustsState),
        ...upwards(starts, directEdges),
        ...(trusted.length > 0 ? upwards(trusted, allEdges) : []),
    ]);
}

;// CONCATENATED MODULE: ./build/checks/related.js







const IDENTITY = ['id', 'arn', 'bucket'];
/** Tests whether a resource is next to one of `others`: by an edge, or because one spells out its id, ARN or bucket. */
function nextTo(others, context, trustsState) {
    const graph = context.graph();
    const nodes = neighboursOf(graph, others, trustsState);
    const mentions = new Map();
    for (const other of others) {
        for (const { step, string } of other.object.children())
            if (string && step !== 'name')
                mentions.set(string, other);
    }
    const isMentioned = (change) => IDENTITY.some((name) => (mentions.get(change.object.get(name).string) ?? change) !== change);
    return (change) => nodes.has(graph.nodeOf(change)) || isMentioned(change);
}
const related = defineCheck({
    finds: 'a resource with no neighbour in the graph that matches `to`',
    options: () => ({ to: selectors }),
    run({ to }, context) {
        const { plan } = context;
        const subjects = selectReached(context, plan.resources.filter(({ remains }) => remains)).possible;
        if (subjects.length === 0)
            return [];
        const [graph, vague] = [context.graph(), vagueNodes(context.graph())];
        const present = [
            ...plan.resources,
            ...plan
                .unmentioned()
                .filter(({ managed }) => managed)
                .map(asUnchanged),
        ];
        const { certain, possible } = resources_select(present.filter(({ remains }) => remains), (view) => matches(to, view, plan));
        const [hasCertain, hasPossible] = [certain, possible].map((others) => nextTo(others, context, (node) => vague.has(node)));
        // Removing or editing the neighbour is a change to the pair, even if the resource itself stays as it is.
        const former = plan.changes.filter((change) => !change.before.missing && matches(to, viewOf(change, 'before'), plan) === 'yes');
        const hadOne = nextTo(former, context, () => true);
        const someIsVague = possible.some((change) => vague.has(graph.nodeOf(change)));
        const types = unique(to.flatMap((selector) => selector.type ?? selector.class ?? []));
        const wanted = types.length > 0 ? listing(types.map(code), 'or') : 'resource';
        return judgeEach(context, (change) => {
            if (hasCertain?.(change))
                return passed(say `It has a matching ${wanted}.`);
            if (hasPossible?.(change))
                return unknown(say `Whether its ${wanted} matches the rule is known only after apply.`);
            const hidden = someIsVague || (possible.length > 0 && vague.has(graph.nodeOf(change)));
            if (hidden)
                return sourceMissing('references that pass through locals');
            return failed(say `It has no related ${wanted} that matches the rule.`, say `Add one that refers to this resource.`);
        }, subjects.filter((change) => context.scope === 'all' || change.changed || hadOne(change)));
    },
});

;// CONCATENATED MODULE: ./build/checks/remote-backend.js


const USE_REMOTE = 'Configure a remote backend with locking and encryption.';
function remote_backend_judge({ type, settings }) {
    if (type === 'local')
        return failed('The state is kept in a local file.', USE_REMOTE);
    if (type !== 's3')
        return passed('The state is remote.');
    const isOn = (name) => !['', 'false', 'null', undefined].includes(settings.get(name));
    const needs = [
        { lack: 'locking', fix: '`use_lockfile = true`', met: ['use_lockfile', 'dynamodb_table'].some(isOn) },
        { lack: 'encryption', fix: '`encrypt = true`', met: ['encrypt', 'kms_key_id', 'sse_customer_key'].some(isOn) },
    ].filter(({ met }) => !met);
    if (needs.length === 0)
        return passed('The S3 backend has locking and encryption.');
    const lacks = needs.map(({ lack }) => lack).join(' or ');
    const fix = `Set ${needs.map((need) => need.fix).join(' and ')} in the \`backend\` block.`;
    return settings.has('bucket') && settings.has('key')
        ? failed(`The S3 backend has no ${lacks}.`, fix)
        : unknown(`The S3 backend is completed by \`-backend-config\`, and its block shows no ${lacks}.`, fix);
}
const remoteBackend = defineCheck({
    finds: 'local state, and an S3 backend without locking or encryption',
    options: () => ({}),
    run(_, context) {
        if (!reachesBlock(context, context.plan))
            return [];
        const { modules, gap } = context.source;
        const backend = modules.get('')?.backend;
        if (backend)
            return [{ ...remote_backend_judge(backend), location: backend.location }];
        return [
            gap === undefined
                ? failed('There is no backend, so the state is kept in a local file.', USE_REMOTE)
                : sourceMissing('the backend'),
        ];
    },
});

;// CONCATENATED MODULE: ./build/checks/schema.js







let compile;
async function prepare() {
    const [draft7, draft2020] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(457), __webpack_require__.e(463)]).then(__webpack_require__.t.bind(__webpack_require__, 2463, 23)), Promise.all(/* import() */[__webpack_require__.e(457), __webpack_require__.e(210)]).then(__webpack_require__.t.bind(__webpack_require__, 2210, 23)), loadPatternEngine()]);
    // In the bundle these CommonJS modules have only a default export.
    const [{ Ajv }, { Ajv2020 }] = [draft7.default, draft2020.default];
    // ajv tells compiled patterns apart by their text.
    const regExp = Object.assign((source) => ({ ...compilePattern(source), toString: () => source }), {
        code: 're2',
    });
    const lenient = { strictTypes: false, strictTuples: false, allowMatchingProperties: true };
    const options = { ...lenient, allErrors: true, ownProperties: true, logger: false, code: { regExp } };
    compile = (schema) => {
        const isModern = typeof schema.$schema === 'string' && schema.$schema.includes('2020-12');
        return (isModern ? new Ajv2020(options) : new Ajv(options)).compile(schema);
    };
}
const compiled = () => convert(schemas/* custom */.IeY(isObject, 'must be a JSON Schema, as a mapping.'), (schema, refuse) => {
    // An asynchronous validator returns a promise, which would always pass.
    if (schema.$async !== undefined)
        return refuse('must not use `$async`.');
    try {
        return compile?.(schema) ?? refuse('could not be compiled.');
    }
    catch (error) {
        return refuse(`is not a usable JSON Schema: ${error.message}.`);
    }
});
/** Plain data in which reading an unknown value is noticed, so that the ones a schema ignores do not matter. */
function instrument(value, consulted) {
    if (value.kind !== 'list' && value.kind !== 'object')
        return value.scalar ?? null;
    const data = value.kind === 'list' ? [] : {};
    for (const child of value.children()) {
        const get = () => (consulted.add(child), null);
        const content = child.kind === 'unknown' ? { get } : { value: instrument(child, consulted) };
        Object.defineProperty(data, String(child.step), { enumerable: true, ...content });
    }
    return data;
}
function valueAt(root, pointer) {
    const steps = pointer.split('/').slice(1);
    return steps.reduce((value, step) => value.get(value.kind === 'list' ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~')), root);
}
/** Keywords whose answer can turn on any value inside the one that they are about. */
const DEEP = new Set(['anyOf', 'oneOf', 'not', 'if', 'contains', 'enum', 'const', 'uniqueItems']);
const UNCONDITIONAL = /^#(\/(properties\/[^/]+|items|additionalProperties|allOf\/\d+))*\/\w+$/;
function definite(errors, root) {
    const isOpen = ({ keyword, instancePath }) => {
        const value = valueAt(root, instancePath);
        // Integers beyond 2^53 are held as strings.
        const isLongInteger = keyword === 'type' && /^-?\d{16,}$/.test(value.string ?? '');
        return value.kind === 'unknown' || isLongInteger || (DEEP.has(keyword) && value.hasUnknown);
    };
    const open = new Set(errors.filter(isOpen));
    const branches = [...open].filter(({ keyword }) => DEEP.has(keyword)).map(({ instancePath }) => `${instancePath}/`);
    const inOpenBranch = ({ instancePath, schemaPath }) => !UNCONDITIONAL.test(schemaPath) && branches.some((branch) => `${instancePath}/`.startsWith(branch));
    return errors.filter((error) => !open.has(error) && !inOpenBranch(error));
}
function describe({ instancePath, message = 'is invalid', params }, root) {
    const value = valueAt(root, instancePath);
    const { additionalProperty, allowedValues } = params;
    if (additionalProperty !== undefined)
        return say `${pathOf(value.get(additionalProperty))} is not allowed.`;
    const allowed = allowedValues?.map((item) => code(typeof item === 'string' ? item : JSON.stringify(item)));
    const demand = allowed ? say `must be ${listing(allowed, 'or', 12)}` : message;
    if (value === root)
        return say `The resource ${demand}.`;
    return value.kind === 'list' || value.kind === 'object'
        ? say `${pathOf(value)} ${demand}.`
        : say `${pathOf(value)} is ${value}, but ${demand}.`;
}
function schema_judge(validate, after) {
    const consulted = new Set();
    const errors = validate(instrument(after, consulted)) ? [] : definite(validate.errors ?? [], after);
    if (errors.length > 0) {
        return failed(sentences(errors.map((error) => describe(error, after))), 'Change the configuration to fit the rule’s schema.');
    }
    if (consulted.size === 0)
        return passed('It fits the schema.');
    return unknown(say `The schema looks at ${listing([...consulted].map(pathOf))}, known only after apply.`);
}
const schema = defineCheck({
    finds: 'planned values that break a JSON Schema',
    options: () => ({ schema: compiled() }),
    prepare,
    run: (options, context) => judgeRemaining(context, ({ after }) => schema_judge(options.schema, after)),
});

;// CONCATENATED MODULE: ./build/checks/state-size.js







const state_size_stateSize = defineCheck({
    finds: 'matching resources in a state that starts with fewer than `min` resources, or ends with more than `max`',
    options: () => ({ min: schemas/* optional */.lqM(wholeNumber), max: schemas/* optional */.lqM(wholeNumber) }),
    needsOneOf: ['min', 'max'],
    run({ min = 0, max = Infinity }, context) {
        const { plan } = context;
        const { certain } = selectReached(context);
        if (certain.length === 0)
            return [];
        const before = stateSize(plan);
        const added = plan.changes.filter(({ action }) => action.kind === 'create').length;
        const after = before + added - plan.changes.filter(({ remains, deposed }) => !remains && !deposed).length;
        let verdict = passed(`The state goes from ${count(before)} to ${plural(after, 'resource')}.`);
        if (before < min) {
            const state = before === 0 ? 'is empty' : `holds only ${plural(before, 'resource')}`;
            const fix = 'Unless this is the first apply, check the backend and the workspace.';
            verdict = failed(say `The state ${state}, and the plan has ${naming(certain)}.`, fix);
        }
        else if (after > max) {
            const fix = 'Split the state, so that one mistake reaches less.';
            verdict = failed(`The state will hold ${plural(after, 'resource')}; the rule allows ${count(max)}.`, fix);
        }
        return [{ ...verdict, covers: certain.filter(({ changed }) => changed), examined: certain.length }];
    },
});

;// CONCATENATED MODULE: ./build/checks/tags.js







function tags_demand({ oneOf, matches }) {
    if (oneOf)
        return say `be ${listing(oneOf.map(code), 'or', 12)}`;
    return matches ? say `match ${code(matches.source)}` : 'not be empty';
}
function tags_judge(tags, required, propagate) {
    const { own, defaults, ignoresCase } = tags.shape;
    const noun = String(own.at(-1)).endsWith('labels') ? 'label' : 'tag';
    const named = (keys) => say `${noun}${keys.length > 1 ? 's' : ''} ${listing(keys, 'and', 12)}`;
    const [missing, undecided, wrong] = [[], [], []];
    for (const [key, requirement] of required) {
        const name = code(ignoresCase === 'keys and values' ? key.toLowerCase() : key);
        const [holds, value] = [meets(tags, key, requirement), tagValue(tags, key)];
        if (holds === 'unknown')
            undecided.push(name);
        else if (!value)
            missing.push(name);
        else if (holds === 'no')
            wrong.push(say `The ${noun} ${name} is ${value}, but must ${tags_demand(requirement)}.`);
        else if (propagate && String(value.parent?.get('propagate_at_launch').scalar) === 'false') {
            wrong.push(say `The tag ${name} does not reach the instances: \`propagate_at_launch\` is false.`);
        }
    }
    const problems = missing.length > 0 ? [say `Missing the ${named(missing)}.`, ...wrong] : wrong;
    if (problems.length > 0) {
        const inProvider = defaults ? say `, or for all resources in the provider’s ${code(String(defaults[0]))}` : '';
        const pronoun = missing.length + wrong.length > 1 ? 'them' : 'it';
        return failed(sentences(problems), say `Set ${pronoun} in ${code(formatPath(own))}${inProvider}.`);
    }
    if (undecided.length === 0)
        return passed(`It has every required ${noun}.`);
    return unknown(say `The ${named(undecided)} can be checked only after apply.`);
}
const tags = defineCheck({
    finds: 'missing, empty or wrong tags and labels, on resources that can have them',
    options: () => ({ tags: tagRequirements, propagate: schemas/* optional */.lqM(schemas/* boolean */.zMY()) }),
    run: (options, context) => judgeRemaining(context, (change) => {
        const actual = tagsOf(change, 'after', context.plan);
        return actual && tags_judge(actual, options.tags, options.propagate ?? false);
    }),
});

;// CONCATENATED MODULE: ./build/checks/together.js




const together = defineCheck({
    finds: 'one plan that has both a matching resource and one that matches `with`',
    options: () => ({ with: selectors }),
    run(options, context) {
        const { plan, scope } = context;
        // Either side may be the one that changes.
        const first = selectReached(context, plan.resources);
        if (first.possible.length === 0)
            return [];
        const second = resources_select(plan.resources, (view) => matches(options.with, view, plan));
        const both = [...first.possible, ...second.possible];
        const covers = both.filter(({ changed }) => changed);
        const examined = first.possible.length;
        if (second.possible.length === 0 || (covers.length === 0 && scope === 'changed')) {
            return [{ ...passed('No change brings it together with a resource that matches `with`.'), examined }];
        }
        const verdict = failed(say `One plan covers both ${naming(first.possible)} and ${naming(second.possible)}.`, 'Keep them in separate plans.');
        const certain = first.certain.length > 0 && second.certain.length > 0;
        return [{ ...qualified(verdict, certain ? 'yes' : 'unknown'), covers, examined }];
    },
});

;// CONCATENATED MODULE: ./build/checks/registry.js






















const CHECKS = new Map([
    ['protect', protect],
    ['tags', tags],
    ['deletion-protection', deletionProtection],
    ['attributes', attributes],
    ['schema', schema],
    ['budget', budget],
    ['blast-radius', blastRadius],
    ['related', related],
    ['drift', drift],
    ['together', together],
    ['state-size', state_size_stateSize],
    ['destroy-hazards', destroyHazards],
    ['index-shift', indexShift],
    ['partial-plan', partialPlan],
    ['hardcoded-secrets', hardcodedSecrets],
    ['pinned-modules', pinnedModules],
    ['pinned-providers', pinnedProviders],
    ['failed-checks', failedChecks],
    ['action-invocations', actionInvocations],
    ['prevent-destroy', preventDestroy],
    ['remote-backend', remoteBackend],
    ['cost', cost],
]);

;// CONCATENATED MODULE: ./build/policy/rule.js





/** Findings under these ids come from the gate itself. No policy can change them, and they always block. */
const PLAN_INTEGRITY = 'plan-integrity';
const REVIEWED_PLAN = 'reviewed-plan';
const RESERVED_RULES = new Map([
    [PLAN_INTEGRITY, 'Planning succeeded, and the gate knows every action in the plan.'],
    [REVIEWED_PLAN, 'The plan does nothing that was not in the reviewed report.'],
]);
const approver = schema_text.check(api/* _regex */.Fk(/^@?[\w-]+(\/[\w.-]+)?$/, 'must be a login or `org/team`.'));
const approval = convert(schemas/* union */.KCZ([
    schemas/* boolean */.zMY(),
    schemas/* strictObject */.rej({
        from: schemas/* optional */.lqM(oneOrMore(approver)),
        count: schemas/* optional */.lqM(schemas/* int */.Whr().check(api/* _gte */.qm(1))),
        'allow-author': schemas/* optional */.lqM(schemas/* boolean */.zMY()),
    }),
]), (value, refuse) => {
    if (value === false)
        return undefined;
    const { from = [], count = 1, 'allow-author': allowAuthor = false } = value === true ? {} : value;
    if (from.length > 0 && from.length < count && !from.some((name) => name.includes('/'))) {
        refuse('is more than the number of people in `from`, so nobody could approve.', 'count');
    }
    return { from: from.map((name) => name.replace(/^@/, '')), count, allowAuthor };
});
const commonKeys = {
    check: described('What the rule checks. An override of an inherited rule needs none.', schemas/* optional */.lqM(schemas/* enum */.k5n([...CHECKS.keys()]))),
    description: described('What the rule is for.', schemas/* optional */.lqM(schema_text)),
    message: described('Replaces the check’s own words in a failed finding.', schemas/* optional */.lqM(schema_text)),
    fix: described('What to do about a failed finding.', schemas/* optional */.lqM(schema_text)),
    severity: described('`error` blocks, and is the default.', schemas/* optional */.lqM(schemas/* enum */.k5n(['error', 'warning', 'off']))),
    match: described('The resources that the rule is about; all by default.', schemas/* optional */.lqM(selectors)),
    except: described('Resources to leave out. Adds to an inherited rule’s.', schemas/* optional */.lqM(selectors)),
    'on-unknown': described('The severity when the answer is known only after apply.', schemas/* optional */.lqM(schemas/* enum */.k5n(['error', 'warning', 'ignore']))),
    scope: described('`all` includes unchanged resources.', schemas/* optional */.lqM(schemas/* enum */.k5n(['changed', 'all']))),
    approval: described('Who can clear a finding with a review.', schemas/* optional */.lqM(approval)),
};
const ruleSchema = memoize((check) => schemas/* strictObject */.rej({ ...check.options(), ...commonKeys }));

;// CONCATENATED MODULE: ./build/report/report.js


const isOpen = ({ status }) => status === 'failed' || status === 'unknown';
function blocks(finding, failOn) {
    if (RESERVED_RULES.has(finding.rule))
        return true;
    return isOpen(finding) && failOn !== 'never' && (finding.severity === 'error' || failOn === 'warning');
}
const destroysObject = ({ action, forgetsOld }) => action === 'delete' || (action === 'replace' && !forgetsOld);
const hasChanges = ({ changes, outputs, invocations }) => changes.length + outputs.length + invocations.length > 0;
const isDestructive = ({ plans }) => plans.some(({ changes }) => changes.some(destroysObject));
function totalCounts(plans) {
    const total = (key) => sum(plans, ({ counts }) => counts[key]);
    return {
        create: total('create'),
        update: total('update'),
        replace: total('replace'),
        delete: total('delete'),
        forget: total('forget'),
        import: total('import'),
        move: total('move'),
        drift: total('drift'),
    };
}
/** Fails until something is put into it. The keys are in the order that the JSON has them. */
function emptyReport(failOn, values) {
    const lists = { policies: [], plans: [], findings: [], rules: [], costs: [], refusedApprovals: [], notes: [] };
    return { version: 1, verdict: 'fail', failOn, values, ...lists };
}
/** Stands in for a report when the gate could not evaluate, so that nothing downstream takes the run for a pass. */
const errorReport = (error) => ({ ...emptyReport('error', 'hide'), error });

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/base/hash.js

/** The first 128 bits of SHA-256, in hex. Parts are JSON-encoded, so no two lists share an input. */
const digestOf = (...parts) => (0,external_node_crypto_.hash)('sha256', JSON.stringify(parts), 'hex').slice(0, 32);

;// CONCATENATED MODULE: ./build/report/verdict.js





/** Whether the finding stands behind its plan's approval code. One that could not block needs no approval. */
const needsApproval = ({ approval, status, severity }, failOn) => approval !== undefined && status !== 'waived' && (severity === 'error' || failOn === 'warning');
const approvalCodeOf = (fingerprints) => digestOf(fingerprints.toSorted());
function seriousness(finding) {
    if (RESERVED_RULES.has(finding.rule))
        return 0;
    if (!isOpen(finding))
        return 5;
    return (finding.severity === 'error' ? 1 : 3) + Number(finding.status === 'unknown');
}
/** Puts the findings in order, most serious first, and works out the approval codes and the verdict from them. */
function settle(report) {
    const { failOn } = report;
    const ruleOrder = new Map(report.rules.map(({ id }, at) => [id, at]));
    const findings = report.findings.toSorted((left, right) => seriousness(left) - seriousness(right) ||
        (ruleOrder.get(left.rule) ?? 0) - (ruleOrder.get(right.rule) ?? 0) ||
        address_compareAddresses(left.plan, right.plan) ||
        address_compareAddresses(left.address ?? '', right.address ?? '') ||
        compareText(left.fingerprint, right.fingerprint));
    const approvable = groupBy(findings.filter((finding) => needsApproval(finding, failOn)), ({ plan }) => plan);
    const byName = report.plans.toSorted((left, right) => address_compareAddresses(left.name, right.name));
    const plans = byName.map(({ name, digest, ...rest }) => {
        const fingerprints = approvable.get(name)?.map(({ fingerprint }) => fingerprint);
        const approvalCode = fingerprints && approvalCodeOf(fingerprints);
        return Object.assign({ name, digest, approvalCode }, rest, { approvalCode });
    });
    const failed = report.error !== undefined || findings.some((finding) => blocks(finding, failOn));
    return { ...report, verdict: failed ? 'fail' : 'pass', plans, findings };
}

;// CONCATENATED MODULE: ./build/approval/approve.js




const cleared = (finding, by) => ({
    ...finding,
    status: 'approved',
    approval: finding.approval && { ...finding.approval, by, was: finding.status === 'unknown' ? 'unknown' : 'failed' },
});
/** Rewrites each open finding that stands behind a code. */
function withApprovals(report, decide) {
    const codes = new Map(report.plans.map(({ name, approvalCode }) => [name, approvalCode]));
    const findings = report.findings.map((finding) => {
        const code = codes.get(finding.plan);
        return code !== undefined && isOpen(finding) && needsApproval(finding, report.failOn)
            ? decide(finding, code)
            : finding;
    });
    return settle({ ...report, findings });
}
/** Codes passed to the run itself. Whatever guards that run stands in for the approvers. */
function approveByCodes(report, codes) {
    if (codes.length === 0)
        return report;
    const approved = withApprovals(report, (finding, code) => (codes.includes(code) ? cleared(finding, []) : finding));
    const fits = report.plans.some(({ approvalCode = '' }) => codes.includes(approvalCode));
    const note = 'No code given to `approve` fits this run: the change, or the plan’s path or `id`, is not the one that was approved.';
    return fits || approved.verdict === 'pass' ? approved : { ...approved, notes: [...approved.notes, note] };
}
/** Reviews can be dismissed after a job wrote its report, so a merge asks GitHub again. */
function withoutReviewApprovals(report) {
    const findings = report.findings.map((finding) => {
        const { approval, status } = finding;
        if (!approval?.by?.length)
            return finding;
        return { ...finding, status: approval.was ?? status, approval: { needs: approval.needs } };
    });
    return settle({ ...report, findings });
}
function objection({ login, isAuthor, teams }, { from, allowAuthor }) {
    if (isAuthor && !allowAuthor)
        return 'they are the author of the pull request';
    const names = from.map((name) => name.toLowerCase());
    if (names.length === 0 || names.some((name) => name === login.toLowerCase() || teams.get(name) === 'member'))
        return undefined;
    const unreadable = names.filter((name) => teams.get(name) === 'unreadable').map(backticked);
    return unreadable.length > 0
        ? `the token cannot read the membership of ${series(unreadable)}; set \`github-token\` to an app or personal token that can read the organisation’s members`
        : `the rule takes approvals only from ${series(from.map(backticked), 'or')}`;
}
const STALE = 'the code is old, or for another plan: this change has a different one';
/** `current` has the fingerprints behind each code that fits the report. */
function approveByReviews(report, claims, current) {
    const isCurrent = ({ codes }) => codes.some((code) => current.has(code));
    const objections = new Map();
    const approved = withApprovals(report, (finding) => {
        const covers = (code) => current.get(code)?.has(finding.fingerprint) === true;
        const offered = claims.filter(({ refusal, codes }) => refusal === undefined && codes.some(covers));
        const needs = finding.approval?.needs ?? [];
        const people = needs.map((approvers) => {
            for (const claim of offered) {
                const reason = objection(claim, approvers);
                if (reason !== undefined)
                    objections.set(claim, reason);
            }
            return unique(offered.filter((claim) => objection(claim, approvers) === undefined).map(({ login }) => login));
        });
        const by = unique(people.flat()).sort();
        if (needs.every(({ count }, at) => (people[at]?.length ?? 0) >= count))
            return cleared(finding, by);
        return by.length > 0 ? { ...finding, approval: { needs, by } } : finding;
    });
    // For each person, only the attempt that came closest is worth explaining.
    const refusedApprovals = [...groupBy(claims, ({ login }) => login)].flatMap(([by, own]) => {
        const claim = own.findLast((each) => isCurrent(each) && each.refusal === undefined) ?? own.findLast(isCurrent);
        const reason = claim ? (claim.refusal ?? objections.get(claim)) : STALE;
        return reason === undefined ? [] : [{ by, reason }];
    });
    return { ...approved, refusedApprovals };
}

;// CONCATENATED MODULE: ./build/policy/document.js



function locatedProblem({ name, lineOf }, { path, text }) {
    const where = lineOf ? `${name}:${lineOf(path)}` : name;
    return `${where}: ${path.length > 0 ? backticked(formatPath(path)) : 'the file'} ${text}`;
}
const TYPE_NAMES = {
    array: 'a list',
    boolean: '`true` or `false`',
    int: 'a whole number',
    null: 'null',
    number: 'a number',
    object: 'a mapping',
    record: 'a mapping',
    string: 'text',
};
/** What a union's branch wanted, if the value was not even of its type. */
function wantedType(issues) {
    const [issue] = issues;
    if (!issue || issue.path.length > 0)
        return undefined;
    if (issue.code === 'invalid_type')
        return [TYPE_NAMES[issue.expected] ?? issue.expected];
    if (issue.code === 'invalid_value' && typeof issue.values[0] !== 'string')
        return issue.values.map((value) => backticked(String(value)));
    if (issue.code !== 'invalid_union')
        return undefined;
    const wanted = issue.errors.map(wantedType);
    return wanted.every((each) => each !== undefined) ? wanted.flat() : undefined;
}
function document_describe(issue, value) {
    const wanted = wantedType([{ ...issue, path: [] }]);
    if (value === undefined)
        return 'is missing.';
    if (wanted)
        return `must be ${series([...new Set(wanted)], 'or')}.`;
    if (issue.code === 'invalid_value') {
        return `is not a valid choice. ${suggest(typeof value === 'string' ? value : '', issue.values.map(String))}`;
    }
    if (issue.code === 'too_small')
        return typeof value === 'number' ? `must be at least ${issue.minimum}.` : 'must not be empty.';
    return issue.message;
}
function problemsIn(issues, data, prefix) {
    return issues.flatMap((issue) => {
        const path = [...prefix, ...issue.path];
        if (issue.code === 'unrecognized_keys') {
            const valid = issue.message.split(' ');
            return issue.keys.map((key) => ({ path: [...path, key], text: `is not a known key. ${suggest(key, valid)}` }));
        }
        const branch = issue.code === 'invalid_union' && issue.errors.find((each) => !wantedType(each));
        if (branch)
            return problemsIn(branch, data, path);
        return [{ path, text: document_describe(issue, path.reduce(member, data)) }];
    });
}
/** An issue's schema is visible only while it is being worded, so its valid keys travel as the message. */
function validKeys({ code, inst }) {
    const shape = code === 'unrecognized_keys' && inst?.def.shape;
    return isObject(shape) ? Object.keys(shape).join(' ') : undefined;
}
/** Validates `data`, and words every problem for the person who wrote it. */
function validate(schema, data) {
    const result = schema.safeParse(data, { error: validKeys, jitless: true });
    return result.success
        ? { value: result.data, problems: [] }
        : { problems: problemsIn(result.error.issues, data, []) };
}

;// CONCATENATED MODULE: ./build/policy/packs.json
const packs_namespaceObject = /*#__PURE__*/JSON.parse('{"drift":{"version":1,"rules":{"drift":{"check":"drift","description":"Nothing was changed outside Terraform.","severity":"error","relevant":false,"approval":true},"pending-changes":{"check":"budget","description":"Everything that was merged has been applied.","max":0,"fix":"Apply the main branch, or change it to match what is running.","approval":true}}},"exposure":{"version":1,"rules":{"public-bucket":{"check":"attributes","description":"No bucket or container is open to everyone through an ACL, a grant or an access level.","match":{"type":["aws_s3_bucket","aws_s3_bucket_acl","google_storage_*_iam_*","google_storage_*_acl","google_storage_*_access_control","azurerm_storage_container"]},"forbid":{"any":[{"acl":{"configured":true,"in":["public-read","public-read-write","authenticated-read"]}},{"access_control_policy":{"configured":true},"access_control_policy[*].grant[*].grantee[*].uri":{"configured":true,"contains":"/groups/global/"}},{"member":{"in":["allUsers","allAuthenticatedUsers"]}},{"members[*]":{"in":["allUsers","allAuthenticatedUsers"]}},{"entity":{"in":["allUsers","allAuthenticatedUsers"]}},{"policy_data":{"contains":"\\"allUsers\\""}},{"policy_data":{"contains":"\\"allAuthenticatedUsers\\""}},{"predefined_acl":{"in":["publicRead","publicReadWrite","publicread","publicreadwrite"]}},{"role_entity[*]":{"configured":true,"contains":":all"}},{"container_access_type":{"in":["blob","container"]}}]},"fix":"Make it private, and serve public files through a CDN.","approval":true},"public-bucket-policy":{"check":"attributes","description":"No S3 bucket policy allows everyone without a condition.","match":{"type":"aws_s3_bucket_policy"},"on-unknown":"ignore","forbid":{"policy.Statement":{"some":{"Effect":"Allow","Condition":{"exists":false},"any":[{"Principal":"*"},{"Principal.AWS":"*"},{"Principal.AWS[*]":"*"}]}}},"message":"The policy allows everyone, with no condition.","fix":"Name the principals, or add a condition.","approval":true},"public-database":{"check":"attributes","description":"No database can be reached from the whole internet.","match":{"type":["aws_db_instance","aws_rds_cluster_instance","aws_redshift_cluster","aws_redshiftserverless_workgroup","aws_lightsail_database","google_sql_database_instance","azurerm_*sql*_firewall_rule","azurerm_mariadb_firewall_rule"]},"forbid":{"any":[{"publicly_accessible":{"configured":true,"equals":true}},{"settings[*].ip_configuration[*].authorized_networks[*].value":{"configured":true,"equals":"0.0.0.0/0"}},{"start_ip_address":"0.0.0.0","end_ip_address":"255.255.255.255"}]},"fix":"Keep it on a private network, or allow only the addresses that need it.","approval":true},"open-admin-ports":{"check":"attributes","description":"SSH (22) and RDP (3389) are not open to the whole internet.","match":[{"type":["aws_security_group","aws_default_security_group","aws_vpc_security_group_ingress_rule"]},{"type":"aws_security_group_rule","where":{"type":"ingress"}},{"type":["azurerm_network_security_group","azurerm_network_security_rule"]},{"type":"google_compute_firewall","where":{"disabled":{"not":true}}}],"forbid":{"any":[{"all":[{"any":[{"cidr_blocks[*]":"0.0.0.0/0"},{"ipv6_cidr_blocks[*]":"::/0"},{"cidr_ipv4":"0.0.0.0/0"},{"cidr_ipv6":"::/0"}]},{"any":[{"protocol":{"in":["-1","all"]}},{"ip_protocol":{"in":["-1","all"]}},{"all":[{"any":[{"protocol":{"in":["tcp","TCP","6"]}},{"ip_protocol":{"in":["tcp","TCP","6"]}}]},{"any":[{"from_port":{"max":22},"to_port":{"min":22}},{"from_port":{"max":3389},"to_port":{"min":3389}}]}]}]}]},{"ingress":{"configured":true,"some":{"all":[{"any":[{"cidr_blocks[*]":"0.0.0.0/0"},{"ipv6_cidr_blocks[*]":"::/0"},{"cidr_ipv4":"0.0.0.0/0"},{"cidr_ipv6":"::/0"}]},{"any":[{"protocol":{"in":["-1","all"]}},{"ip_protocol":{"in":["-1","all"]}},{"all":[{"any":[{"protocol":{"in":["tcp","TCP","6"]}},{"ip_protocol":{"in":["tcp","TCP","6"]}}]},{"any":[{"from_port":{"max":22},"to_port":{"min":22}},{"from_port":{"max":3389},"to_port":{"min":3389}}]}]}]}]}}},{"source_ranges[*]":{"in":["0.0.0.0/0","::/0"]},"allow":{"some":{"protocol":{"in":["tcp","TCP","6","all"]},"any":[{"ports":{"exists":false}},{"ports[*]":{"spans":[22,3389]}}]}}},{"direction":"Inbound","access":"Allow","protocol":{"in":["Tcp","*"]},"all":[{"any":[{"source_address_prefix":{"in":["*","Internet","0.0.0.0/0","::/0"]}},{"source_address_prefixes[*]":{"in":["*","Internet","0.0.0.0/0","::/0"]}}]},{"any":[{"destination_port_range":{"spans":[22,3389]}},{"destination_port_ranges[*]":{"spans":[22,3389]}}]}]},{"security_rule":{"configured":true,"some":{"direction":"Inbound","access":"Allow","protocol":{"in":["Tcp","*"]},"all":[{"any":[{"source_address_prefix":{"in":["*","Internet","0.0.0.0/0","::/0"]}},{"source_address_prefixes[*]":{"in":["*","Internet","0.0.0.0/0","::/0"]}}]},{"any":[{"destination_port_range":{"spans":[22,3389]}},{"destination_port_ranges[*]":{"spans":[22,3389]}}]}]}}}]},"message":"It opens SSH (22) or RDP (3389) to the whole internet.","fix":"Allow only known addresses, or use a bastion or the cloud\'s session manager.","approval":true},"unencrypted-storage":{"check":"attributes","description":"Disks, file systems and databases are encrypted at rest. Google and Azure always encrypt, bar the setting named here.","match":[{"type":["aws_ebs_volume","aws_efs_file_system","aws_db_instance","aws_rds_cluster","aws_docdb_cluster","aws_neptune_cluster","aws_redshift_cluster"]},{"type":"azurerm_mssql_database","where":{"transparent_data_encryption_enabled":{"configured":true}}}],"except":{"where":{"any":[{"replicate_source_db":{"configured":true}},{"snapshot_identifier":{"configured":true}},{"restore_to_point_in_time":{"configured":true}},{"snapshot_id":{"configured":true}},{"global_cluster_identifier":{"configured":true}},{"engine_mode":"serverless"}]}},"require":{"any":[{"encrypted":true},{"storage_encrypted":true},{"transparent_data_encryption_enabled":true}]},"message":"It is not encrypted at rest.","fix":"Set `encrypted` or `storage_encrypted` to `true`; on Azure SQL, `transparent_data_encryption_enabled`.","approval":true}}},"production":{"version":1,"extends":["recommended"],"rules":{"unprotected-database":{"severity":"error","approval":true},"destroy-hazards":{"severity":"error","approval":true},"index-shift":{"severity":"error","approval":true},"partial-plan":{"severity":"error","approval":true},"hardcoded-secrets":{"severity":"error","approval":true},"required-tags":{"check":"tags","description":"Whatever can be tagged says who owns it and what it is for.","tags":{"Owner":true,"Service":true,"Environment":true,"ManagedBy":true},"approval":true},"pinned-modules":{"check":"pinned-modules","description":"Registry modules have a version, and git modules a tag or a commit.","approval":true},"pinned-providers":{"check":"pinned-providers","description":"Every provider has a version constraint with an upper bound.","approval":true},"cloud-side-protection":{"check":"deletion-protection","description":"Where a type has a guard in Terraform and another in the cloud, as Cloud SQL does, both are on.","require":"both","except":{"where":{"master_instance_name":{"configured":true}}},"approval":true},"backups-share-state":{"check":"together","description":"Backups are not managed in the same state as the database that they protect.","severity":"warning","match":{"class":"database"},"with":{"class":"backup","type":["*_vault","*_db_*","*_cluster_snapshot*","*_redshiftserverless_*","*_memorydb_*","*_alloydb_*","*sql*","*_database_*"]},"fix":"Move the backups to a state, and best an account, of their own, so that one destroy cannot take both."},"empty-state":{"check":"state-size","description":"Stateful resources are not created from an empty state, which is how a lost state or the wrong workspace looks.","severity":"warning","match":{"action":"create","class":["backup","cluster","container-of-resources","database","dns","identity","key","network","queue","registry","secret","storage"]},"min":1},"state-size":{"check":"state-size","description":"One state holds at most 500 resources.","severity":"warning","scope":"all","max":500},"failed-checks":{"check":"failed-checks","description":"Terraform\'s own `check` blocks pass.","severity":"warning"},"action-invocations":{"check":"action-invocations","description":"Provider actions, whose effects a plan does not show, are pointed out.","severity":"warning"},"prevent-destroy":{"check":"prevent-destroy","description":"Databases and buckets have `prevent_destroy`.","severity":"warning","match":[{"class":"database"},{"class":"storage","type":["*_bucket","azurerm_storage_account","azurerm_storage_container"]}],"except":[{"type":"aws_dynamodb_table_replica"},{"where":{"any":[{"view":{"configured":true}},{"materialized_view":{"configured":true}},{"replicate_source_db":{"configured":true}},{"master_instance_name":{"configured":true}}]}}]},"remote-backend":{"check":"remote-backend","description":"The state is remote, and an S3 backend has locking and encryption.","approval":true}}},"recommended":{"version":1,"rules":{"protect-stateful":{"check":"protect","description":"Nothing that holds data, keys, identities or other resources is destroyed, replaced or forgotten.","match":{"class":["backup","cluster","container-of-resources","database","dns","identity","key","network","queue","registry","secret","storage"]},"except":{"type":"google_bigquery_table","where":{"any":[{"view":{"configured":true}},{"materialized_view":{"configured":true}},{"external_data_configuration":{"configured":true}}]}},"approval":true},"protect-logs":{"check":"protect","description":"Log stores are not destroyed unnoticed.","severity":"warning","match":{"class":"logs"}},"deletion-protection":{"check":"deletion-protection","description":"A new database has its deletion guard on. Views and read replicas are exempt.","match":{"class":"database","action":"create"},"except":[{"type":"google_bigquery_table","where":{"any":[{"view":{"configured":true}},{"materialized_view":{"configured":true}},{"external_data_configuration":{"configured":true}}]}},{"type":"aws_dynamodb_table_replica"},{"where":{"any":[{"replicate_source_db":{"configured":true}},{"replication_source_identifier":{"configured":true}},{"source_db_instance_identifier":{"configured":true}},{"master_instance_name":{"configured":true}}]}}],"approval":true},"unprotected-database":{"check":"deletion-protection","description":"An existing database that is edited has its deletion guard on.","severity":"warning","match":{"class":"database","action":"update"},"except":[{"type":"google_bigquery_table","where":{"any":[{"view":{"configured":true}},{"materialized_view":{"configured":true}},{"external_data_configuration":{"configured":true}}]}},{"type":"aws_dynamodb_table_replica"},{"where":{"any":[{"replicate_source_db":{"configured":true}},{"replication_source_identifier":{"configured":true}},{"source_db_instance_identifier":{"configured":true}},{"master_instance_name":{"configured":true}}]}}]},"protection-removed":{"check":"deletion-protection","description":"No deletion guard is turned off.","require":"kept","approval":true},"mass-destroy":{"check":"budget","description":"No plan destroys most of a state of ten or more resources.","match":{"action":"delete"},"max-percent":50,"min-state":10,"fix":"Check the workspace, the variables and the module paths. A wrong one makes everything look removed.","approval":true},"backups-share-fate":{"check":"together","description":"No plan destroys data and backups together.","match":{"class":["database","storage"],"action":"delete"},"except":{"type":"google_bigquery_table","where":{"any":[{"view":{"configured":true}},{"materialized_view":{"configured":true}},{"external_data_configuration":{"configured":true}}]}},"with":{"class":"backup","action":"delete"},"fix":"Keep the backups. Remove them in a later pull request, once the data is known not to be needed.","approval":true},"destroy-hazards":{"check":"destroy-hazards","description":"Nothing that holds data is set up to lose more on a delete, and backup retention is not cut.","severity":"warning","except":[{"type":"google_bigquery_table","where":{"any":[{"view":{"configured":true}},{"materialized_view":{"configured":true}},{"external_data_configuration":{"configured":true}}]}},{"type":"aws_dynamodb_table_replica"},{"where":{"any":[{"replicate_source_db":{"configured":true}},{"replication_source_identifier":{"configured":true}},{"source_db_instance_identifier":{"configured":true}},{"master_instance_name":{"configured":true}}]}}]},"index-shift":{"check":"index-shift","description":"Nothing is replaced only because an item left the middle of a `count` list.","severity":"warning"},"partial-plan":{"check":"partial-plan","description":"The plan covers the whole configuration, with no `-target` and nothing deferred.","severity":"warning"},"hardcoded-secrets":{"check":"hardcoded-secrets","description":"No sensitive attribute or provider credential is a literal in the configuration.","severity":"warning","except":[{"type":"aws_ssm_parameter","where":{"type":{"not":"SecureString"}}},{"type":["tfe_variable","gitlab_*_variable"],"where":{"not":{"any":[{"sensitive":true},{"masked":true}]}}}]},"drift":{"check":"drift","description":"Nothing that this plan touches or uses was changed outside Terraform.","severity":"warning","relevant":true}}},"state-backend":{"version":1,"rules":{"state-protected":{"check":"protect","description":"The state bucket, its key and its lock table are not destroyed, replaced or forgotten.","match":[{"type":["aws_s3_bucket","aws_kms_key","google_storage_bucket","google_kms_crypto_key","azurerm_storage_account","azurerm_storage_container"]},{"type":"aws_dynamodb_table","where":{"hash_key":"LockID"}}],"approval":true},"state-bucket-versioned":{"check":"related","description":"An S3 state bucket keeps old versions of the state.","scope":"all","match":{"type":"aws_s3_bucket"},"except":{"where":{"versioning":{"configured":true},"versioning[0].enabled":true}},"to":{"type":"aws_s3_bucket_versioning","where":{"versioning_configuration[0].status":"Enabled"}},"message":"The bucket is not versioned, so an overwritten state cannot be restored.","fix":"Add an `aws_s3_bucket_versioning` with `status = \\"Enabled\\"`.","approval":true},"state-versioning-on":{"check":"attributes","description":"Versioning is not suspended on S3, and is on for Google and Azure state storage.","scope":"all","match":{"type":["aws_s3_bucket_versioning","google_storage_bucket","azurerm_storage_account"]},"require":{"any":[{"versioning_configuration[0].status":"Enabled"},{"versioning":{"configured":true},"versioning[0].enabled":true},{"blob_properties":{"configured":true},"blob_properties[0].versioning_enabled":true}]},"message":"Versioning is off, so an overwritten state cannot be restored.","fix":"Turn versioning on.","approval":true},"state-bucket-encrypted":{"check":"related","description":"An S3 state bucket says how it is encrypted.","scope":"all","match":{"type":"aws_s3_bucket"},"except":{"where":{"server_side_encryption_configuration":{"configured":true}}},"to":{"type":"aws_s3_bucket_server_side_encryption_configuration"},"message":"The bucket has no encryption configuration, and the state holds secrets.","fix":"Add an `aws_s3_bucket_server_side_encryption_configuration`.","approval":true},"state-bucket-private":{"check":"related","description":"An S3 state bucket blocks all public access.","scope":"all","match":{"type":"aws_s3_bucket"},"to":{"type":"aws_s3_bucket_public_access_block","where":{"block_public_acls":true,"block_public_policy":true,"ignore_public_acls":true,"restrict_public_buckets":true}},"message":"The bucket does not block all public access, and the state holds secrets.","fix":"Add an `aws_s3_bucket_public_access_block` with all four settings on.","approval":true},"state-storage-private":{"check":"attributes","description":"Google and Azure state storage cannot be made public.","scope":"all","match":{"type":["google_storage_bucket","azurerm_storage_account"]},"require":{"any":[{"public_access_prevention":{"configured":true,"equals":"enforced"}},{"allow_nested_items_to_be_public":false}]},"message":"It can be made public, and the state holds secrets.","fix":"Set `public_access_prevention = \\"enforced\\"` on Google, or `allow_nested_items_to_be_public = false` on Azure.","approval":true},"state-key-rotates":{"check":"attributes","description":"The state\'s key rotates.","scope":"all","match":{"type":["aws_kms_key","google_kms_crypto_key"]},"require":{"any":[{"enable_key_rotation":true},{"rotation_period":{"exists":true}}]},"message":"The key does not rotate.","fix":"Set `enable_key_rotation = true` on AWS, or a `rotation_period` on Google.","approval":true},"state-lock-protected":{"check":"deletion-protection","description":"The lock table has its deletion guard on.","scope":"all","match":{"type":"aws_dynamodb_table","where":{"hash_key":"LockID"}},"approval":true}}}}');
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./build/base/encoding.js


/** A byte-order mark, or else the zero bytes around the first characters, which are ASCII in every file we read. */
function wideEncoding(bytes) {
    const head = bytes.toString('hex', 0, 4);
    if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)/.test(head))
        return 'utf32';
    if (/^(fffe|(?!00)..00(?!00)..00)/.test(head))
        return 'utf16le';
    return /^(feff|00(?!00)..00(?!00)..)/.test(head) ? 'utf16be' : undefined;
}
function fromUtf16(bytes, bigEndian, name) {
    try {
        if (bytes.length % 2 === 0)
            return (0,external_node_buffer_.transcode)(bigEndian ? Buffer.from(bytes).swap16() : bytes, 'utf16le', 'utf8');
    }
    catch {
        // Half a surrogate pair is the same fault as half a code unit.
    }
    throw new base_errors/* GateError */.u(`${name} is UTF-16 that is damaged or cut off. Write the file again, as UTF-8.`);
}
/** The same text as UTF-8 without a byte-order mark. A legacy code page is refused: it cannot be told from another. */
function toUtf8(bytes, name) {
    const wide = wideEncoding(bytes);
    if (wide === 'utf32')
        throw new base_errors/* GateError */.u(`${name} is UTF-32. Save it as UTF-8.`);
    let utf8 = wide ? fromUtf16(bytes, wide === 'utf16be', name) : bytes;
    while (utf8.toString('hex', 0, 3) === 'efbbbf')
        utf8 = utf8.subarray(3);
    // The first test is many times faster, and most plans pass it.
    if (!(0,external_node_buffer_.isAscii)(utf8) && !(0,external_node_buffer_.isUtf8)(utf8)) {
        throw new base_errors/* GateError */.u(`${name}:${firstInvalidLine(utf8)}: the text is not UTF-8 or UTF-16, or is cut off. Save it as UTF-8.`);
    }
    // DOS tools end a file with Ctrl-Z.
    return utf8.at(-1) === 0x1a ? utf8.subarray(0, -1) : utf8;
}
function firstInvalidLine(bytes) {
    for (let line = 1, start = 0;; line++) {
        const end = bytes.indexOf(10, start);
        if (end < 0 || !(0,external_node_buffer_.isUtf8)(bytes.subarray(start, end)))
            return line;
        start = end + 1;
    }
}
const decodeText = (bytes, name) => toUtf8(bytes, name).toString('utf8').replace(/\r\n?/g, '\n');
function decodeJson(bytes, name, fix) {
    const text = decodeText(bytes, name);
    try {
        return JSON.parse(text);
    }
    catch {
        throw new base_errors/* GateError */.u(`${name} is not valid JSON, or is cut off. ${fix}`);
    }
}

;// CONCATENATED MODULE: ./build/policy/yaml.js





const [MAX_VALUES, MAX_ALIASES, MAX_DEPTH] = [200_000, 2_000, 64];
/** Checks the tree as it would be with its aliases expanded, without expanding them. */
function checkTree(root, refuse) {
    const anchors = new Map();
    let aliases = 0;
    const measure = (node, depth) => {
        if (!(0,dist/* isNode */.Ll)(node))
            return { size: 1, height: 0 };
        if ((0,dist/* isAlias */.Vj)(node)) {
            if (++aliases > MAX_ALIASES)
                refuse(node, `there are more aliases than the limit of ${MAX_ALIASES}. Use \`extends\`.`);
            return (anchors.get(node.source) ??
                refuse(node, 'this alias has no finished anchor before it. Quote a pattern that starts with `*`.'));
        }
        if (depth > MAX_DEPTH)
            refuse(node, `this is nested deeper than the limit of ${MAX_DEPTH} levels.`);
        if (node.anchor)
            anchors.delete(node.anchor);
        const keys = new Set();
        for (const { key } of (0,dist/* isMap */.jh)(node) ? node.items : []) {
            if (!(0,dist/* isScalar */.jn)(key))
                refuse((0,dist/* isNode */.Ll)(key) ? key : node, 'a key must be plain text. Put it in quotes.');
            const name = String(key.source);
            if (keys.has(name))
                refuse(key, `the key ${backticked(name)} appears twice. Merge the two.`);
            keys.add(name);
        }
        const measured = { size: 1, height: 0 };
        for (const child of (0,dist/* isMap */.jh)(node) ? node.items.map(({ value }) => value) : (0,dist/* isSeq */.oP)(node) ? node.items : []) {
            const { size, height } = measure(child, depth + 1);
            measured.size += size;
            measured.height = Math.max(measured.height, height + 1);
        }
        if (measured.size > MAX_VALUES || measured.height > MAX_DEPTH) {
            refuse(node, `with its aliases, this expands past the limit of ${MAX_VALUES} values or ${MAX_DEPTH} levels.`);
        }
        if (node.anchor)
            anchors.set(node.anchor, measured);
        return measured;
    };
    measure(root, 0);
}
/** The offset of the deepest key or item that the path reaches. */
function offsetOf(node, [step, ...rest]) {
    const pair = (0,dist/* isMap */.jh)(node) ? node.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && String(key.value) === step) : undefined;
    const item = (0,dist/* isSeq */.oP)(node) && typeof step === 'number' ? node.items[step] : undefined;
    const marker = pair ? pair.key : item;
    return (0,dist/* isNode */.Ll)(marker) ? (offsetOf(pair ? pair.value : item, rest) ?? marker.range?.[0]) : undefined;
}
function hintFor(code, line) {
    if (code === 'RESOURCE_EXHAUSTION')
        return `The limit is ${MAX_DEPTH} levels.`;
    if (/^ *\t/.test(line))
        return 'Indent with spaces, not tabs.';
    return line.includes('\u00a0')
        ? 'The line has a no-break space, as text from a web page does. Retype it.'
        : 'Check the indentation and quotes there.';
}
/** A legacy code page cannot be guessed, but in a comment that does not matter. */
function textOf(bytes, name) {
    const isLegacy = !(0,external_node_buffer_.isUtf8)(bytes) && !bytes.includes(0);
    const readable = isLegacy
        ? Buffer.from(bytes.toString('latin1').replace(/(^| )#[^\r\n"']*$/gm, '$1#'), 'latin1')
        : bytes;
    return decodeText(readable, name);
}
/** Reads YAML, and so JSON. */
function parseYaml(bytes, name) {
    const lineCounter = new dist/* LineCounter */.HN();
    const lineAt = (offset = 0) => Math.max(1, lineCounter.linePos(offset).line);
    const refuse = (node, cause) => {
        throw new base_errors/* GateError */.u(`${name}:${lineAt(node.range?.[0])}: ${cause}`);
    };
    const options = {
        lineCounter,
        prettyErrors: false,
        uniqueKeys: false,
        merge: true,
        schema: 'core',
        resolveKnownTags: false,
    };
    const text = textOf(bytes, name);
    const documents = [...(0,dist/* parseAllDocuments */.hR)(text, options)];
    const errors = documents.flatMap((each) => [
        ...each.errors,
        ...each.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
    ]);
    if (errors.length > 0) {
        const lines = errors.slice(0, 5).map(({ pos, code, message }) => {
            // What follows a colon in these messages is a piece of the file.
            const cause = message.replace(/: .*/s, '');
            return `${name}:${lineAt(pos[0])}: not valid YAML: ${cause}. ${hintFor(code, text.split('\n')[lineAt(pos[0]) - 1] ?? '')}`;
        });
        throw new base_errors/* GateError */.u([...new Set(lines)]);
    }
    const [document, second] = documents.filter(({ contents }) => contents && !((0,dist/* isScalar */.jn)(contents) && contents.value === null));
    if (second?.contents)
        refuse(second.contents, 'a second YAML document starts here. Keep one a file, and join them with `extends`.');
    if (!document?.contents)
        return { name, data: null };
    checkTree(document.contents, refuse);
    const lineOf = (path) => lineAt(offsetOf(document.contents, path));
    try {
        return { name, data: document.toJS({ maxAliasCount: -1 }), lineOf };
    }
    catch {
        return refuse(document.contents, 'a `<<` merge names something that is not a mapping.');
    }
}

;// CONCATENATED MODULE: ./build/policy/layers.js









const MAX_POLICY_BYTES = 2 ** 20;
const MAX_FILES = 100;
const PACKS = new Map(Object.entries(packs_namespaceObject));
const headerKeys = {
    $schema: schemas/* optional */.lqM(schemas/* string */.YjP()),
    version: described('The policy format’s version.', schemas/* optional */.lqM(schemas/* literal */.euz([1, '1']))),
    extends: described('Built-in packs, or paths relative to this file.', schemas/* nullish */.cl6(schemas/* union */.KCZ([schemas/* array */.YOg(schema_text), schema_text]))),
};
function readDocument(bytes, name) {
    if (bytes.length > MAX_POLICY_BYTES)
        throw new base_errors/* GateError */.u(`${name} is larger than the limit of 1 MiB. Split it, and use \`extends\`.`);
    return parseYaml(bytes, name);
}
/**
 * The document and all that it extends, each once, with a document after those that it extends. `problems` collects
 * what is wrong on the way, so that one run can report it all.
 */
async function collectLayers(root, read, problems) {
    const layers = [];
    const seen = new Set([external_node_path_.posix.normalize(root.name)]);
    const visit = async (document, trail) => {
        const listed = member(objectOf(document.data), 'extends');
        for (const [index, entry] of stringsOf([listed ?? []].flat()).entries()) {
            const complain = (cause) => problems.push(locatedProblem(document, { path: ['extends', index], text: cause }));
            const pack = PACKS.get(entry);
            const path = entry.replaceAll('\\', '/');
            const name = pack || /^(\/|[A-Za-z]:)/.test(path) ? path : external_node_path_.posix.join(external_node_path_.posix.dirname(document.name), path);
            if (trail.includes(name))
                complain(`makes a cycle: ${[...trail, name].join(' extends ')}. Take one link out.`);
            if (seen.has(name))
                continue;
            if (seen.add(name).size > MAX_FILES)
                throw new base_errors/* GateError */.u(`${root.name} extends more files than the limit of ${MAX_FILES}.`);
            const bytes = pack ? undefined : await read(name);
            if (pack)
                await visit({ name, data: pack }, [...trail, name]);
            else if (bytes)
                await visit(readDocument(bytes, name), [...trail, name]);
            else if (/[./]/.test(path))
                complain(`names ${name}, which does not exist. Paths are relative to this file.`);
            else
                complain(`is not a built-in pack. ${suggest(entry, [...PACKS.keys()])}`);
        }
        layers.push(document);
    };
    await visit(root, [...seen]);
    return layers;
}

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/iso.js
var iso = __webpack_require__(3102);
;// CONCATENATED MODULE: ./build/policy/waiver.js




const isoDate = iso/* date */.p6('must be a date written as YYYY-MM-DD.');
const waiverSchema = schemas/* strictObject */.rej({
    rule: schema_text,
    address: schemas/* optional */.lqM(addresses),
    plan: schemas/* optional */.lqM(oneOrMore(schema_text)),
    action: schemas/* optional */.lqM(actions),
    reason: schemas/* string */.YjP().check(api/* _regex */.Fk(/\S/, 'must say why the finding is acceptable.')),
    expires: schemas/* optional */.lqM(isoDate),
});
/** A waiver holds through its last day, in UTC. */
const isExpired = ({ expires }, today) => expires !== undefined && expires < today;
/** Without an address a waiver covers only findings about a whole plan, so leaving it out never waives everything. */
function covers(waiver, plan, address, change) {
    const { address: patterns, action } = waiver;
    if (waiver.plan && !matchesPlan(waiver.plan, plan))
        return false;
    if (action && !(change && actionsOf(change).some((name) => action.includes(name))))
        return false;
    if (address === undefined)
        return !patterns || patterns.includes('*');
    return patterns !== undefined && matchesAddress(patterns, address);
}

;// CONCATENATED MODULE: ./build/policy/policy.js











const DEFAULT_PACK = 'recommended';
const DEFAULT_POLICY_FILES = ['.github/plan-gate.yml', '.github/plan-gate.yaml', '.github/plan-gate.json'];
const fileSchema = schemas/* strictObject */.rej({
    ...headerKeys,
    rules: schemas/* nullish */.cl6(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J())),
    waivers: schemas/* nullish */.cl6(schemas/* array */.YOg(schemas/* unknown */.L5J())),
});
function collectPieces(layers, complain) {
    const rules = new Map();
    for (const document of layers) {
        for (const [id, body] of Object.entries(objectOf(member(document.data, 'rules')))) {
            const refuse = (text) => complain(document, { path: ['rules', id], text });
            const inherited = rules.get(id)?.[0]?.body.check;
            if (RESERVED_RULES.has(id))
                refuse('is reserved: it is always on, and cannot be changed. Remove it.');
            else if (!isObject(body))
                refuse('must be a mapping, such as `{ check: protect }` or `{ severity: off }`.');
            else if (body.check !== undefined && body.check !== inherited)
                rules.set(id, [{ document, body }]);
            else if (inherited !== undefined)
                append(rules, id, { document, body });
            else
                refuse(`has no \`check\`, and no inherited rule has this id. ${rules.size > 0 ? suggest(id, [...rules.keys()]) : 'Add one.'}`);
        }
    }
    return rules;
}
/** Later keys replace earlier ones, but `except` adds. */
function merge(pieces) {
    const merged = pieces.reduce((keys, { body }) => ({ ...keys, ...body }), {});
    const excepts = pieces.flatMap(({ body }) => (body.except === undefined ? [] : [body.except]));
    // The last piece's selectors go first, so that a problem's position in the list is its position in that file.
    return excepts.length > 1 ? { ...merged, except: excepts.reverse().flat() } : merged;
}
async function parseRule(id, pieces, waivers, complain) {
    const written = merge(pieces);
    const checkName = stringOf(written.check) ?? '';
    const check = CHECKS.get(checkName);
    await check?.prepare?.();
    const { value, problems } = validate(check ? ruleSchema(check) : schemas/* object */.Ikc(commonKeys), written);
    if (check?.needsOneOf?.every((key) => written[key] === undefined)) {
        problems.push({ path: [], text: `needs ${series(check.needsOneOf.map(backticked), 'or')}.` });
    }
    for (const { path, text } of problems) {
        const piece = pieces.findLast(({ body }) => Object.hasOwn(body, path[0] ?? 'check')) ?? pieces[0];
        if (piece)
            complain(piece.document, { path: ['rules', id, ...path], text });
    }
    if (!check || !value || value.severity === 'off')
        return undefined;
    const { severity = 'error', scope = 'changed', match, except, approval, message, fix } = value;
    return {
        ...{ id, checkName, check, options: value, severity, scope, match, except, approval, message, fix, written },
        description: value.description ?? `Finds ${check.finds}.`,
        onUnknown: value['on-unknown'] ?? (check.strict?.(value) ? severity : 'warning'),
        waivers: waivers.filter(({ rule }) => rule === id),
    };
}
function collectWaivers(layers, ids, complain) {
    return layers.flatMap((document) => listOf(member(document.data, 'waivers')).flatMap((written, index) => {
        const { value, problems } = validate(waiverSchema, written);
        const rule = stringOf(member(written, 'rule'));
        if (rule !== undefined && !ids.includes(rule)) {
            const text = RESERVED_RULES.has(rule)
                ? 'names a rule that cannot be waived.'
                : `names no rule. ${suggest(rule, ids)}`;
            problems.push({ path: ['rule'], text });
        }
        for (const { path, text } of problems)
            complain(document, { path: ['waivers', index, ...path], text });
        return value ? { ...value, where: `${document.name}:${document.lineOf?.(['waivers', index]) ?? 1}` } : [];
    }));
}
/** Throws one GateError with every problem in the policy and in what it extends. */
async function buildPolicy(root, read) {
    const problems = [];
    const complain = (document, problem) => problems.push(locatedProblem(document, problem));
    const layers = await collectLayers(root, read, problems);
    const content = JSON.stringify(layers.map(({ data }) => data));
    if (content.includes('"matches":'))
        await loadPatternEngine();
    for (const layer of layers)
        for (const problem of validate(fileSchema, layer.data ?? {}).problems)
            complain(layer, problem);
    const pieces = collectPieces(layers, complain);
    const waivers = collectWaivers(layers, [...pieces.keys()], complain);
    const rules = [];
    const off = [];
    for (const [id, each] of pieces) {
        const rule = await parseRule(id, each, waivers, complain);
        if (rule)
            rules.push(rule);
        else
            off.push(id);
    }
    if (problems.length === 0 && rules.length === 0) {
        problems.push(`${root.name}: no rule is on, so nothing would be checked. Add a rule, or \`extends: [recommended]\`.`);
    }
    if (problems.length > 0)
        throw new base_errors/* GateError */.u(unique(problems));
    return { name: root.name, rules, off, waivers, content };
}
function packPolicy(pack) {
    return buildPolicy({ name: pack, data: PACKS.get(pack) ?? null }, () => Promise.resolve(undefined));
}
/** The policy in the first of `paths` that exists. */
async function findPolicy(paths, read) {
    for (const path of paths) {
        const bytes = await read(path);
        if (bytes)
            return buildPolicy(readDocument(bytes, path), read);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/files/policy.js





const policyReader = (workspace) => (name) => Promise.resolve(workspace.stat(name) && workspace.read(name, MAX_POLICY_BYTES));
/** Terraform is run in a folder of the repository, where the policy at its root must not go unnoticed. */
function defaultFiles(workspace, checkout) {
    const folders = workspace.root.split(external_node_path_.sep).map((_, levels) => '../'.repeat(levels));
    const top = folders.findIndex((folder) => workspace.stat(`${folder}.git`));
    const found = [checkout, ...folders.slice(0, Math.max(top, 0) + 1)].map((folder) => DEFAULT_POLICY_FILES.map((path) => external_node_path_.posix.join(folder, path)).filter((path) => workspace.stat(path)));
    return found.find((paths) => paths.length > 0) ?? [];
}
/** A named file or pack; otherwise the default file; otherwise `recommended`. `checkout` is the repository's folder. */
async function loadPolicy(workspace, named, checkout = '.') {
    // A pack wins over a file of its name, which a pull request could add.
    if (named !== undefined && PACKS.has(named))
        return packPolicy(named);
    const paths = named === undefined ? defaultFiles(workspace, checkout) : [workspace.nameOf(named)];
    if (paths.length > 1)
        throw new base_errors/* GateError */.u(`${paths.join(' and ')} both exist, and only one would apply. Keep one.`);
    const policy = await findPolicy(paths, policyReader(workspace));
    if (policy || named === undefined)
        return policy ?? packPolicy(DEFAULT_PACK);
    const fix = /[./]/.test(named)
        ? 'Check the path, or write one with `plan-gate init`.'
        : `Nor is it a pack. ${suggest(named, [...PACKS.keys()])}`;
    throw new base_errors/* GateError */.u(`The policy ${named} does not exist. ${fix}`);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./build/files/stdio.js
/** Node's stream objects take several milliseconds to set up, so they are used only for a terminal. */


const DESCRIPTORS = { stdout: 1, stderr: 2 };
const errorCode = (error) => error.code ?? 'unknown error';
const isTerminal = (stream) => fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && process[stream].isTTY;
/** Repeats a read or write on a pipe that the process at its other end has left non-blocking. */
function blocking(transfer) {
    for (;;) {
        try {
            return transfer();
        }
        catch (error) {
            if (errorCode(error) !== 'EAGAIN')
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
        }
    }
}
function write(stream, text) {
    if (isTerminal(stream))
        return void process[stream].write(text);
    const bytes = Buffer.from(text);
    try {
        for (let at = 0; at < bytes.length;)
            at += blocking(() => writeSync(DESCRIPTORS[stream], bytes, at));
    }
    catch (error) {
        // A reader such as `head` may close the pipe early, which changes no verdict.
        if (stream === 'stdout' && errorCode(error) !== 'EPIPE')
            throw new GateError(`Cannot write the output: ${errorCode(error)}.`);
    }
}

;// CONCATENATED MODULE: ./build/files/read.js




const STDIN = '-';
const CAUSES = {
    EACCES: 'permission is denied. Check its owner and mode',
    EISDIR: 'it is a folder. Name a file',
    ENOENT: 'it does not exist. Check the path',
    ENOSPC: 'the disk is full',
    ENOTDIR: 'a part of its path is not a folder. Check the path',
};
const failure = (verb, name, error) => error instanceof base_errors/* GateError */.u
    ? error
    : new base_errors/* GateError */.u(`Cannot ${verb} ${name}: ${CAUSES[errorCode(error)] ?? errorCode(error)}.`);
/** A pipe has no size to ask for. Pages of the buffer that are never written cost no memory. */
function readPipe(descriptor, limit) {
    const buffer = Buffer.allocUnsafeSlow(limit + 1);
    let size = 0;
    try {
        for (let read = 1; read > 0 && size <= limit; size += read)
            read = blocking(() => (0,external_node_fs_.readSync)(descriptor, buffer, size, buffer.length - size, null));
    }
    catch (error) {
        // Windows ends a pipe with an error.
        if (errorCode(error) !== 'EOF')
            throw error;
    }
    return buffer.subarray(0, size);
}
/** Refuses a file over the limit without reading it. */
function readBytes(path, name, limit) {
    let descriptor = 0;
    try {
        if (path !== STDIN)
            descriptor = (0,external_node_fs_.openSync)(path, 'r');
        const stats = (0,external_node_fs_.fstatSync)(descriptor);
        const bytes = stats.size > limit ? undefined : stats.isFile() ? (0,external_node_fs_.readFileSync)(descriptor) : readPipe(descriptor, limit);
        if (bytes && bytes.length <= limit)
            return bytes;
        throw new base_errors/* GateError */.u(`${name} is larger than the limit of ${limit / 2 ** 20} MiB. Split it.`);
    }
    catch (error) {
        throw failure('read', name, error);
    }
    finally {
        if (descriptor !== 0)
            (0,external_node_fs_.closeSync)(descriptor);
    }
}
function writeText(path, text) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, text);
    }
    catch (error) {
        throw failure('write', path, error);
    }
}

;// CONCATENATED MODULE: ./build/files/workspace.js





/** The folder that paths and names are relative to: the Actions workspace, or the working directory. */
class Workspace {
    root;
    constructor(root) {
        this.root = root;
    }
    stat(path) {
        try {
            return (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(this.root, path));
        }
        catch {
            return undefined;
        }
    }
    /** Relative and with `/`, however the path was written. */
    nameOf(path) {
        if (path === STDIN)
            return path;
        const written = this.stat(path) ? path : path.replaceAll('\\', '/');
        return (0,external_node_path_.relative)(this.root, (0,external_node_path_.resolve)(this.root, written)).replaceAll(external_node_path_.sep, '/') || '.';
    }
    read(name, limit) {
        return name === STDIN ? readBytes(name, 'standard input', limit) : readBytes((0,external_node_path_.resolve)(this.root, name), name, limit);
    }
    async glob(pattern, folder = '.') {
        const { glob } = await __webpack_require__.e(/* import() */ 382).then(__webpack_require__.bind(__webpack_require__, 3382));
        const ignore = ['**/node_modules/**', '**/.git/**'];
        const options = { cwd: (0,external_node_path_.resolve)(this.root, folder), dot: true, absolute: true, expandDirectories: false };
        const found = await glob(pattern, (0,external_node_path_.isAbsolute)(pattern) ? options : { ...options, ignore });
        return found.map((path) => this.nameOf(path));
    }
    /** A path that exists is taken as it is, so names with brackets or spaces need no escapes. */
    async matches(pattern, { inFolder }) {
        const name = this.nameOf(pattern);
        const stats = this.stat(name);
        if (stats?.isDirectory())
            return this.glob(inFolder, name);
        return stats || name === STDIN ? [name] : this.glob(pattern.replaceAll('\\', '/'));
    }
    /** Each pattern must match a file. One that starts with `!` takes files out again. */
    async expand(patterns, kind) {
        const names = new Set();
        for (const pattern of patterns) {
            const excludes = pattern.startsWith('!');
            const found = await this.matches(excludes ? pattern.slice(1) : pattern, kind);
            if (found.length === 0 && !excludes) {
                const cause = this.stat(pattern)
                    ? `is a folder with no ${kind.inFolder}`
                    : /[*?[{]/.test(pattern)
                        ? 'matches no file'
                        : 'does not exist';
                throw new base_errors/* GateError */.u(`The ${kind.noun} ${pattern} ${cause}. ${kind.fix}`);
            }
            for (const name of found)
                names[excludes ? 'delete' : 'add'](name);
        }
        if (names.size === 0)
            throw new base_errors/* GateError */.u(`No ${kind.noun} is left to read. ${kind.fix}`);
        return [...names].sort(address_compareAddresses);
    }
}

;// CONCATENATED MODULE: ./build/policy/both-versions.js



const enforcing = ({ name, rules }) => ({ names: [name], rules, notes: [] });
const WAITS = 'a new rule applies now, but a new waiver, a new approver or a lower severity waits for the merge';
function noteOn(base, head) {
    if (base === 'broken')
        return 'The base branch’s policy is broken, so `recommended` applies beside this pull request’s policy, and no waiver applies until the merge.';
    if (base === 'absent')
        return `This pull request adds the policy, so \`recommended\` is enforced beside it: ${WAITS}.`;
    if (PACKS.has(head.name))
        return 'The checkout has no policy file, so the base branch’s policy is enforced beside `recommended`. Deleting the policy takes effect after the merge.';
    return `This pull request changes the policy, so the base branch’s version is enforced too: ${WAITS}.`;
}
/** A pull request can tighten the gate, never loosen it. */
async function enforceBoth(base, head) {
    const trusted = typeof base === 'string' ? await packPolicy(DEFAULT_PACK) : base;
    if (trusted.content === head.content)
        return enforcing(head);
    const proposed = base === 'broken' ? head.rules.map((rule) => ({ ...rule, waivers: [] })) : head.rules;
    const termsOf = ({ id, written, waivers }) => JSON.stringify([id, written, waivers]);
    const rules = [...new Map([...trusted.rules, ...proposed].map((rule) => [termsOf(rule), rule])).values()];
    return { names: unique([trusted.name, head.name]), rules, notes: [noteOn(base, head)] };
}

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
;// CONCATENATED MODULE: ./build/plan/deferred.js
/**
 * Most of a plan is the values of resources that do not change, which few rules look at. They stay in the file's
 * bytes, and a marker stands in their place until something asks for them.
 */

const DEFERRALS = new Map([
    ['resource_changes', { keys: ['before', 'after', 'before_sensitive', 'after_sensitive'], from: 3, to: 3 }],
    // Every member of a state that holds users' keys is listed, so none of those keys is mistaken for one of these.
    ['prior_state', { keys: ['values', 'sensitive_values', 'identity', 'outputs'], from: 2, to: Infinity }],
]);
/** No attribute has an empty name. */
const MARKER = '';
function holdsTrue(bytes, { start, end }) {
    for (let at = start; at < end; at++)
        if (bytes[at] === 116 && bytes[at + 1] === 114 && bytes[at + 2] === 117)
            return true;
    return false;
}
class DeferredParser {
    bytes;
    encoding;
    refuse;
    extents = [];
    constructor(bytes, encoding, refuse) {
        this.bytes = bytes;
        this.encoding = encoding;
        this.refuse = refuse;
    }
    parse({ start, end, longIntegers, deferred }) {
        const { bytes, encoding } = this;
        const cuts = [];
        for (const inner of deferred ?? [])
            cuts.push([inner.start, inner.end, `{"${MARKER}":${this.extents.push(inner) - 1}}`]);
        // As doubles, two long integers could compare equal and hide a change, so they become strings.
        for (const [first, last] of longIntegers ?? [])
            cuts.push([first, last, `"${bytes.toString('latin1', first, last)}"`]);
        if (deferred && longIntegers)
            cuts.sort((left, right) => left[0] - right[0]);
        let [text, at] = ['', start];
        for (const cut of cuts) {
            text += bytes.toString(encoding, at, cut[0]) + cut[2];
            at = cut[1];
        }
        try {
            return JSON.parse(text + bytes.toString(encoding, at, end));
        }
        catch {
            return this.refuse();
        }
    }
    load = (value, kind) => {
        const index = isObject(value) ? value[MARKER] : undefined;
        const extent = typeof index === 'number' ? this.extents[index] : undefined;
        if (!extent)
            return value;
        return kind === 'mask' && !holdsTrue(this.bytes, extent) ? false : this.parse(extent);
    };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./build/plan/log-lines.js

const CLOCK = String.raw `(?:\d\d:\d\d:\d\d(?:\.\d+)? +)`;
const TOOL = String.raw `(?:\[[^\]]*\] +)?(?:\S*(?:terraform|tofu)\S*: +)?`;
const FAILURE = new RegExp(String.raw `^(?:::error\b|::debug::(?:Terraform|OpenTofu) exited with code (?![02]\b)|${CLOCK}?(?:ERROR|FATAL)\b` +
    String.raw `|ERRO\[|FATA\[|(?:time=\S+ |time="[^"]*" )?level=(?:error|fatal)\b)`);
const NOISE = new RegExp(String.raw `^(?:\[command\]|::(?:debug|set-output|warning|notice|group|endgroup)\b|\[terragrunt\] ` +
    String.raw `|${CLOCK}?(?:INFO|WARN|DEBUG?|TRACE?|STDERR)\b|(?:time=\S+ |time="[^"]*" )?level=(?:info|warn|debug|trace)` +
    String.raw `|Group \d+$|- (?:Module|Unit) \S)`);
const PREFIX = new RegExp(String.raw `^(?:${CLOCK}?STDOUT +)?${TOOL}$`);
/** Classifies a line of setup-terraform's wrapper or Terragrunt's log. Any other text is not ours to skip. */
function classifyLine(line) {
    const text = (0,external_node_util_.stripVTControlCharacters)(line).trim();
    if (FAILURE.test(text))
        return 'failure';
    // The wrapper echoes the plan in its own lines. Anywhere else, a plan on a log line must not be lost.
    if (!text.startsWith('::') && /\{\s*"format_version"/.test(text) && NOISE.test(text))
        return 'before-plan';
    if (NOISE.test(text) || text === '')
        return 'noise';
    const brace = text.indexOf('{');
    return brace >= 0 && PREFIX.test(text.slice(0, brace)) ? 'before-plan' : undefined;
}

;// CONCATENATED MODULE: ./build/plan/memory.js
/** Rough costs in bytes of heap, measured on the benchmark's plans. Running out would abort with no message. */


const [PER_BYTE, PER_CONTAINER, PER_CHANGE, PER_DIFFED_MEMBER] = [2, 64, 4000, 600];
/** One resource's values are diffed at once, which matters only if they are huge. */
function diffCost(bytes, { start, end }) {
    if (end - start < 2 ** 20)
        return 0;
    return PER_DIFFED_MEMBER * bytes.subarray(start, end).reduce((commas, byte) => commas + Number(byte === 44), 0);
}
function parsingCost(bytes, sections) {
    const parsed = sum(sections, ({ start, end, containers }) => PER_BYTE * (end - start) + PER_CONTAINER * containers);
    const values = sections.flatMap(({ deferred = [] }) => deferred);
    return parsed + values.reduce((most, extent) => Math.max(most, diffCost(bytes, extent)), 0);
}
const reportingCost = (changes) => PER_CHANGE * changes;
function requireHeap(needed, heapLimit, name) {
    if (needed <= heapLimit)
        return;
    const megabytes = Math.ceil((needed * 1.5) / 2 ** 20) + 128;
    throw new base_errors/* GateError */.u(`${name} needs more memory than Node's heap limit allows. Set NODE_OPTIONS=--max-old-space-size=${megabytes}, or split the state.`);
}

;// CONCATENATED MODULE: ./build/plan/scan.js
/**
 * Finds the extent of JSON values without building them. That lets the gate enforce its limits before JSON.parse
 * can exhaust the heap, split a file of several documents, and leave most values unparsed.
 */
const QUOTE = 34;
const COMMA = 44;
const COLON = 58;
const OPEN_LIST = 91;
const BACKSLASH = 92;
const CLOSE_LIST = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
/** What may stand between brackets, strings aside. Testing it finds most damage in the parts that are never parsed. */
const [PUNCTUATION, DIGIT] = [1, 2];
const BARE = new Uint8Array(256);
for (const byte of Buffer.from(',:truefalsn E+-.\t\r\n'))
    BARE[byte] = PUNCTUATION;
BARE.fill(DIGIT, 48, 58);
const LONG_DIGITS = 16;
function skipSpace(bytes, from) {
    let at = from;
    while (bytes[at] === 32 || bytes[at] === 10 || bytes[at] === 13 || bytes[at] === 9)
        at++;
    return at;
}
/** Returns the offset of the closing quote, or the end of the bytes if there is none. */
function endOfString(bytes, from) {
    for (let at = from;; at++) {
        // Buffer's own indexOf is slower to call.
        at = Uint8Array.prototype.indexOf.call(bytes, QUOTE, at);
        if (at < 0)
            return bytes.length;
        let backslashes = 0;
        while (bytes[at - 1 - backslashes] === BACKSLASH)
            backslashes++;
        if (backslashes % 2 === 0)
            return at;
    }
}
/**
 * Skips to the next bracket, stray byte or long number. It sees every byte of a plan, and is kept small so that
 * the engine optimises it early.
 */
function skipFlat(bytes, from) {
    const { length } = bytes;
    let at = from;
    for (let digits = 0; at < length; at++) {
        const byte = bytes[at];
        if (byte === QUOTE) {
            at = endOfString(bytes, at + 1);
        }
        else if (BARE[byte] === PUNCTUATION)
            digits = 0;
        else if (BARE[byte] !== DIGIT || ++digits === LONG_DIGITS)
            break;
    }
    return at;
}
/** Whether the value at `start` belongs to one of the keys. Terraform writes no space here, and formatters one. */
function isUnderKey(bytes, start, keys) {
    let end = start - 1;
    while (bytes[end] === 32 || bytes[end] === COLON)
        end--;
    return keys.some((key) => {
        const first = end - key.length;
        let at = 0;
        while (at < key.length && key.charCodeAt(at) === bytes[first + at])
            at++;
        return at === key.length && bytes[first - 1] === QUOTE;
    });
}
/** Returns the offset of the last digit. */
function noteLongNumber(bytes, start, extent) {
    let end = start;
    while (BARE[bytes[end] ?? 0] === DIGIT)
        end++;
    const [, sign, digits] = /^(?:(-)|[^.])(\d+)(?![\d.eE])/.exec(bytes.toString('latin1', start - 1, end + 1)) ?? [];
    if (digits && !Number.isSafeInteger(Number(digits)))
        (extent.longIntegers ??= []).push([sign ? start - 1 : start, end]);
    return end - 1;
}
const extentAt = (start, end = start) => ({
    start,
    end,
    depth: 0,
    containers: 0,
    longIntegers: undefined,
    deferred: undefined,
});
/** Scans the object or list that opens at `start`. */
function scanContainer(bytes, start, maxDepth, deferral) {
    const extent = extentAt(start);
    for (let at = start, depth = 0; at < bytes.length; at = skipFlat(bytes, at + 1)) {
        const byte = bytes[at] ?? 0;
        if (byte === CLOSE_OBJECT || byte === CLOSE_LIST) {
            extent.end = at + 1;
            if (--depth === 0)
                return extent;
        }
        else if (byte !== OPEN_OBJECT && byte !== OPEN_LIST) {
            if (BARE[byte] !== DIGIT)
                return 'malformed';
            at = noteLongNumber(bytes, at + 1 - LONG_DIGITS, extent);
        }
        else if (deferral &&
            byte === OPEN_OBJECT &&
            depth >= deferral.from &&
            depth <= deferral.to &&
            isUnderKey(bytes, at, deferral.keys)) {
            const inner = scanContainer(bytes, at, maxDepth - depth);
            if (typeof inner === 'string')
                return inner;
            (extent.deferred ??= []).push(inner);
            extent.depth = Math.max(extent.depth, depth + inner.depth);
            extent.containers += inner.containers;
            at = inner.end - 1;
        }
        else {
            extent.containers++;
            if (++depth > extent.depth && (extent.depth = depth) > maxDepth)
                return 'too deep';
        }
    }
    return 'cut off';
}
function scanValue(bytes, start, maxDepth, deferral) {
    if (bytes[start] === OPEN_OBJECT || bytes[start] === OPEN_LIST)
        return scanContainer(bytes, start, maxDepth, deferral);
    if (bytes[start] === QUOTE)
        return extentAt(start, endOfString(bytes, start + 1) + 1);
    let end = start;
    while (BARE[bytes[end] ?? 0] && bytes[end] !== COMMA)
        end++;
    return extentAt(start, end);
}
/** Scans the object whose opening brace is at `start`. */
function scanObject(bytes, start, maxDepth, deferrals) {
    const members = new Map();
    const fault = (at) => (at >= bytes.length ? 'cut off' : 'malformed');
    let at = skipSpace(bytes, start + 1);
    if (bytes[at] === CLOSE_OBJECT)
        return { members, start, end: at + 1 };
    // A plan has about fifteen members.
    while (members.size < 1000) {
        if (bytes[at] !== QUOTE)
            return fault(at);
        const keyEnd = endOfString(bytes, at + 1);
        const colon = skipSpace(bytes, keyEnd + 1);
        if (bytes[colon] !== COLON)
            return fault(colon);
        const key = bytes.toString('utf8', at + 1, keyEnd);
        const extent = scanValue(bytes, skipSpace(bytes, colon + 1), maxDepth, deferrals.get(key));
        if (typeof extent === 'string')
            return extent;
        // Of two sections with one name, only one would be judged.
        if (members.has(key) || key.includes('\\'))
            return 'malformed';
        members.set(key, extent);
        at = skipSpace(bytes, extent.end);
        if (bytes[at] !== COMMA)
            return bytes[at] === CLOSE_OBJECT ? { members, start, end: at + 1 } : fault(at);
        at = skipSpace(bytes, at + 1);
    }
    return 'malformed';
}

;// CONCATENATED MODULE: ./build/plan/documents.js








const MAX_PLAN_BYTES = 500 * 2 ** 20;
const MAX_VALUE_DEPTH = 200;
/** A value lies four levels inside `resource_changes`; in other sections, nested modules add levels. */
const [MAX_CHANGES_DEPTH, MAX_SECTION_DEPTH] = [MAX_VALUE_DEPTH + 4, MAX_VALUE_DEPTH + 100];
const FAULTS = {
    'cut off': `is cut off: its JSON ends early. Redirect the output straight to a file. ${MAKE_PLAN}`,
    malformed: `is not valid JSON: it is damaged or cut off. ${MAKE_PLAN}`,
    'too deep': `nests values deeper than the limit of ${MAX_VALUE_DEPTH} levels. Flatten the value, or encode it as a string.`,
};
function lineAt(bytes, offset) {
    let line = 1;
    for (let at = bytes.indexOf(10); at >= 0 && at < offset; at = bytes.indexOf(10, at + 1))
        line++;
    return line;
}
function parseDocument(bytes, { members, start, end }, name, heapLimit) {
    // `planned_values` repeats `resource_changes` and is a quarter of the file. It matters only where they are missing.
    const used = [...members].filter(([key]) => key !== 'planned_values' || !members.has('resource_changes'));
    requireHeap(parsingCost(bytes, used.map(([, extent]) => extent)), heapLimit, name);
    const parser = new DeferredParser(bytes, (0,external_node_buffer_.isAscii)(bytes.subarray(start, end)) ? 'latin1' : 'utf8', () => {
        throw new base_errors/* GateError */.u(`${name} ${FAULTS.malformed}`);
    });
    return { sections: Object.fromEntries(used.map(([key, extent]) => [key, parser.parse(extent)])), load: parser.load };
}
function isTerragruntLog(bytes, { members }, name) {
    const [level, message] = [members.get('level'), members.get('msg')];
    if (!level || !message)
        return false;
    const text = (extent) => bytes.toString('utf8', extent.start, extent.end);
    if (/"(info|warn|debug|trace|stderr)/i.test(text(level)) && !text(message).includes('format_version'))
        return true;
    throw new base_errors/* GateError */.u(`${name} holds Terragrunt's JSON log of an error or a plan. Write plans with \`--json-out-dir\`.`);
}
function findPlans(bytes, name) {
    const plans = [];
    const refuse = (cause) => {
        throw new base_errors/* GateError */.u(`${name} ${cause}`);
    };
    for (let at = skipSpace(bytes, 0); at < bytes.length; at = skipSpace(bytes, at)) {
        if (bytes[at] !== OPEN_OBJECT) {
            const newline = bytes.indexOf(10, at);
            const end = newline < 0 ? bytes.length : newline;
            const kind = classifyLine(bytes.toString('utf8', at, Math.min(end, at + 2000)));
            if (kind === 'failure') {
                refuse(`holds an error from Terraform or its wrapper on line ${lineAt(bytes, at)}. Mend that and plan again.`);
            }
            if (!kind)
                refuse(describeText(bytes.toString('utf8', at, at + 2 ** 16), lineAt(bytes, at)));
            at = kind === 'noise' ? end : bytes.indexOf(OPEN_OBJECT, at);
            continue;
        }
        const scanned = scanObject(bytes, at, MAX_SECTION_DEPTH, DEFERRALS);
        if (typeof scanned === 'string')
            return refuse(FAULTS[scanned]);
        const { members } = scanned;
        at = scanned.end;
        if (isTerragruntLog(bytes, scanned, name))
            continue;
        if (!members.has('format_version') || !(members.has('planned_values') || members.has('resource_changes'))) {
            refuse(describeDocument(new Set(members.keys())));
        }
        if ((members.get('resource_changes')?.depth ?? 0) > MAX_CHANGES_DEPTH)
            refuse(FAULTS['too deep']);
        plans.push(scanned);
    }
    return plans.length > 0 ? plans : refuse(`is empty, or holds only log lines. ${MAKE_PLAN}`);
}
/** The plans in a file. All are found first, so a broken one fails the file; each is parsed only when called. */
function planDocuments(file, name, heapLimit) {
    const binary = describeBinary(file);
    if (binary)
        throw new base_errors/* GateError */.u(`${name} ${binary}`);
    const bytes = toUtf8(file, name);
    return findPlans(bytes, name).map((scanned) => () => parseDocument(bytes, scanned, name, heapLimit));
}

;// CONCATENATED MODULE: ./build/source/hcl.js

const childrenOfType = (node, type) => node?.namedChildren.filter((child) => child.type === type) ?? [];
const unquote = (text) => text.replace(/^"(.*)"$/s, '$1');
function blockOf(node) {
    const children = node.namedChildren;
    const body = children.find(({ type }) => type === 'body');
    const nameOf = (attribute) => attribute.firstNamedChild?.text ?? '';
    return {
        node,
        words: children
            .filter(({ type }) => type === 'identifier' || type === 'string_lit')
            .map(({ text }) => unquote(text)),
        blocks: () => childrenOfType(body, 'block').map(blockOf),
        attributes: () => new Map(childrenOfType(body, 'attribute').map((attribute) => [nameOf(attribute), attribute])),
    };
}
const valueText = (attribute) => attribute && unquote(childrenOfType(attribute, 'expression')[0]?.text ?? '');
/** Like Terraform, follows a traversal through literal keys and stops at a splat or a computed key. */
function referentsIn(node) {
    const found = new Set();
    for (const variable of node.descendantsOfType('variable_expr')) {
        let traversal = variable.text;
        for (let next = variable.nextNamedSibling; next; next = next.nextNamedSibling) {
            if (next.type === 'get_attr')
                traversal += `.${next.lastNamedChild?.text ?? ''}`;
            else if (next.type !== 'index' || !/^(\.\d+|\[\s*(\d+|"[^"$]*")\s*\])$/.test(next.text))
                break;
        }
        const name = referent(traversal);
        if (name !== undefined)
            found.add(name);
    }
    return [...found];
}
function preventDestroyIn(block) {
    const lifecycle = block.blocks().find(({ words }) => words[0] === 'lifecycle');
    const text = valueText(lifecycle?.attributes().get('prevent_destroy'));
    return text === undefined ? text : text === 'true' || (text === 'false' ? false : 'unknown');
}
function backendIn(terraform, locationOf) {
    const block = terraform.blocks().find(({ words }) => words[0] === 'backend' || words[0] === 'cloud');
    if (!block)
        return undefined;
    const settings = new Map([...block.attributes()].map(([name, attribute]) => [name, valueText(attribute) ?? '']));
    return { type: block.words[1] ?? 'cloud', location: locationOf(block.node), settings };
}
function nameOf(block) {
    const [kind, ...labels] = block.words;
    if (kind === 'resource')
        return labels.join('.');
    if (kind === 'variable')
        return `var.${labels.join('.')}`;
    const extra = kind === 'provider' ? 'alias' : kind === 'removed' ? 'from' : undefined;
    const suffix = extra && valueText(block.attributes().get(extra));
    return [...block.words, ...(suffix ? [suffix] : [])].join('.');
}
function readBlocks(root, file, module) {
    const locationOf = (node) => ({ file, line: node.startPosition.row + 1 });
    const add = (name, node, preventDestroy) => {
        // An override file merges into the block that it overrides.
        const original = module.blocks.get(name);
        module.blocks.set(name, {
            location: original?.location ?? locationOf(node),
            referents: [...(original?.referents ?? []), ...referentsIn(node)],
            preventDestroy: preventDestroy ?? original?.preventDestroy,
        });
    };
    for (const block of blockOf(root).blocks()) {
        const [kind] = block.words;
        if (kind === 'locals')
            for (const [name, attribute] of block.attributes())
                add(`local.${name}`, attribute);
        else
            add(nameOf(block), block.node, kind === 'resource' ? preventDestroyIn(block) : undefined);
        if (kind === 'terraform')
            module.backend = backendIn(block, locationOf) ?? module.backend;
    }
}
/** `text` is undefined for a file that could not be read. */
function parseModule(parser, files) {
    const module = { blocks: new Map(), files: files.map(({ name }) => name), unread: [] };
    const overrides = (name) => Number(/(^|[/_])override\.(tf|tofu)$/.test(name));
    for (const { name, text } of files.toSorted((left, right) => overrides(left.name) - overrides(right.name))) {
        const tree = text === undefined ? null : parser.parse(text);
        if (tree && !tree.rootNode.hasError)
            readBlocks(tree.rootNode, name, module);
        else
            module.unread.push(name);
        tree?.delete();
    }
    return module;
}

;// CONCATENATED MODULE: ./build/files/source.js






const MAX_SOURCE_BYTES = 20 * 2 ** 20;
/** The parser is loaded only when there is something to parse. */
const hclReader = once(async () => {
    const { default: treeSitter } = await Promise.all(/* import() */[__webpack_require__.e(551), __webpack_require__.e(916)]).then(__webpack_require__.t.bind(__webpack_require__, 1916, 23));
    const parser = await treeSitter.createHclParser();
    return (files) => parseModule(parser, files);
});
/** Reads the .tf files of plans' root modules, and of the local modules that they call. */
class SourceReader {
    workspace;
    constructor(workspace) {
        this.workspace = workspace;
    }
    filesIn(folder, forTerraform) {
        let names;
        try {
            names = (0,external_node_fs_.readdirSync)((0,external_node_path_.resolve)(this.workspace.root, folder)).filter((name) => /^[^.#].*\.(tf|tofu)(\.json)?$/.test(name));
        }
        catch {
            return [];
        }
        // Terraform ignores .tofu files. OpenTofu reads one instead of the .tf file of the same name.
        const twinOf = (name) => name.replace(/\.(tf|tofu)(?=(\.json)?$)/, forTerraform ? '.tf' : '.tofu');
        const read = names.filter((name) => twinOf(name) === name || !names.includes(twinOf(name)));
        return read.sort().map((name) => external_node_path_.posix.join(folder, name));
    }
    textOf(name) {
        try {
            return name.endsWith('.json') ? undefined : decodeText(this.workspace.read(name, MAX_SOURCE_BYTES), name);
        }
        catch {
            return undefined;
        }
    }
    modulesFor = memoize((forTerraform) => memoize(async (folder) => {
        const names = this.filesIn(folder, forTerraform);
        return names.length === 0
            ? undefined
            : (await hclReader())(names.map((name) => ({ name, text: this.textOf(name) })));
    }));
    async read(plan, folder) {
        // Only Terraform writes `complete`.
        const moduleIn = this.modulesFor(plan.complete !== undefined);
        const modules = new Map();
        const root = await moduleIn(folder);
        if (!root)
            return { modules, gap: `there are none in ${backticked(folder)}` };
        const configuration = plan.configuration();
        const expected = [
            ...configuration.root.resources.keys(),
            ...[...configuration.root.children.keys()].map((name) => `module.${name}`),
        ];
        const missing = expected.filter((name) => !root.blocks.has(name)).length;
        const foreign = `those in ${backticked(folder)} are not all that this plan was made from`;
        if (missing > 0 && missing === expected.length && root.unread.length === 0)
            return { modules, gap: foreign };
        const folders = new Map();
        for (const { address, parent, source, isLocal } of configuration.modules.values()) {
            if (!isLocal)
                continue;
            const own = parent ? external_node_path_.posix.join(folders.get(parent.address) ?? '', source.replaceAll('\\', '/'), '.') : folder;
            folders.set(address, own);
            const module = await moduleIn(own);
            if (module)
                modules.set(address, module);
        }
        return { modules, gap: missing > 0 || root.unread.length > 0 ? foreign : undefined };
    }
}

;// CONCATENATED MODULE: ./build/files/plans.js









/** A folder is read as the tree that Terragrunt's `--json-out-dir` writes. */
const PLANS = { noun: 'plan', inFolder: '**/tfplan.json', fix: MAKE_PLAN };
/** The heap's limit includes the young generation, which cannot hold a plan. This is its size on Node 24. */
const LARGEST_YOUNG_GENERATION = 192 * 2 ** 20;
function freeHeap() {
    const { heap_size_limit: limit } = (0,external_node_v8_.getHeapStatistics)();
    const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
    const chosen = flags.match(/(?<=--max[-_]old[-_]space[-_]size=)[1-9]\d*/g)?.at(-1);
    const oldGeneration = chosen ? Number(chosen) * 2 ** 20 : Math.max(limit - LARGEST_YOUNG_GENERATION, limit / 4);
    return oldGeneration * 0.8;
}
/** Visits plans one at a time, so that each can be collected before the next is read. */
async function eachPlan(workspace, patterns, { id, source, onFile }, visit) {
    const paths = await workspace.expand(patterns, PLANS);
    const sources = new SourceReader(workspace);
    const visitFile = async (path, isLastFile) => {
        const documents = planDocuments(workspace.read(path, MAX_PLAN_BYTES), path === STDIN ? 'standard input' : path, freeHeap());
        for (const [index, parse] of documents.entries()) {
            const name = `${id === undefined ? '' : `${id}:`}${path}${documents.length > 1 ? `#${index + 1}` : ''}`;
            const plan = parsePlan(parse(), { name, path });
            requireHeap(reportingCost(plan.changes.length), freeHeap(), name);
            const folder = source === undefined ? external_node_path_.posix.dirname(path) : workspace.nameOf(source);
            visit(plan, await sources.read(plan, folder), isLastFile && index === documents.length - 1);
        }
    };
    for (const [position, path] of paths.entries()) {
        onFile?.(path, position, paths.length);
        await visitFile(path, position === paths.length - 1);
    }
}
function expectPlans(found, expected) {
    if (expected === undefined || found >= expected)
        return;
    throw new base_errors/* GateError */.u(`Only ${found} of the ${expected} plans that \`expect-plans\` asks for arrived. A unit or job whose plan fails writes no file: look at its log.`);
}

;// CONCATENATED MODULE: ./build/graph/scope.js


/**
 * A block in one module instance, or something that dependencies pass through: a variable, local, output, provider or
 * module call. All instances of a block share a node, so two large `count` blocks cost one edge.
 */
class GraphNode {
    id;
    scope;
    name;
    instances = [];
    /** Direct, from the configuration and the source. */
    dependents = [];
    /** From the prior state, where direct and indirect ones look the same. */
    storedDependents = [];
    constructor(id, scope, name) {
        this.id = id;
        this.scope = scope;
        this.name = name;
    }
    get isResource() {
        return this.instances.length > 0;
    }
    get address() {
        return within(this.scope.address, this.name);
    }
    /** The same for this block in every instance of its module. */
    get block() {
        return within(this.scope.block, this.name);
    }
}
/** One module instance. */
class Scope {
    allNodes;
    config;
    address;
    block;
    parent;
    call;
    nodes = new Map();
    children = new Map();
    constructor(allNodes, config, address = '', block = '', parent, call = '') {
        this.allNodes = allNodes;
        this.config = config;
        this.address = address;
        this.block = block;
        this.parent = parent;
        this.call = call;
    }
    node(name) {
        let node = this.nodes.get(name);
        if (!node) {
            node = new GraphNode(this.allNodes.length, this, name);
            this.allNodes.push(node);
            this.nodes.set(name, node);
        }
        return node;
    }
    /**
     * The node for a name that may reach into calls: `module.CALL.NAME` stands for NAME in every instance of the call,
     * and `*` for all that is in a module. Every scope must exist before this is used.
     */
    resolve(name) {
        const existing = this.nodes.get(name);
        if (existing)
            return existing;
        const hub = this.node(name);
        for (const part of this.partsOf(name))
            part.dependents.push(hub);
        return hub;
    }
    partsOf(name) {
        if (name === '*') {
            const outputs = Object.keys(this.config?.outputs ?? {}).map((output) => this.node(`output.${output}`));
            const calls = [...this.children.values()].flat().map((child) => child.resolve('*'));
            return [...[...this.nodes.values()].filter(({ isResource }) => isResource), ...outputs, ...calls];
        }
        if (!name.startsWith('module.'))
            return [];
        const end = name.indexOf('.', 'module.'.length);
        const call = name.slice('module.'.length, end < 0 ? undefined : end);
        return (this.children.get(call) ?? []).map((child) => child.resolve(end < 0 ? '*' : name.slice(end + 1)));
    }
    addChild({ name, key }) {
        const address = within(this.address, `module.${name}${formatKey(key)}`);
        const block = within(this.block, `module.${name}`);
        const child = new Scope(this.allNodes, this.config?.children.get(name), address, block, this, name);
        append(this.children, name, child);
        return child;
    }
}
/** All module instances of a plan, by address. */
class Scopes {
    nodes = [];
    root;
    all;
    byAddress = new Map();
    constructor(root) {
        this.root = new Scope(this.nodes, root);
        this.all = [this.root];
        this.byAddress.set('', this.root);
    }
    at(address) {
        let scope = this.byAddress.get(address);
        if (!scope) {
            const { module } = splitModules(tokenise(address) ?? []);
            scope = module.reduce((parent, segment) => this.child(parent, segment), this.root);
            this.byAddress.set(address, scope);
        }
        return scope;
    }
    child(parent, segment) {
        let scope = this.byAddress.get(within(parent.address, `module.${segment.name}${formatKey(segment.key)}`));
        if (!scope) {
            scope = parent.addChild(segment);
            this.byAddress.set(scope.address, scope);
            this.all.push(scope);
        }
        return scope;
    }
}

;// CONCATENATED MODULE: ./build/graph/build.js






/** The node on which everything in a module instance depends: its call's `count`, `for_each` and `depends_on`. */
const CALL = 'call';
function blockReferents(block, arguments_) {
    const names = referents(arguments_, block.count_expression, block.for_each_expression);
    for (const provisioner of listOf(block.provisioners))
        names.push(...referents(member(provisioner, 'expressions')));
    for (const target of stringsOf(block.depends_on)) {
        // Naming a module's output in `depends_on` waits for the whole module.
        const name = referent(target)?.replace(/^(module\.[^.]+)\..*/, '$1.*');
        if (name !== undefined)
            names.push(name);
    }
    return names;
}
function usesIn(module, source) {
    const uses = [];
    for (const [name, block] of module.resources)
        uses.push([name, blockReferents(block, block.expressions)]);
    for (const [name, output] of Object.entries(module.outputs)) {
        uses.push([`output.${name}`, blockReferents(objectOf(output), member(output, 'expression'))]);
    }
    for (const [name, block] of source.modules.get(module.address)?.blocks ?? []) {
        // The plan has all of a call's references, and says which input each feeds.
        if (!name.startsWith('module.'))
            uses.push([name, block.referents]);
    }
    return uses;
}
function build_link(from, names, node) {
    for (const name of names) {
        const dependency = from.resolve(name);
        if (dependency !== node && dependency.dependents.at(-1) !== node)
            dependency.dependents.push(node);
    }
}
function linkConfiguration(scopes, source) {
    const uses = memoize((module) => usesIn(module, source));
    const callUses = memoize(({ call }) => ({
        own: blockReferents(call),
        inputs: Object.entries(objectOf(call.expressions)).map(([name, input]) => [`var.${name}`, referents(input)]),
    }));
    for (const scope of scopes.all) {
        const { config, parent } = scope;
        if (!config)
            continue;
        let call;
        if (parent) {
            const { own, inputs } = callUses(config);
            for (const [name, names] of inputs)
                if (names.length > 0)
                    build_link(parent, names, scope.node(name));
            const outer = parent.nodes.has(CALL) ? [CALL, ...own] : own;
            if (outer.length > 0)
                build_link(parent, outer, (call = scope.node(CALL)));
        }
        for (const [name, names] of uses(config)) {
            build_link(scope, names, scope.node(name));
            call?.dependents.push(scope.node(name));
        }
    }
}
/** A provider configured from a resource, as Kubernetes is from its cluster, makes its resources depend on that one. */
function linkProviders(scopes, configuration, source) {
    const nodeOf = memoize((provider) => {
        if (!provider)
            return undefined;
        const name = `provider.${provider.label}`;
        const names = referents(provider.expressions);
        if (names.length === 0 && !source.modules.get(provider.module)?.blocks.has(name))
            return undefined;
        // A module with a provider block cannot be repeated, so its address is its only instance's.
        const scope = scopes.all.find(({ address }) => address === provider.module);
        if (scope)
            build_link(scope, names, scope.node(name));
        return scope?.node(name);
    });
    const byKey = memoize((key) => nodeOf(configuration.providerOf({ provider_config_key: key })));
    for (const scope of scopes.all) {
        for (const [name, block] of scope.config?.resources ?? []) {
            byKey(block.provider_config_key)?.dependents.push(scope.node(name));
        }
    }
}
/** Stored addresses have no keys. The edge stays inside the module instances that both ends share. */
function resolveStored(from, target) {
    let scope = from;
    while (scope.parent && !(target.startsWith(scope.block) && target[scope.block.length] === '.'))
        scope = scope.parent;
    return scope.resolve(scope.parent ? target.slice(scope.block.length + 1) : target);
}
function linkState(scopes, plan) {
    // A removed block still names its dependencies by their addresses from before a move.
    const moved = new Map();
    for (const change of plan.changes) {
        const old = change.previousAddress && address_withoutKeys(change.previousAddress);
        if (old && !moved.get(old)?.includes(blockAddress(change)))
            append(moved, old, blockAddress(change));
    }
    const resolvers = memoize((scope) => memoize((stored) => {
        const target = address_withoutKeys(stored);
        // Terraform 0.12 stored addresses relative to the module.
        const relative = !target.startsWith('module.') && !scopes.root.nodes.has(target) && scope.nodes.has(target);
        const targets = [relative ? within(scope.block, target) : target, ...(moved.get(target) ?? [])];
        return targets.map((each) => resolveStored(scope, each));
    }));
    for (const { module, local, dependsOn } of plan.state()) {
        if (dependsOn.length === 0)
            continue;
        const scope = scopes.at(module);
        const [node, resolve] = [scope.node(local), resolvers(scope)];
        for (const stored of dependsOn) {
            if (typeof stored !== 'string')
                continue;
            for (const { storedDependents, id } of resolve(stored)) {
                if (id !== node.id && storedDependents.at(-1) !== node)
                    storedDependents.push(node);
            }
        }
    }
}
function buildGraph(plan, source) {
    const configuration = plan.configuration();
    const scopes = new Scopes(configuration.root);
    const nodeOf = ({ module, local }) => scopes.at(module).node(local);
    for (const instances of [plan.entries, plan.unmentioned()]) {
        for (const instance of instances) {
            const node = nodeOf(instance);
            // A deposed object shares its address with the current one.
            if (node.instances.at(-1)?.address !== instance.address)
                node.instances.push(instance);
        }
    }
    // A module without resources still passes its inputs on to its outputs.
    for (const scope of scopes.all) {
        for (const name of scope.config?.children.keys() ?? []) {
            if (!scope.children.has(name))
                scopes.child(scope, { name, key: undefined });
        }
    }
    linkConfiguration(scopes, source);
    linkProviders(scopes, configuration, source);
    linkState(scopes, plan);
    const isUndefinedLocal = ({ name, scope }) => name.startsWith('local.') && !source.modules.get(scope.block)?.blocks.has(name);
    return { nodes: scopes.nodes, nodeOf, undefinedLocals: () => scopes.nodes.filter(isUndefinedLocal) };
}

;// CONCATENATED MODULE: ./build/graph/closure.js

function unite(own, parts) {
    const pairs = [[own, own]];
    for (const part of parts)
        for (let at = 0; at < part.length; at += 2)
            pairs.push([part[at] ?? 0, part[at + 1] ?? 0]);
    pairs.sort((left, right) => left[0] - right[0]);
    const ranges = [];
    for (const [first, last] of pairs) {
        const end = ranges.at(-1);
        if (end === undefined || first > end + 1)
            ranges.push(first, last);
        else if (last > end)
            ranges[ranges.length - 1] = last;
    }
    return ranges;
}
/**
 * Counts dependents for many nodes at once; a walk from each would be quadratic when a long chain is destroyed.
 * Tarjan's algorithm numbers components in the order it finishes them, so what a node reaches is a few ranges of
 * numbers, and a count is a few differences of running totals. Stored and current edges together can form cycles.
 */
class Closure {
    order;
    component;
    members = [];
    ranges = [];
    visited = 0;
    constructor(starts, nodeCount) {
        this.order = new Int32Array(nodeCount);
        this.component = new Int32Array(nodeCount).fill(-1);
        // Starting at the top of a chain keeps its numbers together.
        const below = new Uint8Array(nodeCount);
        for (const start of starts)
            for (const { id } of allEdges(start))
                below[id] = 1;
        for (const start of starts)
            if (!below[start.id])
                this.search(start);
        for (const start of starts)
            this.search(start);
    }
    search(start) {
        const { order, component } = this;
        if (order[start.id])
            return;
        const open = [];
        const path = [];
        const enter = (node) => {
            order[node.id] = ++this.visited;
            open.push(node);
            path.push({ node, edges: allEdges(node), next: 0, low: this.visited });
        };
        enter(start);
        for (let visit; (visit = path.at(-1));) {
            const target = visit.edges[visit.next++];
            if (target) {
                const seen = order[target.id];
                if (!seen)
                    enter(target);
                else if (component[target.id] === -1)
                    visit.low = Math.min(visit.low, seen);
                continue;
            }
            path.pop();
            const parent = path.at(-1);
            if (parent)
                parent.low = Math.min(parent.low, visit.low);
            if (visit.low === order[visit.node.id])
                this.finish(open.splice(open.lastIndexOf(visit.node)));
        }
    }
    finish(members) {
        const own = this.members.push(members) - 1;
        for (const { id } of members)
            this.component[id] = own;
        const parts = members.flatMap(allEdges).map((node) => this.rangesOf(node));
        this.ranges.push(parts.length === 0 ? [own, own] : unite(own, parts));
    }
    rangesOf({ id }) {
        return this.ranges[this.component[id] ?? -1] ?? [];
    }
    /** For any start node, how many instances that `counts` depend on it, directly or not. */
    counter(counts) {
        const weights = new Int32Array(this.order.length);
        const totals = [0];
        let total = 0;
        for (const members of this.members) {
            for (const { id, instances } of members)
                total += weights[id] = instances.filter(counts).length;
            totals.push(total);
        }
        return (node) => {
            const ranges = this.rangesOf(node);
            let reached = -(weights[node.id] ?? 0);
            for (let at = 0; at < ranges.length; at += 2) {
                reached += (totals[(ranges[at + 1] ?? 0) + 1] ?? 0) - (totals[ranges[at] ?? 0] ?? 0);
            }
            return reached;
        };
    }
}

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
;// CONCATENATED MODULE: ./build/mask/text-index.js

const REDACTED = '(sensitive)';
/** Below this, a secret is looked for only as a whole value: it would match inside unrelated text. */
const SHORTEST_INSIDE = 4;
/** A secret such as `production` or `admin` is also an everyday word. */
const isWord = (text) => /^[A-Za-z][a-z]{0,11}$/.test(text);
const isLetter = (character) => /[A-Za-z]/.test(character);
const prefixAt = (text, at) => ((text.charCodeAt(at) << 21) ^
    (text.charCodeAt(at + 1) << 14) ^
    (text.charCodeAt(at + 2) << 7) ^
    text.charCodeAt(at + 3)) &
    0x3fffffff;
/** The characters that are the same wherever the text falls in a longer Base64 string. */
function base64Forms(text) {
    const size = Buffer.byteLength(text);
    return [0, 1, 2].map((shift) => Buffer.from(' '.repeat(shift) + text)
        .toString('base64')
        .slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + size) * 4) / 3)));
}
/** The forms in which providers and Terraform's functions copy a text. */
function formsOf(text) {
    const forms = text.length >= 8 ? [text, text.toLowerCase(), text.toUpperCase(), ...base64Forms(text)] : [text];
    if (/^[\w.-]*$/.test(text))
        return forms;
    const json = JSON.stringify(text).slice(1, -1);
    const goJson = json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
    // The last covers each line of a key or a file, which templates indent.
    const lines = text.split('\n').map((line) => line.trim());
    return [...forms, json, goJson, text.trim(), ...lines.filter((line) => line.length >= 20)];
}
/** Secret texts, indexed so that searching costs the same for ten as for ten thousand. */
class TextIndex {
    texts = new Set();
    lengthsByPrefix = new Map();
    add(secret) {
        // These say nothing, and masking them everywhere would leave nothing to read.
        if (secret.trim().length < 2 || /^(true|false|null|\[\]|\{\})$/.test(secret) || this.texts.has(secret))
            return;
        for (const form of formsOf(secret)) {
            this.texts.add(form);
            if (form.length < SHORTEST_INSIDE)
                continue;
            const lengths = this.lengthsByPrefix.get(prefixAt(form, 0));
            if (!lengths)
                this.lengthsByPrefix.set(prefixAt(form, 0), [form.length]);
            else if (!lengths.includes(form.length))
                lengths.push(form.length);
        }
    }
    /** Whether a secret covers part of a JSON text's structure, so that masking its members one by one would miss it. */
    spansDocument(json) {
        const quotes = (text) => text.replace(/\\./g, '').split('"').length;
        return this.texts.has(json) || quotes(this.redact(json, 'value')) !== quotes(json);
    }
    /** In a name, everyday words and very short secrets are left alone. */
    redact(text, where) {
        if (this.texts.size === 0)
            return text;
        const rest = this.redactVerbatim(text, where);
        if (!/[%+]/.test(rest))
            return rest;
        // Encoders differ in what they escape, so each piece of a URL is decoded rather than each secret encoded.
        const holdsSecret = (encoded) => this.redactVerbatim((0,external_node_querystring_.unescape)(encoded), where) !== (0,external_node_querystring_.unescape)(encoded);
        return rest.replace(/[^\s"&?]+/g, (piece) => /[%+]/.test(piece) && [piece, piece.replaceAll('+', ' ')].some(holdsSecret) ? REDACTED : piece);
    }
    redactVerbatim(text, where) {
        if (where === 'value' && this.texts.has(text))
            return REDACTED;
        let [result, copied] = ['', 0];
        for (let at = 0; at <= text.length - SHORTEST_INSIDE; at++) {
            const lengths = this.lengthsByPrefix.get(prefixAt(text, at));
            if (!lengths)
                continue;
            for (const length of lengths) {
                const end = at + length;
                const found = end <= copied || end > text.length ? '' : text.slice(at, end);
                if (!this.texts.has(found))
                    continue;
                // Masking `prod` in `product` would give it away.
                const isInWord = length < 8 && (isLetter(text.charAt(at - 1)) || isLetter(text.charAt(end)));
                if (isWord(found) && (where === 'name' || isInWord))
                    continue;
                if (at >= copied)
                    result += text.slice(copied, at) + REDACTED;
                copied = end;
            }
        }
        return result + text.slice(copied);
    }
}

;// CONCATENATED MODULE: ./build/mask/credentials.js


// The first group is kept. Repeats are bounded or cannot overlap, so that long values stay linear.
const FORMS = [
    /()-----BEGIN [A-Z\d ]{0,40}PRIVATE KEY[A-Z ]{0,10}-----[^]*?(?:-----END [A-Z\d ]{0,60}-----|$)/g,
    // PEM and gzip in Base64, which cannot be searched.
    /()(?:LS0tLS1CRUdJTi|H4sI)[\w+/=]{16,}/g,
    /(:\/\/[^\s:/@"']{0,256}:)(?!(?<=https?:\/\/[^/]{0,257})\d+\/)[^\s"']{1,512}(?=@)/g,
    /((?<![\w.-])[\w.-]{1,64}:)[^\s"']{1,256}(?=@(?:tcp|unix)\()/g,
    /(https?:\/\/)[^\s:/@"']{12,512}(?=@)/g,
    /(\bBearer )[\w.~+/=-]{12,}/g,
    /(hooks\.slack\.com\/services\/)[\w/]+/g,
    /()\b(?:gh[pousr]_|github_pat_|glpat-|xox[abprs]-|sk_live_)[\w-]{16,}/g,
];
/** A name and its separator. The second branch is YAML's `name: X` followed by `value:`. */
const ASSIGNMENT = /(?<![\w.-])(?:(?:name|key): {1,20}["']?([\w./-]{1,80})["']?[\s,]{1,200}value: {1,20}|([\w.-]{1,80})(?:\\?["']?[ \t]{0,20}=|\\?["'][ \t]{0,20}:|:(?=[ \t]))[ \t]{0,20})/g;
const QUOTED = /\\?"(?:[^"\\\n]|\\[^\n]){0,4000}"?|'[^'\n]{0,4000}'?/y;
const WORD = /[^\s"'&;]+/y;
/** A YAML value runs to the end of its line, or through the block that follows `|` or `>`. */
const YAML_VALUE = /[|>][-+]?\r?\n( +).*(?:\r?\n(?:\1.*)?$){0,4000}|.+/my;
/** `PASSWORD=…` in a script, `password: …` in YAML, `?sig=…` in a URL. */
function redactAssignments(text) {
    let [result, copied] = ['', 0];
    for (const { 0: head, 1: sibling, 2: name = sibling ?? '', index } of text.matchAll(ASSIGNMENT)) {
        if (index < copied || !(looksSecret(name) || /^(sig|.*signature)$/i.test(name)))
            continue;
        const start = index + head.length;
        const value = [QUOTED, /[^"' \t]:\s+$/.test(head) ? YAML_VALUE : WORD].find((form) => ((form.lastIndex = start), form.test(text)));
        if (!value)
            continue;
        result += text.slice(copied, start) + REDACTED;
        copied = value.lastIndex;
    }
    return result + text.slice(copied);
}
function redactPlain(text) {
    if (!/[:=\s/]|LS0t|H4sI|gh._|github_pat|glpat|xox|sk_live/.test(text))
        return text;
    return redactAssignments(FORMS.reduce((rest, form) => rest.replace(form, `$1${REDACTED}`), text));
}
function redactCredentials(text) {
    // User data is often a script in Base64.
    const decoded = text.length >= 16 && !/[^A-Za-z\d+/=]/.test(text) ? Buffer.from(text, 'base64').toString('latin1') : '';
    return redactPlain(decoded) === decoded ? redactPlain(text) : REDACTED;
}
const SIBLINGS = ['name', 'key', 'Name', 'Key'];
/** Whether the value's own name says that it is a secret, or its sibling does: `{name: "API_KEY", value: …}`. */
function isNamedSecret({ step, parent }) {
    if (typeof step !== 'string')
        return parent !== undefined && isNamedSecret(parent);
    if (looksSecret(step))
        return true;
    return /^(\w*_)?values?$/i.test(step) && SIBLINGS.some((name) => looksSecret(parent?.get(name).string ?? ''));
}
/** A flag is no secret, an ARN only points at one, and API Gateway's `authorization` names a method, such as `NONE`. */
function couldBeSecret({ scalar, step }) {
    if (typeof scalar !== 'string')
        return typeof scalar === 'number';
    return !/^(true|false|)$|^arn:/.test(scalar) && !(step === 'authorization' && /^[A-Z_]+$/.test(scalar));
}
/** Also what lies inside something named like a secret, but for its names and ids. */
function isSecretByName(value) {
    if (!couldBeSecret(value))
        return false;
    if (isNamedSecret(value))
        return true;
    for (let outer = value.parent; outer; outer = outer.parent) {
        if (isNamedSecret(outer))
            return value.string !== undefined && !isAboutSecret(String(value.step));
    }
    return false;
}

;// CONCATENATED MODULE: ./build/mask/secrets.js







/** A guess from a name is weaker than a mark, so a short value is masked only where it stands. */
const SHORTEST_GUESS = 8;
const looksRandom = (text) => /^[^\s:]{10,}$/.test(text) && [/\d/, /[a-z]/, /[A-Z]/].every((kind) => kind.test(text));
function addNamed(index, value) {
    value.eachText((step) => step === 'value' || looksSecret(step), (found) => {
        const text = found.string ?? '';
        if (text.length >= SHORTEST_GUESS && couldBeSecret(found) && isNamedSecret(found))
            index.add(text);
    });
}
function addMarked(index, value) {
    if (value.kind !== 'scalar') {
        for (const child of value.markedChildren()) {
            // One sensitive key marks a whole map. Keys that read like attribute names are not that key.
            if (value.sensitive && typeof child.step === 'string' && /[^A-Za-z_.-]/.test(child.step))
                index.add(child.step);
            addMarked(index, child);
        }
    }
    else if (value.string !== undefined) {
        index.add(value.string);
        addNamed(index, value.decoded());
        // A marked document may be all secrets or, like a task definition, hold just one. Its names stay readable.
        value.decoded().eachText(() => true, ({ string = '' }) => looksRandom(string) && index.add(string));
    }
    else if (String(value.scalar).length >= 4) {
        index.add(String(value.scalar));
    }
}
function addConfigured(index, plan) {
    const add = (secret) => addMarked(index, new Value(secret, false, true));
    const { modules, providers } = plan.configuration();
    for (const { variables, call, parent } of modules.values()) {
        for (const [name, variable] of Object.entries(variables)) {
            if (member(variable, 'sensitive') !== true)
                continue;
            add(member(variable, 'default'));
            add(parent
                ? member(member(call.expressions, name), 'constant_value')
                : member(member(plan.variables, name), 'value'));
        }
    }
    const variables = Object.entries(plan.variables).map(([name, variable]) => [name, member(variable, 'value')]);
    addNamed(index, new Value(Object.fromEntries(variables)));
    for (const { expressions } of providers.values()) {
        eachExpression(expressions, ({ constant_value: text }, path) => {
            if (typeof text === 'string' && isProviderCredential(String(path.at(-1)), text))
                add(text);
        });
    }
    for (const output of Object.values(plan.stateOutputs))
        if (objectOf(output).sensitive === true)
            add(member(output, 'value'));
}
/** Marks do not follow a value that a provider copies, so the text of every secret in the plan is looked for everywhere. */
function secretsOf(plan) {
    const index = new TextIndex();
    const eachSide = (changes, add, only) => {
        for (const change of changes) {
            if (only && !change.hasSensitive)
                continue;
            add(index, change.before);
            // An unchanged resource has the same values on both sides.
            if (change.action.kind !== 'no-op')
                add(index, change.after);
        }
    };
    for (const changes of [plan.entries, plan.drift, plan.outputs.values(), plan.invocations.map(({ call }) => call)])
        eachSide(changes, addMarked, 'marked');
    for (const changes of [plan.changes, plan.drift])
        eachSide(changes, addNamed);
    eachSide(plan.unmentioned().map(asUnchanged), addMarked, 'marked');
    addConfigured(index, plan);
    return index;
}

;// CONCATENATED MODULE: ./build/mask/masker.js









const UNKNOWN_TEXT = '(known after apply)';
const HIDDEN = '(hidden)';
/** The one way from a plan's values to text. Nothing that it returns holds a secret. */
class Masker {
    values;
    secrets;
    constructor(plan, values) {
        this.values = values;
        this.secrets = once(() => secretsOf(plan));
    }
    redact = memoize((text) => redactCredentials(this.secrets().redact(text, 'value')));
    /** For keys and other text that names something. */
    name = memoize((text) => redactCredentials(this.secrets().redact(text, 'name')));
    /** Only instance keys can hold a secret: types and names never do. */
    address(address) {
        if (!address.includes('["'))
            return address;
        return replaceKeys(address, (bracketed) => {
            const key = tokenise(`_${bracketed}`)?.[0]?.key;
            return typeof key !== 'string' || this.name(key) === key ? bracketed : formatKey(this.name(key));
        });
    }
    /** Ends at a sensitive map, whose keys may be the secret. Top-level steps are the provider's attribute names. */
    path({ parent, step }) {
        if (!parent || step === undefined)
            return '';
        if (!parent.parent)
            return appendStep('', step);
        const outer = this.path(parent);
        return parent.sensitive ? outer : appendStep(outer, typeof step === 'string' ? this.name(step) : step);
    }
    /** The document in a JSON string, unless the string is a secret or holds the text of a whole secret document. */
    opened(value) {
        const document = value.decoded();
        if (document === value || value.sensitive || isSecretByName(value))
            return value;
        return this.secrets().spansDocument(value.string ?? '') ? value : document;
    }
    /** A scalar with its secrets taken out; undefined if nothing of it is left. */
    scalar(value) {
        const { scalar } = value;
        if (scalar === undefined || value.sensitive || isSecretByName(value))
            return undefined;
        if (typeof scalar === 'boolean')
            return scalar;
        // A small number is no secret elsewhere just because one secret is "15".
        if (typeof scalar === 'number')
            return Math.abs(scalar) < 1000 || this.redact(String(scalar)) === String(scalar) ? scalar : undefined;
        if (value.decoded() === value) {
            const text = this.redact(scalar);
            return text === REDACTED ? undefined : text;
        }
        const document = this.opened(value);
        return document === value ? undefined : this.text(document);
    }
    /** The whole value, as JSON with placeholders. Equal values give equal text, whatever `values` is set to. */
    text(value, blanked) {
        if (value.kind === 'unknown' || blanked?.(value))
            return UNKNOWN_TEXT;
        if (value.missing)
            return 'null';
        if (value.sensitive)
            return REDACTED;
        if (value.kind === 'scalar') {
            const scalar = this.scalar(value);
            if (scalar === undefined)
                return REDACTED;
            return value.decoded() === value ? JSON.stringify(scalar) : String(scalar);
        }
        if (value.kind === 'list')
            return `[${value
                .children()
                .map((child) => this.text(child, blanked))
                .join(', ')}]`;
        const members = value.children().filter((child) => !child.blank && !blanked?.(child));
        const pairs = members.map((child) => `${JSON.stringify(this.name(String(child.step)))}: ${this.text(child, blanked)}`);
        return `{${pairs.sort().join(', ')}}`;
    }
    inSentence(value, values) {
        if (value.kind === 'unknown')
            return 'known only after apply';
        if (values === 'hide')
            return HIDDEN;
        if (value.sensitive)
            return REDACTED;
        if (value.blank)
            return value.missing ? 'not set' : 'empty';
        const text = value.kind === 'scalar' ? this.scalar(value) : this.text(value);
        if (text === undefined)
            return REDACTED;
        return /^\d+(\.\d+)*$/.test(String(text)) ? shorten(String(text), 40) : backticked(shorten(String(text), 160));
    }
    /** The words of a message, with code spans as in Markdown. */
    say(part, values = this.values) {
        if (typeof part !== 'object')
            return String(part);
        if (part instanceof Message)
            return part.parts.map((each) => this.say(each, values)).join('');
        if (part instanceof Value)
            return this.inSentence(part, values);
        if ('path' in part)
            return backticked(shorten(this.path(part.path), 200));
        return backticked('address' in part ? this.address(part.address) : shorten(this.name(part.code), 200));
    }
}

;// CONCATENATED MODULE: ./build/plan/renames.js

/** Tags often carry the block's name, so they change in a rename. */
const IGNORED = new Set(['tags', 'tags_all', 'labels', 'terraform_labels', 'effective_labels']);
/** With more look-alikes than this the match is not clear, and comparing them all would be quadratic. */
const MOST_CANDIDATES = 8;
const settings = (object) => object.children().filter((value) => !value.blank && !IGNORED.has(String(value.step)));
/** Flags and numbers are shared by unrelated resources, so only text and collections tell one from another. */
const clues = (object) => settings(object)
    .filter((value) => !value.hasUnknown && (value.kind !== 'scalar' || value.string !== undefined))
    .map((value) => `${String(value.step)}=${value.canonical()}`);
function pairUp(deletes, creates, renames) {
    const byClue = new Map();
    for (const change of deletes)
        for (const clue of clues(change.before))
            append(byClue, clue, change);
    const suitors = new Map();
    for (const create of creates) {
        const [rarest = []] = clues(create.after)
            .map((clue) => byClue.get(clue) ?? [])
            .sort((left, right) => left.length - right.length);
        if (rarest.length > MOST_CANDIDATES)
            continue;
        const planned = settings(create.after);
        const alike = rarest.filter(({ before }) => planned.every((value) => value.equals(before.at(value.path)) !== 'no'));
        for (const change of alike)
            append(suitors, change, alike.length === 1 ? create : undefined);
    }
    for (const [change, [create, ...rivals]] of suitors)
        if (create && rivals.length === 0)
            renames.set(change, create);
}
/** Maps a delete to the create that is the same resource under a new address, where only one fits either way. */
function findRenames(changes) {
    const renames = new Map();
    const of = (kind) => changes.filter(({ action, deposed }) => action.kind === kind && !deposed);
    const creates = groupBy(of('create'), ({ type }) => type);
    for (const [type, deletes] of groupBy(of('delete'), ({ type }) => type)) {
        const created = creates.get(type);
        if (created)
            pairUp(deletes, created, renames);
    }
    return renames;
}

;// CONCATENATED MODULE: ./build/graph/blast.js


/** Enough to tell direct dependents from indirect ones in the usual case, at a bounded cost. */
const MOST_COMPARED = 50;
/** The nearest dependents of a node, as a tree of at most `most` nodes. */
function nearestDependents(start, most) {
    const tree = [];
    const placed = new Set([start]);
    for (let parent = -1, from = start; from && tree.length < most; from = tree[++parent]?.node) {
        const next = adjacent([from], allEdges)
            .filter((node) => !placed.has(node))
            .sort((left, right) => address_compareAddresses(left.address, right.address));
        const direct = new Set(adjacent([from], directEdges));
        // The state lists indirect dependents too. They belong further down, under the one that they go through.
        const indirect = new Set(adjacent(next.slice(0, MOST_COMPARED), allEdges));
        const nearest = next.filter((node) => direct.has(node) || !indirect.has(node));
        for (const node of (nearest.length > 0 ? nearest : next).slice(0, most - tree.length)) {
            placed.add(node);
            tree.push({ node, parent });
        }
    }
    return tree;
}

;// CONCATENATED MODULE: ./build/source/locate.js

/** The block behind an address, or else the nearest `module` call around it that is in the source. */
function locate({ modules }, address) {
    if (modules.size === 0)
        return undefined;
    const names = address_withoutKeys(address).split('.');
    let location;
    for (let at = 0; at < names.length; at += 2) {
        const blocks = modules.get(names.slice(0, at).join('.'))?.blocks;
        const rest = names.slice(at).join('.');
        const block = blocks?.get(rest) ?? blocks?.get(`removed.${rest}`);
        if (block || names[at] !== 'module')
            return block?.location ?? location;
        location = blocks?.get(`module.${names[at + 1] ?? ''}`)?.location ?? location;
    }
    return location;
}

;// CONCATENATED MODULE: ./build/report/contract.js
/** What a change will do, as hashes of masked values: the basis of digests, fingerprints and the check at apply time. */





const contract_UNKNOWN = 'unknown';
const contract_IDENTITY = ['id', 'arn', 'self_link', 'resource_id', 'unique_id', 'name'];
/** The planned values that differ from the present ones. Lists are taken whole, as sets have no positions. */
function changedValues(before, after, type, found = []) {
    for (const step of before.differingSteps(after).sort()) {
        const [was, is] = [before.get(step), after.get(step)];
        if (isTicking(type, is.path))
            continue;
        const isMap = [was, is].every((side) => side.kind === 'object' || side.blank);
        const isBlock = is.kind === 'list' && is.steps().length === 1 && is.get(0).kind === 'object' && was.steps().length === 1;
        if ((isMap || isBlock) && !is.sensitive)
            changedValues(was, is, type, found);
        else
            found.push(is);
    }
    return found;
}
const unknownsIn = (value) => value.kind === 'unknown' ? [value] : value.hasUnknown ? value.children().flatMap(unknownsIn) : [];
class Contract {
    masker;
    hash = memoize((text) => digestOf(text));
    constructor(masker) {
        this.masker = masker;
    }
    identity({ before }) {
        return before.missing ? undefined : digestOf(contract_IDENTITY.map((name) => this.masker.text(before.get(name))));
    }
    pathIn(element, value) {
        return this.masker.path(value).slice(this.masker.path(element).length);
    }
    /** An attribute that was unknown may since have become null, so it is left out rather than marked. */
    elementHash(element, unknown) {
        return this.hash(this.masker.text(element, (value) => unknown.includes(this.pathIn(element, value))));
    }
    describe(value) {
        if (value.kind === 'unknown' || (value.sensitive && value.hasUnknown))
            return contract_UNKNOWN;
        if (value.kind !== 'list' || !value.hasUnknown)
            return this.hash(this.masker.text(value));
        return value.children().map((element) => {
            const unknown = unknownsIn(element).map((each) => this.pathIn(element, each));
            return { unknown, hash: this.elementHash(element, unknown) };
        });
    }
    planned({ before, after }, type = '') {
        const values = after.missing ? [] : changedValues(before, after, type);
        return values.length > 0
            ? Object.fromEntries(values.map((value) => [this.masker.path(value), this.describe(value)]))
            : undefined;
    }
    /** A set is sorted anew once its unknown members are known, so each element may fit any reviewed one. */
    fits(list, reviewed) {
        const left = new Set(list.children());
        if (list.kind !== 'list' || left.size > reviewed.length)
            return false;
        const masks = unique(reviewed.map(({ unknown }) => JSON.stringify(unknown))).map((text) => JSON.parse(text));
        // The most exact elements choose first; a wholly unknown one takes anything.
        const looseness = (unknown) => (unknown.includes('') ? Number.MAX_SAFE_INTEGER : unknown.length);
        for (const mask of masks.sort((first, second) => looseness(first) - looseness(second))) {
            const wanted = new Map();
            for (const { unknown, hash } of reviewed)
                if (JSON.stringify(unknown) === JSON.stringify(mask))
                    wanted.set(hash, (wanted.get(hash) ?? 0) + 1);
            for (const element of left) {
                const hash = this.elementHash(element, mask);
                const places = wanted.get(hash) ?? 0;
                if (places > 0 && left.delete(element))
                    wanted.set(hash, places - 1);
            }
            // An unknown element may turn out to repeat another, but a known one must still be there.
            if (!mask.includes('') && [...wanted.values()].some((places) => places > 0))
                return false;
        }
        return left.size === 0;
    }
    /** The values that this change sets and the reviewed one did not, or set to something else. */
    departures({ action, before, after }, reviewed = {}, type = '') {
        const entryAt = (value) => {
            const path = this.masker.path(value);
            return Object.hasOwn(reviewed, path) ? reviewed[path] : undefined;
        };
        const isCovered = (value) => {
            const entry = entryAt(value);
            if (entry === undefined)
                return value.parent?.parent !== undefined && isCovered(value.parent);
            return (entry === contract_UNKNOWN || (typeof entry === 'string' ? entry === this.describe(value) : this.fits(value, entry)));
        };
        if (after.missing)
            return [];
        // A new object must also have all that the review saw. In an update, a part may just no longer be needed.
        const isNew = action.kind === 'create' || action.kind === 'replace';
        const promised = isNew ? Object.keys(reviewed).flatMap((path) => after.select(parsePath(path) ?? [])) : [];
        const departed = [
            ...changedValues(before, after, type),
            ...promised.filter((value) => !this.masker.path(value).includes(REDACTED)),
        ].filter((value) => !isCovered(value));
        return [...new Map(departed.map((value) => [this.masker.path(value), value])).values()];
    }
}
/** Everything that a change will do, and nothing incidental. */
function signatureOf(change) {
    const { address, action, previousAddress, importing, deposed, createFirst, forgetsOld, identity, planned } = change;
    return JSON.stringify([
        address,
        action,
        previousAddress,
        importing,
        deposed,
        createFirst,
        forgetsOld,
        identity,
        planned,
    ]);
}

;// CONCATENATED MODULE: ./build/report/diff.js




const MOST_LINES = 30;
const LONGEST_VALUE = 120;
/** Attributes that tell the elements of a list apart. */
const IDENTIFYING = ['Sid', 'name', 'Name', 'key', 'device_name', 'region_name', 'id'];
/** A provider's merged copies of the tags, which would repeat each edit. */
const MERGED_TAGS = /^(tags_all|terraform_labels|effective_labels)\b/;
/** What each side has that the other lacks, counting repeats. */
function unmatched(before, after, keyOf) {
    const waiting = groupBy(before.toReversed(), keyOf);
    const matched = new Set();
    const added = after.filter((item) => {
        const twin = waiting.get(keyOf(item))?.pop();
        matched.add(twin);
        return twin === undefined;
    });
    return [before.filter((item) => !matched.has(item)), added];
}
/** Positions mean nothing in a set, so elements are matched by content, then by name, then in order. */
function listEdits(before, after, masker) {
    const [olds, news] = [before.children(), after.children()];
    // A list of one object is a nested block.
    if ([olds, news].every((items) => items.length === 1 && items[0]?.kind === 'object'))
        return editsBetween(before.get(0), after.get(0), masker);
    const [removed, added] = unmatched(olds, news, (item) => item.canonical());
    const nameOf = (item) => IDENTIFYING.map((key) => item.get(key).string).find((name) => name !== undefined && name !== '');
    // Nameless objects and unknown values stand for the removed elements in order, if the numbers agree.
    const inOrder = (item) => removed.length === added.length && item.kind !== 'scalar';
    const byName = groupBy(removed.toReversed(), nameOf);
    const paired = new Set();
    const rest = added.flatMap((item) => {
        const name = nameOf(item);
        const twin = name !== undefined || inOrder(item) ? byName.get(name)?.pop() : undefined;
        paired.add(twin);
        return twin ? editsBetween(twin, item, masker) : [{ at: item, after: item }];
    });
    return [...removed.filter((item) => !paired.has(item)).map((item) => ({ at: item, before: item })), ...rest];
}
function editsBetween(was, is, masker) {
    const whole = [{ at: is, before: was, after: is }];
    if (was.sensitive || is.sensitive)
        return whole;
    const [before, after] = [masker.opened(was), masker.opened(is)];
    const both = (kind) => [before, after].every((side) => side.kind === kind || side.blank);
    const parts = both('list')
        ? listEdits(before, after, masker)
        : both('object')
            ? memberEdits(before, after, masker)
            : [];
    // With no part to point at, only the order or the layout changed.
    return parts.length > 0 ? parts : whole;
}
const memberEdits = (before, after, masker) => before
    .differingSteps(after)
    .sort()
    .flatMap((step) => editsBetween(before.get(step), after.get(step), masker));
/** Cuts two long texts so that the place where they first differ stays in view. */
function cutAtDifference(before, after) {
    let same = 0;
    while (same < before.length && before[same] === after[same])
        same++;
    const skip = Math.max(before.length, after.length) > LONGEST_VALUE && same > 40 ? same - 20 : 0;
    const cut = (text) => shorten(skip > 0 ? `…${text.slice(skip)}` : text, LONGEST_VALUE);
    return [cut(before), cut(after)];
}
function linesOf({ at, before, after }, masker) {
    const path = shorten(masker.path(at), 200);
    const op = !before || before.missing ? 'add' : !after || after.missing ? 'remove' : 'change';
    if (masker.values === 'hide')
        return [{ path, op, after: after?.kind === 'unknown' ? UNKNOWN_TEXT : undefined }];
    const show = (value) => (value ? masker.text(value) : '');
    const [was, is] = [show(before), show(after)];
    if (op === 'add')
        return [{ path, op, after: shorten(is, LONGEST_VALUE) }];
    if (op === 'remove')
        return [{ path, op, before: shorten(was, LONGEST_VALUE) }];
    const [oldLines = [], newLines = []] = [before, after].map((side) => {
        const text = side?.string?.includes('\n') ? masker.scalar(side) : undefined;
        return typeof text === 'string' ? text.split('\n').map((line) => ({ line })) : undefined;
    });
    const [removed, added] = oldLines.length > 1 && newLines.length > 1 ? unmatched(oldLines, newLines, ({ line }) => line) : [[], []];
    if (removed.length + added.length === 0) {
        const [left, right] = cutAtDifference(was, is);
        return [{ path, op, before: left, after: right }];
    }
    return [
        ...removed.map(({ line }) => ({ path, op: 'remove', before: shorten(line, LONGEST_VALUE) })),
        ...added.map(({ line }) => ({ path, op: 'add', after: shorten(line, LONGEST_VALUE) })),
    ];
}
function withoutMergedTags(lines) {
    const own = lines.filter(({ path }) => /^(tags|labels|resource_labels)\b/.test(path));
    if (own.length === 0)
        return lines;
    const keys = new Set(own.map(({ path }) => path.replace(/^\w+/, '')));
    return lines.filter(({ path }) => !MERGED_TAGS.test(path) || !keys.has(path.replace(MERGED_TAGS, '')));
}
/** What changes, from masked values: what forces a replacement first, and what is merely unknown last. */
function diffOf({ before, after }, masker, forcing = [], shows = () => true) {
    const lines = memberEdits(before, after, masker).flatMap((edit) => {
        const { path } = edit.at;
        const forces = forcing.some((each) => overlaps(each, path));
        return shows(path)
            ? linesOf(edit, masker).map((line) => (forces ? { ...line, forcesReplacement: true } : line))
            : [];
    });
    const rank = (line) => (line.forcesReplacement ? 0 : line.after === UNKNOWN_TEXT ? 2 : 1);
    const diff = withoutMergedTags(lines).sort((left, right) => rank(left) - rank(right));
    return {
        diff: diff.slice(0, MOST_LINES),
        diffOmitted: diff.length > MOST_LINES ? diff.length - MOST_LINES : undefined,
    };
}

;// CONCATENATED MODULE: ./build/report/changes.js











const MOST_BLAST_RADII = 25;
const MOST_BLAST_NODES = 12;
/** The part of a change's report that its signature covers. */
function termsOf(change, { masker, contract }) {
    const { action, previousAddress } = change;
    const replace = action.kind === 'replace' ? action : undefined;
    return {
        address: masker.address(change.address),
        action: action.kind,
        previousAddress: previousAddress && masker.address(previousAddress),
        importing: change.importing || undefined,
        deposed: change.deposed,
        createFirst: replace?.createFirst === true || undefined,
        forgetsOld: replace?.old === 'forget' || undefined,
        identity: contract.identity(change),
        planned: contract.planned(change, change.type),
    };
}
function describeChange(change, subject) {
    const { masker, source } = subject;
    const { kind } = change.action;
    const report = termsOf(change, subject);
    report.location = locate(source, change.address);
    if (removes(change.action)) {
        report.reason = masker.say(fateOf(change));
        report.dependents = subject.dependents()(change);
    }
    const renamed = kind === 'delete' ? subject.renames().get(change) : undefined;
    if (renamed)
        report.renamedTo = masker.address(renamed.address);
    return kind === 'update' || kind === 'replace'
        ? Object.assign(report, diffOf(change, masker, change.replacePaths))
        : report;
}
/** Each takes a walk through the graph, so only the most dangerous changes of a plan get one. */
function addBlastRadii(reports, flagged, { graph, masker }) {
    const danger = (change) => (flagged.has(change) ? 2 : Number(classOf(change.type) !== undefined));
    const candidates = [...reports].filter(([change, { dependents = 0 }]) => dependents > 0 && destroys(change.action));
    candidates.sort(([left, first], [right, second]) => danger(right) - danger(left) || (second.dependents ?? 0) - (first.dependents ?? 0));
    // The instances of a block share their dependents, so the first stands for all.
    const blocks = [...groupBy(candidates, ([change]) => graph().nodeOf(change))];
    for (const [start, [[, report]]] of blocks.slice(0, MOST_BLAST_RADII)) {
        report.blastRadius = nearestDependents(start, MOST_BLAST_NODES).map(({ node: { instances, address }, parent }) => ({
            address: masker.address(instances.length === 1 ? (instances[0]?.address ?? address) : address),
            instances: instances.filter(({ managed }) => managed).length,
            parent,
        }));
    }
}
function describeDrift(change, driftedValues, { masker }) {
    const address = masker.address(change.address);
    if (!change.remains)
        return [{ address, action: 'delete' }];
    // A diff matches list elements by content, so positions are left out of the comparison.
    const names = (path) => path.filter((step) => typeof step === 'string');
    const paths = driftedValues(change).map(({ path }) => names(path));
    const shows = (path) => paths.some((drifted) => overlaps(drifted, names(path)));
    return paths.length > 0 ? [{ address, action: 'update', ...diffOf(change, masker, [], shows) }] : [];
}
const changedOutputs = ({ plan }) => [...plan.outputs].filter(([, { action }]) => action.kind !== 'no-op');
function countsOf({ plan }) {
    const counts = {
        create: 0,
        update: 0,
        replace: 0,
        delete: 0,
        forget: 0,
        import: 0,
        move: 0,
        drift: plan.drift.length,
    };
    for (const { action, importing, previousAddress } of plan.changes) {
        if (action.kind in counts)
            counts[action.kind]++;
        if (importing)
            counts.import++;
        if (previousAddress !== undefined)
            counts.move++;
    }
    return counts;
}
/** `flagged` holds the changes that have a finding. */
function describePlan(subject, flagged) {
    const { plan, masker, contract, source } = subject;
    const reports = new Map(plan.changes.map((change) => [change, describeChange(change, subject)]));
    addBlastRadii(reports, flagged, subject);
    const [changes, driftedValues] = [[...reports.values()], driftReader(plan.resources)];
    const outputs = changedOutputs(subject).map(([name, output]) => {
        return {
            address: `output.${name}`,
            action: output.action.kind,
            ...diffOf(output, masker),
            planned: contract.planned(output),
        };
    });
    const invocations = plan.invocations.map((invocation) => {
        return {
            address: masker.address(invocation.address),
            action: 'create',
            planned: contract.planned(invocation.call),
        };
    });
    return {
        reports,
        plan: {
            name: plan.name,
            digest: digestOf([...changes, ...outputs, ...invocations].map(signatureOf)),
            counts: countsOf(subject),
            changes,
            outputs,
            invocations,
            drift: plan.drift.flatMap((change) => describeDrift(change, driftedValues, subject)),
            file: source.modules.get('')?.files[0] ?? plan.path,
        },
    };
}

;// CONCATENATED MODULE: ./build/report/findings.js





/** What an approval is bound to: the changes concerned; failing those, the block's problem or the whole plan. */
function boundTo({ change, covers: covered, address, message }, context) {
    if (change ?? covered)
        return (change ? [change] : (covered ?? [])).map(context.signature);
    return [context.masker.say(message, 'show'), address === undefined ? context.digest : null];
}
function findingOf(rule, outcome, context) {
    const { plan, masker, source, today } = context;
    const { result, change } = outcome;
    const severity = result === 'unknown' ? rule.onUnknown : rule.severity;
    if (result === 'passed' || severity === 'ignore')
        return undefined;
    const rawAddress = change?.address ?? outcome.address;
    const address = rawAddress === undefined ? null : masker.address(rawAddress);
    const waivers = rule.waivers.filter((waiver) => covers(waiver, plan, rawAddress, change));
    const waiver = waivers.find((each) => !isExpired(each, today)) ?? waivers[0];
    const expired = waiver && isExpired(waiver, today);
    const own = result === 'failed' ? rule : undefined;
    const message = own?.message ?? masker.say(outcome.message);
    return {
        rule: rule.id,
        plan: plan.name,
        address,
        severity,
        status: waiver && !expired ? 'waived' : result,
        message: expired ? `${message} Its waiver expired on ${waiver.expires ?? ''}.` : message,
        fix: (outcome.specificFix ? undefined : own?.fix) ?? masker.say(outcome.fix ?? ''),
        fingerprint: digestOf(rule.id, plan.name, address, boundTo(outcome, context)),
        location: outcome.location ?? (rawAddress === undefined ? undefined : locate(source, rawAddress)),
        waiver: waiver && { reason: waiver.reason, expires: waiver.expires, expired: expired === true || undefined },
        approval: rule.approval && { needs: [rule.approval] },
    };
}
function strictest(versions, failOn) {
    const weight = (finding) => (isOpen(finding) ? (finding.severity === 'error' ? 2 : 1) : 0);
    const heaviest = Math.max(...versions.map(weight));
    const fullest = versions
        .filter((each) => weight(each) === heaviest)
        .reduce((best, each) => (each.message.length > best.message.length ? each : best));
    // A warning that blocks is not cleared by approving the same finding as an error.
    const binding = versions.filter((each) => weight(each) === heaviest || blocks(each, failOn));
    const needs = binding.flatMap(({ approval }) => approval?.needs ?? []);
    const distinct = [...new Map(needs.map((each) => [JSON.stringify(each), each])).values()];
    return { ...fullest, approval: binding.every(({ approval }) => approval) ? { needs: distinct } : undefined };
}
/** Where two versions of a policy find the same thing, one finding remains, and it is as hard to clear as both. */
function reconcile(findings, failOn) {
    return [...groupBy(findings, ({ fingerprint }) => fingerprint).values()].map((versions) => versions.length === 1 ? versions[0] : strictest(versions, failOn));
}

;// CONCATENATED MODULE: ./build/report/reviewed.js




const reviewed_FIX = 'Do not apply this plan. Have it reviewed in a new pull request, or find out what changed since the review.';
/** Undefined if the fresh change does no more than the reviewed one. */
function departure(fresh, transition, type, reviewed, subject) {
    const movesOnly = fresh.action === 'no-op';
    if (!movesOnly && fresh.action !== reviewed.action)
        return `The review saw \`${reviewed.action}\`, and this plan has \`${fresh.action}\`.`;
    if (!movesOnly && (fresh.createFirst !== reviewed.createFirst || fresh.forgetsOld !== reviewed.forgetsOld)) {
        return 'It is replaced in another way than the review saw.';
    }
    if (fresh.previousAddress !== undefined && fresh.previousAddress !== reviewed.previousAddress)
        return 'The review did not see this move.';
    if (fresh.importing && !reviewed.importing)
        return 'The review did not see this import.';
    if (fresh.identity !== reviewed.identity)
        return 'It is not the object that the review saw: its id differs.';
    const values = subject.contract.departures(transition, reviewed.planned, type);
    return values.length > 0
        ? say `${listing(values.map(pathOf))} ${values.length > 1 ? 'differ' : 'differs'} from the reviewed plan.`
        : undefined;
}
function compare(subject, reviewed) {
    const { plan, masker } = subject;
    const keyOf = ({ address, deposed = '' }) => `${address} ${deposed}`;
    const seen = groupBy([...reviewed.changes, ...reviewed.outputs, ...reviewed.invocations], keyOf);
    const judge = (fresh, transition, type = '') => {
        const problems = seen.get(keyOf(fresh))?.map((each) => departure(fresh, transition, type, each, subject));
        if (problems?.includes(undefined))
            return [];
        return [{ ...failed(problems?.[0] ?? 'This change was not in the reviewed plan.', reviewed_FIX), address: fresh.address }];
    };
    return [
        ...plan.changes.flatMap((change) => judge(termsOf(change, subject), change, change.type).map((outcome) => ({ ...outcome, change }))),
        ...changedOutputs(subject).flatMap(([name, output]) => judge({ address: `output.${name}`, action: output.action.kind }, output)),
        ...plan.invocations.flatMap(({ address, call }) => judge({ address: masker.address(address), action: 'create' }, call)),
    ];
}
/** What this plan does that the reviewed report did not show. */
function unreviewed(subject, reviewed) {
    // Merging gives plans of one name a suffix.
    const candidates = reviewed.plans.filter(({ name }) => [name, name.replace(/ \(\d+\)$/, '')].includes(subject.plan.name));
    const [closest] = candidates.map((each) => compare(subject, each)).sort((left, right) => left.length - right.length);
    if (closest)
        return closest;
    const names = listing(reviewed.plans.map(({ name }) => code(name)));
    const nothing = { changes: [], outputs: [], invocations: [] };
    return compare(subject, nothing).map((outcome) => ({
        ...outcome,
        message: say `The reviewed report has no plan named ${code(subject.plan.name)}; it has ${names}.`,
        fix: 'Use the same plan path and `id` as the run that was reviewed.',
    }));
}

;// CONCATENATED MODULE: ./build/gate.js
/** Plans and a policy in, a Report out. Nothing here reads or writes anything. */

















function subjectOf(plan, source, values, cost) {
    const graph = once(() => buildGraph(plan, source));
    const closure = once(() => {
        const removed = plan.changes.filter(({ action }) => removes(action));
        return new Closure(removed.map(graph().nodeOf), graph().nodes.length);
    });
    const counter = memoize((counts) => {
        const count = closure().counter(counts ?? (({ managed }) => managed));
        return (change) => count(graph().nodeOf(change));
    });
    const masker = new Masker(plan, values);
    const renames = once(() => findRenames(plan.changes));
    return { plan, source, cost, graph, dependents: counter, renames, masker, contract: new Contract(masker) };
}
function runRule({ check, options, match, except, scope }, subject) {
    return check.run(options, { ...subject, match, except, scope });
}
function integrityOf({ errored, entries }) {
    const outcomes = entries.flatMap((change) => {
        if (change.action.kind !== 'unrecognised')
            return [];
        const message = say `The gate does not know the action ${code(JSON.stringify(change.action.actions))}, so it cannot tell what will happen.`;
        return [{ ...failed(message, 'Update Plan Gate.'), change }];
    });
    const broken = failed('Planning failed, so this plan shows only part of the changes.', 'Mend the error that `terraform plan` printed, and plan again.');
    return errored ? [broken, ...outcomes] : outcomes;
}
const reserved = (id) => ({ id, severity: 'error', onUnknown: 'error', waivers: [] });
function sourceNote({ gap, modules }, outcomes) {
    const unread = [...modules.values()].flatMap((module) => module.unread);
    if (unread.length > 0) {
        return `${series(unique(unread).map(backticked), 'and', 3)} could not be read as HCL, so locations and some answers are missing. Check with \`terraform validate\`.`;
    }
    if (gap === undefined || !outcomes.some(({ needsSource }) => needsSource))
        return undefined;
    return `Some rules need the \`.tf\` files, but ${gap}. Set \`source\` (\`--source\`) to the root module’s folder.`;
}
/** Takes plans one at a time and keeps only their reports, so memory follows the largest plan and not the sum. */
class Gate {
    settings;
    report;
    examined = new Map();
    constructor(settings) {
        this.settings = settings;
        const { policy, failOn, values, cost } = settings;
        this.report = {
            ...emptyReport(failOn, values),
            policies: policy.names,
            costs: cost ? [cost] : [],
            notes: [...policy.notes],
        };
    }
    /** A rule about the whole run goes to one plan: one that changes something, where a later plan is sure to be reached. */
    isDue(rule, plan, isLast) {
        if (!rule.check.once)
            return true;
        const canWait = !isLast && plan.changes.length === 0 && !rule.match && !rule.except;
        return !this.examined.has(rule) && !canWait && reachesBlock(rule, plan);
    }
    add(plan, source, isLast = true) {
        const { policy, failOn, values, cost, reviewed, today } = this.settings;
        const subject = subjectOf(plan, source, values, cost);
        const results = new Map([[reserved(PLAN_INTEGRITY), integrityOf(plan)]]);
        if (reviewed)
            results.set(reserved(REVIEWED_PLAN), unreviewed(subject, reviewed));
        for (const rule of policy.rules.filter((each) => this.isDue(each, plan, isLast))) {
            const outcomes = runRule(rule, subject);
            this.examined.set(rule, (this.examined.get(rule) ?? 0) + sum(outcomes, ({ examined = 1 }) => examined));
            results.set(rule, outcomes);
        }
        const problems = [...results.values()].flat().filter(({ result }) => result !== 'passed');
        const { plan: described, reports } = describePlan(subject, new Set(problems.map(({ change }) => change)));
        const signature = memoize((change) => signatureOf(reports.get(change) ?? termsOf(change, subject)));
        const context = { ...subject, today, digest: described.digest, signature };
        const findings = [...results].flatMap(([rule, outcomes]) => outcomes.flatMap((outcome) => findingOf(rule, outcome, context) ?? []));
        const hasTwoVersions = new Set(policy.rules.map(({ id }) => id)).size < policy.rules.length;
        for (const finding of hasTwoVersions ? reconcile(findings, failOn) : findings)
            this.report.findings.push(finding);
        this.report.plans.push(described);
        const note = sourceNote(source, problems);
        if (note !== undefined && !this.report.notes.includes(note))
            this.report.notes.push(note);
    }
    finish() {
        const fired = new Set(this.report.findings.map(({ rule }) => rule));
        const own = [...RESERVED_RULES].filter(([id]) => fired.has(id));
        const rules = [...groupBy(this.settings.policy.rules, ({ id }) => id)].map(([id, versions]) => ({
            id,
            description: versions[0].description,
            examined: Math.max(...versions.map((rule) => this.examined.get(rule) ?? 0)),
        }));
        const examined = this.report.plans.length;
        return settle({
            ...this.report,
            rules: [...own.map(([id, description]) => ({ id, description, examined })), ...rules],
        });
    }
}

;// CONCATENATED MODULE: ./build/report/infracost.js




const infracost_FIX = 'Write it with `infracost diff --path plan.json --format json --out-file cost.json`.';
const decimal = schemas/* nullish */.cl6(schemas/* string */.YjP().check(api/* _regex */.Fk(/^-?\d{1,15}(\.\d+)?$/)));
const estimate = schemas/* lazy */.RZV(() => schemas/* object */.Ikc({
    currency: schemas/* optional */.lqM(schemas/* string */.YjP().check(api/* _regex */.Fk(/^[A-Z]{3}$/))),
    projects: schemas/* array */.YOg(schemas/* object */.Ikc({ metadata: schemas/* nullish */.cl6(schemas/* object */.Ikc({ errors: schemas/* nullish */.cl6(schemas/* array */.YOg(schemas/* unknown */.L5J())) })) })),
    totalMonthlyCost: decimal,
    pastTotalMonthlyCost: decimal,
    diffTotalMonthlyCost: decimal,
}));
/** Undefined for an estimate without totals: nothing is known then, which is not the same as no cost. */
function parseInfracost(bytes, name) {
    const parsed = estimate.safeParse(decodeJson(bytes, name, infracost_FIX));
    if (!parsed.success || parsed.data.totalMonthlyCost === undefined)
        throw new base_errors/* GateError */.u(`${name} is not Infracost’s JSON. ${infracost_FIX}`);
    const { currency = 'USD', projects, totalMonthlyCost: total, pastTotalMonthlyCost: past, diffTotalMonthlyCost: diff, } = parsed.data;
    if (projects.some(({ metadata }) => metadata?.errors?.length)) {
        throw new base_errors/* GateError */.u(`${name} has a project that Infracost could not price, so its total is too low. Mend that error first.`);
    }
    if (total === null || (past ?? diff ?? undefined) === undefined)
        return undefined;
    const after = Number(total);
    const before = typeof past === 'string' ? Number(past) : after - Number(diff);
    return { digest: digestOf(bytes.toString('latin1')), currency, before, after };
}

;// CONCATENATED MODULE: ./build/report/merge.js




/** One report from the reports of a matrix's jobs, keyed by their files. */
function mergeReports(shards, failOn, values) {
    const reports = [...shards.values()];
    const shown = [...shards].find(([, report]) => report.values === 'show');
    if (values === 'hide' && shown)
        throw new base_errors/* GateError */.u(`${shown[0]} was written with its values shown. Hide them in every job.`);
    // What blocked a job must not pass for want of repeating the setting here.
    const strictest = failOn === 'error' && reports.some((report) => report.failOn === 'warning') ? 'warning' : failOn;
    const merged = emptyReport(strictest, shown ? 'show' : 'hide');
    const taken = new Set();
    for (const report of reports) {
        const findings = groupBy(report.findings, ({ plan }) => plan);
        for (const plan of report.plans) {
            let { name } = plan;
            for (let copy = 2; taken.has(name); copy++)
                name = `${plan.name} (${copy})`;
            taken.add(name);
            merged.plans.push({ ...plan, name });
            for (const finding of findings.get(plan.name) ?? [])
                merged.findings.push({ ...finding, plan: name });
        }
    }
    const rules = groupBy(reports.flatMap((report) => report.rules), ({ id }) => id);
    const commits = unique(reports.flatMap((report) => report.commits ?? []));
    return settle({
        ...merged,
        commits: commits.length > 0 ? commits : undefined,
        policies: unique(reports.flatMap(({ policies }) => policies)),
        rules: [...rules.values()].map((each) => ({ ...each[0], examined: sum(each, ({ examined }) => examined) })),
        // Jobs that were given the same estimate count it once.
        costs: [...new Map(reports.flatMap(({ costs }) => costs.map((cost) => [cost.digest, cost]))).values()],
        notes: unique(reports.flatMap(({ notes }) => notes)),
    });
}

;// CONCATENATED MODULE: ./build/report/schema.js


/** The report's format. Lazy, since only reading a stored report needs more than its types. */
const reportSchema = schemas/* lazy */.RZV(() => {
    const number = schemas/* int */.Whr().check(api/* _gte */.qm(0));
    const optionalText = schemas/* optional */.lqM(schemas/* string */.YjP());
    const flag = schemas/* optional */.lqM(schemas/* literal */.euz(true));
    const location = schemas/* object */.Ikc({ file: schemas/* string */.YjP(), line: schemas/* int */.Whr().check(api/* _gte */.qm(1)) });
    const diffLine = schemas/* object */.Ikc({
        path: schemas/* string */.YjP(),
        op: schemas/* enum */.k5n(['add', 'remove', 'change']),
        before: optionalText,
        after: optionalText,
        forcesReplacement: flag,
    });
    /** An element of a partly unknown list: the paths in it that were unknown, and a hash of the rest. */
    const element = schemas/* object */.Ikc({ unknown: schemas/* array */.YOg(schemas/* string */.YjP()), hash: schemas/* string */.YjP() });
    const plannedValue = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* array */.YOg(element)]);
    /** By attribute path: a hash of the planned value, `unknown`, or the elements. A zod record would drop `__proto__`. */
    const planned = schemas/* custom */.IeY((value) => isObject(value) && Object.values(value).every((each) => plannedValue.safeParse(each).success));
    const difference = { diff: schemas/* optional */.lqM(schemas/* array */.YOg(diffLine)), diffOmitted: schemas/* optional */.lqM(number) };
    const action = schemas/* enum */.k5n(['create', 'update', 'replace', 'delete', 'forget', 'no-op', 'read', 'open', 'unrecognised']);
    const change = schemas/* object */.Ikc({
        address: schemas/* string */.YjP(),
        action,
        previousAddress: optionalText,
        importing: flag,
        deposed: optionalText,
        createFirst: flag,
        forgetsOld: flag,
        reason: optionalText,
        renamedTo: optionalText,
        dependents: schemas/* optional */.lqM(number),
        /** The nearest dependents. `parent` is a position in this list, or -1 for the resource itself. */
        blastRadius: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* object */.Ikc({ address: schemas/* string */.YjP(), instances: number, parent: schemas/* int */.Whr() }))),
        location: schemas/* optional */.lqM(location),
        ...difference,
        identity: optionalText,
        planned: schemas/* optional */.lqM(planned),
    });
    const counts = schemas/* object */.Ikc({
        create: number,
        update: number,
        replace: number,
        delete: number,
        forget: number,
        import: number,
        move: number,
        drift: number,
    });
    const plan = schemas/* object */.Ikc({
        name: schemas/* string */.YjP(),
        digest: schemas/* string */.YjP(),
        approvalCode: optionalText,
        counts,
        changes: schemas/* array */.YOg(change),
        outputs: schemas/* array */.YOg(change),
        invocations: schemas/* array */.YOg(change),
        drift: schemas/* array */.YOg(change),
        /** A file that stands for the plan where a finding has no location. */
        file: schemas/* string */.YjP(),
    });
    const approvers = schemas/* object */.Ikc({
        from: schemas/* array */.YOg(schemas/* string */.YjP()),
        count: schemas/* int */.Whr().check(api/* _gte */.qm(1)),
        allowAuthor: schemas/* boolean */.zMY(),
    });
    const open = schemas/* enum */.k5n(['failed', 'unknown']);
    const finding = schemas/* object */.Ikc({
        rule: schemas/* string */.YjP(),
        plan: schemas/* string */.YjP(),
        address: schemas/* nullable */.mee(schemas/* string */.YjP()),
        severity: schemas/* enum */.k5n(['error', 'warning']),
        status: schemas/* enum */.k5n(['failed', 'unknown', 'waived', 'approved']),
        message: schemas/* string */.YjP(),
        fix: schemas/* string */.YjP(),
        fingerprint: schemas/* string */.YjP(),
        location: schemas/* optional */.lqM(location),
        waiver: schemas/* optional */.lqM(schemas/* object */.Ikc({ reason: schemas/* string */.YjP(), expires: optionalText, expired: flag })),
        /** Every entry of `needs` must be met. `by` is empty where a code was passed to the run itself. */
        approval: schemas/* optional */.lqM(schemas/* object */.Ikc({
            needs: schemas/* array */.YOg(approvers).check(api/* _minLength */.m9(1)),
            by: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* string */.YjP())),
            was: schemas/* optional */.lqM(open),
        })),
    });
    return schemas/* object */.Ikc({
        version: schemas/* literal */.euz(1),
        verdict: schemas/* enum */.k5n(['pass', 'fail']),
        /** Why the gate could not evaluate. */
        error: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* string */.YjP())),
        failOn: schemas/* enum */.k5n(['error', 'warning', 'never']),
        values: schemas/* enum */.k5n(['show', 'hide']),
        /** The commits that were planned, where the action made the report. */
        commits: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* string */.YjP())),
        policies: schemas/* array */.YOg(schemas/* string */.YjP()),
        plans: schemas/* array */.YOg(plan),
        findings: schemas/* array */.YOg(finding),
        rules: schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* string */.YjP(), description: schemas/* string */.YjP(), examined: number })),
        costs: schemas/* array */.YOg(schemas/* object */.Ikc({ digest: schemas/* string */.YjP(), currency: schemas/* string */.YjP(), before: schemas/* number */.aig(), after: schemas/* number */.aig() })),
        /** Reviews that ask to approve and do not count. */
        refusedApprovals: schemas/* array */.YOg(schemas/* object */.Ikc({ by: schemas/* string */.YjP(), reason: schemas/* string */.YjP() })),
        notes: schemas/* array */.YOg(schemas/* string */.YjP()),
    });
});

;// CONCATENATED MODULE: ./build/report/stored.js






const stored_FIX = 'Pass the `report.json` that the gate wrote (`--format json`), unchanged.';
/** Reads a stored report. One from a run that could not evaluate, or one that contradicts itself, is refused. */
function parseReport(bytes, name) {
    const data = decodeJson(bytes, name, stored_FIX);
    if (isObject(data) && typeof data.version === 'number' && data.version > 1 && 'verdict' in data) {
        throw new base_errors/* GateError */.u(`${name} is a report of version ${data.version}; this release reads version 1. Update Plan Gate.`);
    }
    const parsed = reportSchema.safeParse(data);
    if (!parsed.success) {
        const path = formatPath((parsed.error.issues[0]?.path ?? []));
        throw new base_errors/* GateError */.u(`${name} is not a Plan Gate report${path === '' ? '' : `: \`${path}\` is missing or wrong`}. ${stored_FIX}`);
    }
    const report = parsed.data;
    if (report.error)
        throw new base_errors/* GateError */.u([`${name} is from a run that could not evaluate. Mend that run:`, ...report.error]);
    const names = new Set(report.plans.map((plan) => plan.name));
    const isWhole = names.size > 0 && report.findings.every(({ plan }) => names.has(plan));
    if (!isWhole || settle(report).verdict !== report.verdict) {
        throw new base_errors/* GateError */.u(`${name} is damaged: its plans, findings and verdict do not agree. ${stored_FIX}`);
    }
    return report;
}

;// CONCATENATED MODULE: ./build/run.js
/** What the command line and the action both do: read the files, and get a Report from the gate. */











const codes = convert(schemas/* string */.YjP(), (written, refuse) => {
    const words = written
        .toLowerCase()
        .replaceAll('/approve', ' ')
        .split(/[\s,]+/)
        .filter(Boolean);
    return words.every((word) => /^[\da-f]+$/.test(word))
        ? words
        : refuse('must be approval codes, as the report shows them.');
});
/** The flags and the action's inputs that have the same names. */
const runOptions = {
    policy: schemas/* optional */.lqM(schema_text),
    'fail-on': schemas/* _default */.Rvf(schemas/* enum */.k5n(['error', 'warning', 'never']), 'error'),
    values: schemas/* _default */.Rvf(schemas/* enum */.k5n(['show', 'hide']), 'show'),
    source: schemas/* optional */.lqM(schema_text),
    id: schemas/* optional */.lqM(schema_text),
    approve: schemas/* optional */.lqM(codes),
    reviewed: schemas/* optional */.lqM(schema_text),
    'expect-plans': schemas/* optional */.lqM(convert(schemas/* string */.YjP().check(api/* _regex */.Fk(/^[1-9]\d*$/, 'must be a whole number above zero.')), Number)),
    cost: schemas/* optional */.lqM(schema_text),
};
const REPORTS = {
    noun: 'report',
    inFolder: '**/report.json',
    fix: 'Check that the run which writes `report.json` finished, and that its artifact was downloaded.',
};
const today = () => new Date().toISOString().slice(0, 10);
async function readReports(workspace, patterns) {
    const names = await workspace.expand(patterns, REPORTS);
    return new Map(names.map((name) => [name, parseReport(workspace.read(name, MAX_PLAN_BYTES), name)]));
}
function readCost(workspace, path) {
    if (path === undefined)
        return undefined;
    const name = workspace.nameOf(path);
    return parseInfracost(workspace.read(name, MAX_PLAN_BYTES), name);
}
async function checkPlans(workspace, plans, policy, options, onFile) {
    const { 'fail-on': failOn, values, id, source } = options;
    const shards = options.reviewed === undefined ? undefined : await readReports(workspace, [options.reviewed]);
    const reviewed = shards && mergeReports(shards, 'error', 'show');
    const gate = new Gate({
        policy,
        failOn,
        values,
        today: today(),
        cost: readCost(workspace, options.cost),
        reviewed,
    });
    await eachPlan(workspace, plans, { id, source, onFile }, (...planned) => gate.add(...planned));
    const report = gate.finish();
    if (source !== undefined && !workspace.stat(workspace.nameOf(source))?.isDirectory()) {
        report.notes.push(`The \`source\` folder ${backticked(source)} does not exist, so findings have no locations.`);
    }
    expectPlans(report.plans.length, options['expect-plans']);
    return approveByCodes(report, options.approve ?? []);
}
async function mergeShards(workspace, patterns, options) {
    // Reports hold no plan, so there is nothing here to run these against.
    const unusable = ['reviewed', 'cost'].find((name) => options[name] !== undefined);
    if (unusable)
        throw new base_errors/* GateError */.u(`\`${unusable}\` has no effect on merged reports. Give it to the jobs that check the plans.`);
    const report = mergeReports(await readReports(workspace, patterns), options['fail-on'], options.values);
    expectPlans(report.plans.length, options['expect-plans']);
    return approveByCodes(report, options.approve ?? []);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/utils.js + 6 modules
var utils = __webpack_require__(6536);
// EXTERNAL MODULE: ./node_modules/@octokit/core/dist-src/index.js + 12 modules
var dist_src = __webpack_require__(4629);
;// CONCATENATED MODULE: ./build/base/version.js
/** A test keeps this equal to the version in package.json. */
const VERSION = '1.0.0';

;// CONCATENATED MODULE: ./build/github/failure.js
/** Why a request to GitHub failed, and whether to try it again. */


const TIMEOUT_SECONDS = 10;
class RequestFailure extends Error {
    details;
    constructor(cause, details = {}) {
        super(cause);
        this.details = details;
    }
}
const detailsOf = (error) => (error instanceof RequestFailure ? error.details : {});
const isNotFound = (error) => detailsOf(error).status === 404;
const isDenied = (error) => [401, 403, 404].includes(detailsOf(error).status ?? 0);
const says = (error, words) => words.test(detailsOf(error).said ?? '');
/** For `catch`, where the run can do without an answer that its token may not ask for. */
function unlessDenied(error) {
    if (!isDenied(error))
        throw error;
}
/** The cause, with the permission to grant if that is what is missing. */
function explainFailure(error, permission) {
    if (!(error instanceof RequestFailure))
        return `Plan Gate stopped on an unexpected ${error instanceof Error ? error.name : typeof error}; please report this`;
    if (error.details.status === 401)
        return `${error.message}; \`github-token\` is wrong or has expired`;
    return isDenied(error) ? `${error.message}; the token needs \`${permission}\`` : error.message;
}
const LOST_CONNECTION = /^(ECONN\w+|EPIPE|ETIMEDOUT|EAI_AGAIN|ENOTFOUND|E(NET|HOST)UNREACH|UND_ERR_(SOCKET|\w+_TIMEOUT))$/;
const brokeOff = () => new RequestFailure('GitHub’s answer broke off', { retry: 'soon' });
/** For what `fetch`, or the reading of its body, throws. */
function networkFailure(error, stage) {
    const { name, cause } = error;
    if (name === 'TimeoutError')
        return new RequestFailure(`GitHub did not answer within ${TIMEOUT_SECONDS} seconds`, { retry: 'soon' });
    if (stage === 'reading')
        return brokeOff();
    // Any other error's text may quote a header, and so the token.
    const { code = name } = (cause ?? {});
    if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code))
        return new RequestFailure(`the server’s certificate is not trusted (${code}); set \`NODE_EXTRA_CA_CERTS\``);
    return LOST_CONNECTION.test(code)
        ? new RequestFailure(`the connection to GitHub failed (${code})`, { retry: 'soon' })
        : new RequestFailure(`the request could not be sent (${code}); check the token, the API’s URL and the proxy`);
}
function rateLimitWait(headers) {
    const retryAfter = headers.get('retry-after');
    if (retryAfter !== null)
        return Number(retryAfter) * 1000;
    if (headers.get('x-ratelimit-remaining') !== '0')
        return 60_000;
    return Math.max(Number(headers.get('x-ratelimit-reset')) * 1000 - Date.now(), 1000);
}
const rateLimited = (answer, headers) => new RequestFailure(`${answer}, a rate limit that outlasted the retries`, { retry: rateLimitWait(headers) });
/** For an answer with a status of 400 or more. */
function refusal({ status, headers }, body) {
    const said = stringOf(member(body, 'message'));
    const answer = `GitHub answered ${status}${said === undefined ? '' : ` (${shorten(said, 200)})`}`;
    const namesLimit = headers.has('retry-after') || headers.get('x-ratelimit-remaining') === '0' || /rate limit/i.test(said ?? '');
    if (status === 429 || (status === 403 && namesLimit))
        return rateLimited(answer, headers);
    if (status >= 500)
        return new RequestFailure(answer, { retry: 'soon' });
    // A proxy's 404 must not pass for GitHub's word that a file does not exist.
    if (said === undefined)
        return new RequestFailure(`${answer}, without the message that its API always gives`);
    return new RequestFailure(answer, { status, said });
}
/** GraphQL refuses with status 200 and a list of errors. */
function queryRefusal({ headers }, body) {
    const [first] = listOf(member(body, 'errors'));
    if (first === undefined)
        return undefined;
    const [type, said = 'no reason given'] = [stringOf(member(first, 'type')), stringOf(member(first, 'message'))];
    const answer = `GitHub refused a GraphQL query (${shorten(said, 200)})`;
    if (type?.startsWith('RATE_LIMIT'))
        return rateLimited(answer, headers);
    return new RequestFailure(answer, { status: type === 'FORBIDDEN' ? 403 : undefined, said });
}

;// CONCATENATED MODULE: ./build/github/api.js
/** The one way to GitHub. Every request names the shape of its answer, and gets that or a RequestFailure. */






const ATTEMPTS = 3;
/** The time that one run may lose to failed requests and waits. After that, nothing is retried. */
const PATIENCE = 75_000;
const MOST_PAGES = 100;
function parsed(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** Octokit would hand on a body that breaks off as an empty success, so the body is read and judged here. */
const wholeFetch = async (url, init) => {
    // The default honours the runner's proxy settings.
    const send = utils/* defaults */.NT.request?.fetch;
    const response = await send(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) }).catch((error) => Promise.reject(networkFailure(error, 'sending')));
    const text = await response.text().catch((error) => Promise.reject(networkFailure(error, 'reading')));
    const body = parsed(text);
    if (response.status >= 400)
        throw refusal(response, body);
    if (body === undefined && /^\s*([[{]|$)/.test(text))
        throw brokeOff();
    const refused = queryRefusal(response, body);
    if (refused)
        throw refused;
    return new Response(text, { status: response.status, headers: response.headers });
};
/** Octokit wraps whatever its `fetch` throws. */
function unwrap(error) {
    throw error.cause instanceof RequestFailure ? error.cause : error;
}
function shaped(shape, data, request) {
    const result = shape.safeParse(data);
    if (result.success)
        return result.data;
    throw new RequestFailure(`GitHub’s answer to ${request} does not have the shape that its API describes`);
}
class Api {
    repo;
    lost = 0;
    octokit;
    /** Failures that have had their attempts, so that an enclosing operation does not multiply them. */
    spent = new WeakSet();
    constructor(token, repo) {
        this.repo = repo;
        const quiet = () => undefined;
        this.octokit = new dist_src/* Octokit */.E({
            auth: token,
            baseUrl: utils/* defaults */.NT.baseUrl?.replace(/\/$/, ''),
            userAgent: `plan-gate/${VERSION}`,
            request: { fetch: wholeFetch },
            log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
        });
    }
    /** Runs an operation again after a rate limit, a 5xx or a fault of the network, and after nothing else. */
    async retrying(operation) {
        for (let attempt = 1;; attempt++) {
            const started = Date.now();
            try {
                return await operation();
            }
            catch (error) {
                if (!(error instanceof RequestFailure) || this.spent.has(error))
                    throw error;
                const { retry } = error.details;
                if (retry === undefined)
                    throw error;
                const wait = retry === 'soon' ? 500 * attempt ** 2 : retry;
                this.lost += Date.now() - started;
                this.spent.add(error);
                if (attempt === ATTEMPTS || !(this.lost + wait <= PATIENCE))
                    throw error;
                this.lost += wait;
                await (0,promises_.setTimeout)(wait);
            }
        }
    }
    async send(route, parameters, shape) {
        const all = route.includes('{owner}') ? { ...this.repo, ...parameters } : parameters;
        const { data, headers } = (await this.octokit.request(route, all).catch(unwrap));
        return { data: shaped(shape, data, route), next: /<([^<>]+)>;\s*rel="next"/.exec(headers.link ?? '')?.[1] };
    }
    /** For a write that must not be repeated blindly: one that failed may have taken effect. */
    async requestOnce(route, parameters, shape) {
        return (await this.send(route, parameters, shape)).data;
    }
    request(route, parameters, shape) {
        return this.retrying(() => this.requestOnce(route, parameters, shape));
    }
    /** Every page of a list. */
    async list(route, parameters, item) {
        const page = (from, given) => this.retrying(() => this.send(from, given, schemas/* array */.YOg(item)));
        const pages = [await page(route, { ...parameters, per_page: 100 })];
        for (let next; (next = pages.at(-1)?.next);) {
            if (pages.length === MOST_PAGES)
                throw new RequestFailure(`${route} has more than ${MOST_PAGES} pages`);
            pages.push(await page(`GET ${next}`, {}));
        }
        return pages.flatMap(({ data }) => data);
    }
    /** Octokit works out the endpoint, on Enterprise Server too. */
    query(query, variables, shape) {
        return this.retrying(async () => {
            const data = await this.octokit.graphql(query, variables).catch((error) => {
                // Octokit trips over an answer that is `null`.
                if (!(error instanceof TypeError))
                    unwrap(error);
            });
            return shaped(shape, data, 'a GraphQL query');
        });
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./build/github/checkout.js
/** Where in the workspace the repository is, and which commit it holds. */




const isOutside = (path) => /^(\.\.(\/|$)|\/|[A-Za-z]:)/.test(path);
function nearestCheckout(workspace, path) {
    let folder = isOutside(path) ? '.' : path;
    while (folder !== '.' && !workspace.stat(`${folder}/.git`))
        folder = external_node_path_.posix.dirname(folder);
    return folder;
}
function git(workspace, folder, args, input = '') {
    try {
        // Naming the folder keeps git from searching upwards, and from refusing one that a container's user does not own.
        const gitDir = `--git-dir=${(0,external_node_path_.resolve)(workspace.root, folder, '.git')}`;
        return (0,external_node_child_process_.execFileSync)('git', [gitDir, ...args], { input, encoding: 'utf8', stdio: 'pipe', timeout: 10_000 });
    }
    catch {
        return undefined;
    }
}
/** From the commit object itself, since in a shallow clone every other command says that it has no parents. */
function commitIn(workspace, folder) {
    const [header = ''] = git(workspace, folder, ['cat-file', '--batch'], 'HEAD\n')?.split('\n\n') ?? [];
    const sha = /^(\w+) commit /.exec(header)?.[1];
    return sha === undefined ? undefined : { sha, parents: header.match(/(?<=^parent )\w+$/gm) ?? [] };
}
function subfolders(workspace) {
    try {
        return (0,external_node_fs_.readdirSync)(workspace.root).sort();
    }
    catch {
        return [];
    }
}
/** `paths` are the run's plans and policy. A workspace may hold several repositories, each in a folder. */
function findCheckout(workspace, event, paths) {
    const near = paths.map((path) => nearestCheckout(workspace, workspace.nameOf(path)));
    const checkouts = unique(['.', ...near, ...subfolders(workspace)])
        .filter((folder) => workspace.stat(`${folder}/.git`))
        .map((folder) => ({ folder, commit: commitIn(workspace, folder) }));
    const holdsEvent = ({ commit }) => commit !== undefined && [commit.sha, ...commit.parents].some((sha) => sha === event.head || sha === event.sha);
    const isOwn = ({ folder }) => {
        const origin = git(workspace, folder, ['config', '--get', 'remote.origin.url'])?.trim();
        const name = origin && /^(?:https?:|ssh:|git@).*[/:]([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(origin)?.[1];
        return !name || name.toLowerCase() === `${event.repo.owner}/${event.repo.repo}`.toLowerCase();
    };
    // Of two checkouts of this repository, the one with the plan in it counts.
    const holdsPlan = ({ folder }) => folder === near[0];
    const own = checkouts.filter((checkout) => holdsEvent(checkout) || isOwn(checkout));
    return own.find(holdsPlan) ?? own.find(holdsEvent) ?? own[0] ?? { folder: '.', commit: undefined };
}
/** Links, annotations and SARIF name files from the repository's root, wherever it was checked out. */
function relocated(report, { folder }) {
    if (folder === '.')
        return report;
    const fromRoot = (file) => external_node_path_.posix.relative(folder, file);
    const moved = (item) => item.location ? { ...item, location: { ...item.location, file: fromRoot(item.location.file) } } : item;
    const plans = report.plans.map((plan) => ({ ...plan, file: fromRoot(plan.file), changes: plan.changes.map(moved) }));
    return { ...report, plans, findings: report.findings.map(moved) };
}

;// CONCATENATED MODULE: ./build/github/base-policy.js









/** Not knowing the base's policy stops the run, whereas knowing that it is broken does not. */
class BaseUnreadable extends base_errors/* GateError */.u {
}
const file = schemas/* object */.Ikc({ encoding: schemas/* literal */.euz('base64'), content: schemas/* string */.YjP(), size: schemas/* optional */.lqM(schemas/* int */.Whr()) })
    .check(schemas/* refine */.YPB(({ content, size }) => size === undefined || Buffer.from(content, 'base64').length === size));
/** A file over 1 MiB, a link, a submodule or a folder. */
const somethingElse = schemas/* union */.KCZ([
    schemas/* object */.Ikc({ encoding: schemas/* literal */.euz('none') }),
    schemas/* object */.Ikc({ type: schemas/* enum */.k5n(['symlink', 'submodule']) }),
    schemas/* array */.YOg(schemas/* object */.Ikc({ type: schemas/* string */.YjP(), path: schemas/* string */.YjP() })).check(api/* _minLength */.m9(1)),
]);
function baseReader(api, ref, workspace, folder, roots) {
    const fromCheckout = policyReader(workspace);
    return async (name) => {
        const path = external_node_path_.posix.relative(folder, name);
        // A file outside the repository is not the pull request's to edit.
        if (isOutside(name) || isOutside(path))
            return fromCheckout(name);
        const isInOtherCheckout = !roots.includes(name) && nearestCheckout(workspace, name) !== folder;
        try {
            const route = 'GET /repos/{owner}/{repo}/contents/{path}';
            const found = await api.request(route, { path, ref }, schemas/* union */.KCZ([file, somethingElse]));
            if ('content' in found)
                return Buffer.from(found.content, 'base64');
        }
        catch (error) {
            if (isNotFound(error) && !says(error, /No commit found/i))
                return isInOtherCheckout ? fromCheckout(name) : undefined;
            throw new BaseUnreadable(`The base branch’s policy (${path}) could not be read: ${explainFailure(error, 'contents: read')}. ` +
                'Mend that and run the job again, or set `policy-source: checkout`.');
        }
        throw new base_errors/* GateError */.u(`${path} is not a file of at most 1 MiB.`);
    };
}
/** The checkout's policy, and beside it the base commit's where the two differ. */
async function policyWithBase(api, base, workspace, { folder }, named) {
    const head = await loadPolicy(workspace, named, folder);
    const paths = named === undefined ? DEFAULT_POLICY_FILES.map((path) => external_node_path_.posix.join(folder, path)) : [workspace.nameOf(named)];
    const [first = ''] = paths;
    if (isOutside(first) || (named !== undefined && PACKS.has(named)))
        return enforcing(head);
    let merged;
    try {
        merged = (await findPolicy(paths, baseReader(api, base, workspace, folder, paths))) ?? 'absent';
    }
    catch (error) {
        if (error instanceof BaseUnreadable || !(error instanceof base_errors/* GateError */.u))
            throw error;
        merged = 'broken';
    }
    return enforceBoth(merged, head);
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(1351);
;// CONCATENATED MODULE: ./build/github/event.js


/** These may be about a pull request without naming its base. Their own commit is the default branch's. */
const ON_DEFAULT_BRANCH = new Set(['workflow_run', 'issue_comment']);
const at = (from, ...path) => path.reduce(member, from);
const textAt = (from, ...path) => stringOf(at(from, ...path));
const branchOf = (ref = '') => ref.replace(/^refs\/heads\//, '');
function pullIn(payload) {
    if (at(payload, 'issue', 'pull_request'))
        return at(payload, 'issue');
    // A run also lists the pull requests that other repositories have from its branch.
    const own = listOf(at(payload, 'workflow_run', 'pull_requests')).filter((pull) => at(pull, 'base', 'repo', 'id') === at(payload, 'repository', 'id'));
    const intoDefault = own.find((pull) => at(pull, 'base', 'ref') === at(payload, 'repository', 'default_branch'));
    return at(payload, 'pull_request') ?? intoDefault ?? own[0];
}
function pullRequestOf(pull) {
    const number = at(pull, 'number');
    if (typeof number !== 'number')
        return undefined;
    const [author, head] = [textAt(pull, 'user', 'login'), textAt(pull, 'head', 'sha')];
    return { number, author, head, baseBranch: textAt(pull, 'base', 'ref') };
}
function readEvent() {
    const { env } = process;
    const [name, sha] = [env.GITHUB_EVENT_NAME ?? '', env.GITHUB_SHA ?? ''];
    const payload = github/* context */._.payload;
    const [pull, group] = [pullIn(payload), at(payload, 'merge_group')];
    const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
    const repositoryUrl = `${(env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/$/, '')}/${owner}/${repo}`;
    const trigger = textAt(payload, 'workflow_run', 'event') ?? name;
    const pushed = listOf(at(payload, 'commits')).flatMap((commit) => textAt(commit, 'id') ?? []);
    return {
        name,
        repo: { owner, repo },
        pullRequest: pullRequestOf(pull),
        queue: group
            ? { baseBranch: branchOf(textAt(group, 'base_ref')), branch: branchOf(textAt(group, 'head_ref')) }
            : undefined,
        push: name === 'push' ? { before: textAt(payload, 'before') ?? '', commits: pushed } : undefined,
        head: textAt(payload, 'workflow_run', 'head_sha') ?? textAt(pull, 'head', 'sha') ?? textAt(group, 'head_sha') ?? sha,
        base: textAt(pull, 'base', 'sha') ?? textAt(group, 'base_sha') ?? (ON_DEFAULT_BRANCH.has(name) ? sha : undefined),
        sha,
        isUnmerged: pull !== undefined || /^(pull_request|merge_group$|issue_comment$)/.test(trigger),
        branch: branchOf(env.GITHUB_REF),
        defaultBranch: textAt(payload, 'repository', 'default_branch'),
        repositoryUrl,
        runUrl: `${repositoryUrl}/actions/runs/${env.GITHUB_RUN_ID ?? ''}`,
    };
}

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 17 modules
var lib_core = __webpack_require__(8298);
;// CONCATENATED MODULE: ./build/github/inputs.js








const lines = schemas/* optional */.lqM(convert(schema_text, (written) => written
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter(Boolean)));
const flag = convert(schemas/* _default */.Rvf(schemas/* enum */.k5n(['true', 'True', 'TRUE', 'false', 'False', 'FALSE']), 'false'), (written) => written.toLowerCase() === 'true');
const inputs = {
    ...runOptions,
    plan: lines,
    reports: lines,
    'policy-source': schemas/* _default */.Rvf(schemas/* enum */.k5n(['base', 'checkout']), 'base'),
    'github-token': schemas/* optional */.lqM(schema_text),
    comment: schemas/* _default */.Rvf(schemas/* enum */.k5n(['auto', 'always', 'never']), 'auto'),
    'report-dir': schemas/* optional */.lqM(schema_text),
    status: schemas/* optional */.lqM(schema_text),
    pending: flag,
    labels: flag,
    matrix: schemas/* optional */.lqM(schema_text),
};
/**
 * An empty input counts as unset. An invalid one is left at its default and reported in `invalid`, because the run
 * still has to fail its status and correct its comment.
 */
function readInputs() {
    const given = Object.keys(inputs)
        .map((name) => [name, (0,lib_core.getInput)(name)])
        .filter(([, value]) => value !== '');
    const schema = schemas/* object */.Ikc(inputs);
    const { problems } = validate(schema, Object.fromEntries(given));
    const valid = schema.parse(Object.fromEntries(given.filter(([name]) => !problems.some(({ path }) => path[0] === name))));
    const causes = problems.map(({ path, text: cause }) => `The input \`${String(path[0])}\` ${cause}`);
    if (valid.pending && (valid.status === undefined || valid.plan || valid.reports))
        causes.push('The input `pending` needs `status`, in a step of its own without `plan` or `reports`.');
    if (!valid.pending && !valid.plan && !valid.reports)
        causes.push('The input `plan` is missing. Set it to the output of `terraform show -json`, or set `reports`.');
    if (valid.plan && valid.reports)
        causes.push('The inputs `plan` and `reports` are both set. Check plans in one step, and merge reports in another.');
    return { inputs: valid, invalid: causes.length > 0 ? new base_errors/* GateError */.u(causes) : undefined };
}
/** What keeps one step's comment and files apart from another's. Stored comments are found by it: do not change it. */
function keyOf({ id, matrix, plan, reports }) {
    const { GITHUB_WORKFLOW: workflow = '', GITHUB_JOB: job = '' } = process.env;
    return id === undefined
        ? digestOf(workflow, job, matrix === 'null' ? undefined : matrix, plan ?? reports)
        : digestOf(id);
}
function scalarsIn(value) {
    if (value === null || value === undefined)
        return [];
    return typeof value === 'object' ? Object.values(value).flatMap(scalarsIn) : [String(value)];
}
/** "prod, eu-west-1", as GitHub names a matrix's job. */
const matrixWords = ({ matrix = '' }) => scalarsIn(embeddedJson(matrix)).join(', ') || undefined;

;// CONCATENATED MODULE: ./build/github/pull-requests.js
/** Pull requests as they are now, which an event's payload cannot say: a re-run keeps its old one. */



/** Each costs a request. */
const MOST_COMMITS = 100;
const ref = schemas/* object */.Ikc({ ref: schemas/* string */.YjP(), sha: schemas/* string */.YjP() });
const pullShape = schemas/* object */.Ikc({
    number: schemas/* int */.Whr(),
    state: schemas/* string */.YjP(),
    merged_at: schemas/* nullish */.cl6(schemas/* string */.YjP()),
    user: schemas/* nullable */.mee(schemas/* object */.Ikc({ login: schemas/* string */.YjP() })),
    head: ref,
    base: ref,
});
const pull_requests_described = ({ number, user, head, base }) => ({
    number,
    author: user?.login,
    head: head.sha,
    baseBranch: base.ref,
});
const currentPullRequest = async (api, number) => pull_requests_described(await api.request('GET /repos/{owner}/{repo}/pulls/{number}', { number }, pullShape));
const pullsWith = (api, sha) => api.list('GET /repos/{owner}/{repo}/commits/{sha}/pulls', { sha }, pullShape);
async function openPullRequestsAt(api, sha) {
    return (await pullsWith(api, sha)).filter(({ state, head }) => state === 'open' && head.sha === sha).map(pull_requests_described);
}
const comparison = schemas/* object */.Ikc({ commits: schemas/* array */.YOg(schemas/* object */.Ikc({ sha: schemas/* string */.YjP() })) });
/** What `head` has and `base` lacks, oldest first; undefined if the token cannot compare them. */
async function commitsBetween(api, base, head) {
    const compared = await api
        .request('GET /repos/{owner}/{repo}/compare/{base}...{head}', { base, head }, comparison)
        .catch(unlessDenied);
    return compared?.commits.map(({ sha }) => sha);
}
async function pullsWithAny(api, commits) {
    const pulls = new Map();
    for (const sha of unique(commits).slice(-MOST_COMMITS))
        for (const pull of await pullsWith(api, sha))
            pulls.set(pull.number, pull);
    return [...pulls.values()];
}
const queueBranch = schemas/* object */.Ikc({ ref: schemas/* string */.YjP(), object: schemas/* object */.Ikc({ sha: schemas/* string */.YjP() }) });
/** A group holds the pull requests ahead of its own too. Each of those has a branch in the queue, named after it. */
async function inMergeGroup(api, head, queue) {
    const commits = [...((await commitsBetween(api, queue.baseBranch, head)) ?? []), head];
    const prefix = `heads/gh-readonly-queue/${queue.baseBranch}/`;
    const branches = await api
        .request('GET /repos/{owner}/{repo}/git/matching-refs/{+prefix}', { prefix }, schemas/* array */.YOg(queueBranch))
        .catch(unlessDenied);
    const numberIn = (branch) => /\/pr-(\d+)-[^/]+$/.exec(branch)?.slice(1).map(Number) ?? [];
    const held = branches?.filter(({ object }) => commits.includes(object.sha)).flatMap((each) => numberIn(each.ref)) ?? [];
    const pulls = [];
    for (const number of unique([...held, ...numberIn(queue.branch)])) {
        const pull = await currentPullRequest(api, number).catch(unlessDenied);
        if (pull)
            pulls.push(pull);
    }
    if (held.length > 0 && pulls.length > 0)
        return pulls;
    // The branches' names are no contract, so without them the commits are asked about.
    const isQueued = ({ number, state, base }) => state === 'open' && base.ref === queue.baseBranch && !pulls.some((pull) => pull.number === number);
    return [...pulls, ...(await pullsWithAny(api, commits)).filter(isQueued).map(pull_requests_described)];
}
/** The pull requests whose reviews can approve this run's plan. */
async function pullRequestsOf(api, event) {
    const { pullRequest, queue, push, name, head, branch } = event;
    if (pullRequest)
        return [pullRequest.author === undefined ? await currentPullRequest(api, pullRequest.number) : pullRequest];
    if (queue)
        return inMergeGroup(api, head, queue);
    if (!push && name !== 'workflow_dispatch')
        return [];
    // A new branch comes from a commit of all zeros.
    const compared = push && /[^0]/.test(push.before) ? await commitsBetween(api, push.before, head) : undefined;
    const pulls = await pullsWithAny(api, [...(compared ?? push?.commits ?? []), head]);
    // Anyone can open a pull request that contains these commits, and get it approved.
    return pulls.filter((pull) => pull.merged_at ?? (pull.state === 'open' && pull.head.ref === branch)).map(pull_requests_described);
}

;// CONCATENATED MODULE: ./build/github/planned.js
/** Which commit a run really planned, and on which base. An event's payload can be wrong about both. */




const REPLAN = 'Push again, or close and reopen the pull request: a re-run would take the same commit.';
const planned_short = (sha) => (sha ?? '').slice(0, 7);
const commitShape = schemas/* object */.Ikc({ sha: schemas/* string */.YjP(), parents: schemas/* array */.YOg(schemas/* object */.Ikc({ sha: schemas/* string */.YjP() })) });
/** Without git, the workflow is taken to have planned what `actions/checkout` gives it. */
async function testMergeOf(api, { name, sha }) {
    if (!/^pull_request(_review.*)?$/.test(name))
        return undefined;
    const commit = await api
        .request('GET /repos/{owner}/{repo}/git/commits/{sha}', { sha }, commitShape)
        .catch(unlessDenied);
    return commit && { sha, parents: commit.parents.map((parent) => parent.sha) };
}
/** After a change of base, GitHub's test merge can still be one into the old base. */
async function baseOfMerge(api, event, { baseBranch }, parent) {
    if (parent === event.base || baseBranch === undefined)
        return parent;
    const foreign = await commitsBetween(api, baseBranch, parent);
    if (!foreign?.length)
        return parent;
    throw new base_errors/* GateError */.u(`The checkout is a merge into ${planned_short(parent)}, which is not on ${baseBranch}. ${REPLAN}`);
}
async function ofPullRequest(api, event, pull, checkout) {
    const commit = checkout.commit ?? (await testMergeOf(api, event));
    const isComment = event.name === 'issue_comment';
    // A `workflow_run` gets its plan from the run that it follows, and checks out the default branch for its policy.
    const tellsNothing = !commit || (event.name === 'workflow_run' && commit.sha === event.sha);
    if (tellsNothing)
        return isComment ? { ...event, pullRequest: undefined } : event;
    const [first = '', second] = commit.parents;
    const planning = async (head, pullRequest) => {
        const base = commit.sha === head || second !== head ? event.base : await baseOfMerge(api, event, pullRequest, first);
        return { ...event, head, base, pullRequest };
    };
    // The head may be a merge itself, so it is looked for before the parents are.
    const holds = (head) => commit.sha === head || second === head;
    if (!isComment && holds(event.head))
        return planning(event.head, pull);
    // A workflow that checks out a branch by name gets its newest commit.
    const current = await currentPullRequest(api, pull.number).catch(unlessDenied);
    const { head = event.head } = current ?? {};
    // The workflow may also have merged the base into the head, or committed on top of it.
    if (holds(head) || first === head) {
        const planned = await planning(head, isComment ? (current ?? pull) : pull);
        return isComment && second !== head && current ? { ...planned, base: current.baseBranch } : planned;
    }
    if (isComment)
        return { ...event, pullRequest: undefined };
    const wanted = `the pull request’s head, ${planned_short(event.head)}`;
    throw new base_errors/* GateError */.u(second !== undefined && commit.sha === event.sha && event.name !== 'pull_request_target'
        ? `GitHub gave this run the merge of ${planned_short(second)}, so ${wanted}, was not planned. ${REPLAN}`
        : `The checkout is ${planned_short(commit.sha)}, so ${wanted}, was not planned. Check out the head or its merge.`);
}
/** The event, with the `head` and `base` of what was checked out. Throws if its commit was not planned. */
async function asPlanned(api, event, checkout) {
    const { commit } = checkout;
    if (event.pullRequest) {
        return ofPullRequest(api, event, event.pullRequest, checkout).catch((error) => {
            if (!(error instanceof RequestFailure))
                throw error;
            const cause = explainFailure(error, 'contents: read');
            throw new base_errors/* GateError */.u(`The commit that was planned could not be identified: ${cause}. Run the job again.`);
        });
    }
    if (!commit || commit.sha === event.head || event.name === 'workflow_run')
        return event;
    if (!event.queue)
        return { ...event, head: commit.sha };
    throw new base_errors/* GateError */.u(`The checkout is ${planned_short(commit.sha)}, so the merge group, ${planned_short(event.head)}, was not planned. Leave \`ref\` out of the checkout step.`);
}

;// CONCATENATED MODULE: ./build/render/fit.js
/** Chooses what a document of limited size keeps. */

/** More than a frame grows by when it folds a long list. */
const FRAME_ALLOWANCE = 400;
function fit(sections, room, sizeOf) {
    const kept = new Map(sections.map((section) => [section, []]));
    const ranked = sections.filter(({ items }) => items.length > 0).sort((left, right) => left.rank - right.rank);
    let left = room;
    let detailsDropped = 0;
    const addBriefs = (section, most) => {
        const texts = kept.get(section) ?? [];
        const start = texts.length;
        let spent = start === 0 ? sizeOf(section.frame([])) + FRAME_ALLOWANCE : 0;
        for (const item of section.items.slice(start)) {
            const text = item.brief();
            if (spent + sizeOf(text) + 2 > most)
                break;
            spent += sizeOf(text) + 2;
            texts.push(text);
        }
        if (section.share === undefined && texts.length < section.items.length)
            texts.length = 0;
        if (texts.length > start)
            left -= spent;
    };
    const addDetails = (section) => {
        const texts = kept.get(section) ?? [];
        texts.forEach((text, at) => {
            const detail = section.items[at]?.detail?.() ?? '';
            if (detail === '')
                return;
            const fits = sizeOf(detail) + 2 <= left;
            if (fits)
                [texts[at], left] = [`${text}\n\n${detail}`, left - sizeOf(detail) - 2];
            else
                detailsDropped++;
        });
    };
    const vital = ranked.filter(({ share }) => share !== undefined);
    for (const section of vital)
        addBriefs(section, left * (section.share ?? 1));
    for (const section of vital)
        addBriefs(section, left);
    for (const section of ranked) {
        if (section.share === undefined)
            addBriefs(section, left);
        addDetails(section);
    }
    const omitted = ranked.flatMap((section) => {
        const dropped = sum(section.items.slice(kept.get(section)?.length), ({ weight }) => weight);
        return dropped > 0 ? [section.noun(dropped)] : [];
    });
    const shown = [...kept].filter(([, texts]) => texts.length > 0);
    return {
        texts: shown.flatMap(([{ heading, frame }, texts], at) => [
            ...(heading && heading !== shown[at - 1]?.[0].heading ? [heading] : []),
            frame(texts),
        ]),
        omitted: detailsDropped > 0 ? [...omitted, `the details of ${detailsDropped} more`] : omitted,
    };
}

// EXTERNAL MODULE: ./build/base/printable.js
var base_printable = __webpack_require__(6950);
;// CONCATENATED MODULE: ./build/render/gfm.js
/** Users' text as GitHub-flavoured Markdown that stays text. */


const gfm_code = (text, most = 300) => backticked((0,base_printable/* printable */.g)(shorten(text, most)));
/** In a table a pipe ends the cell even inside a code span, and renderers disagree on a backslash before it. */
const inCell = (markdown) => markdown.replace(/\\+\|?|\|/g, (run) => (run.endsWith('|') ? `${run.slice(0, -1).repeat(2)}\\|` : run));
/** GitHub turns these into mentions, links, emoji or maths after parsing, so only a code span keeps them inert. */
const ACTIVE = /[@`$]|#\d|GH-\d|:\/\/|www\.|mailto:|xmpp:|:[\w+-]+:/i;
function plain(text) {
    return text.replace(/\S+/g, (word) => {
        if (ACTIVE.test(word))
            return backticked(word);
        return word.replace(/[\\*[\]<>&~|]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, '\\$&');
    });
}
/** A sentence with code spans. Whatever it holds, the result is inline text and code spans. */
function prose(sentence, most = 1500) {
    const text = (0,base_printable/* printable */.g)(shorten(sentence, most)).trim();
    const parts = [];
    let copied = 0;
    for (const { 0: span, index } of text.matchAll(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g)) {
        parts.push(plain(text.slice(copied, index)), span);
        copied = index + span.length;
    }
    parts.push(plain(text.slice(copied)));
    // Two spans that touch would read as one longer delimiter.
    const joined = parts.reduce((all, part) => all.endsWith('`') && part.startsWith('`') ? `${all} ${part}` : all + part);
    return joined.replace(/^[-+=#]/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}
function fenced(language, lines) {
    const body = lines.map(base_printable/* printable */.g).join('\n');
    const fence = '`'.repeat(Math.max(3, longestBacktickRun(body) + 1));
    return `${fence}${language}\n${body}\n${fence}`;
}
/** A path for a URL, with nothing left in it that ends a Markdown link. */
const urlPath = (path) => [...Buffer.from(path)]
    .map((byte) => /[\w./-]/.test(String.fromCharCode(byte))
    ? String.fromCharCode(byte)
    : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`)
    .join('');

;// CONCATENATED MODULE: ./build/render/diagram.js




const DESTROYED_STYLE = 'classDef destroyed fill:#cf222e,stroke:#a40e26,color:#fff';
/** Entities keep a label from closing its quotes or becoming HTML, Markdown or a directive. */
function mermaidNode(id, text, instances = 1) {
    const cut = text.length > 70 ? `…${text.slice(-69)}` : text;
    const label = (0,base_printable/* printable */.g)(cut).replace(/[^\w .…-]/gu, (character) => `#${character.codePointAt(0) ?? 32};`);
    return `${id}["${label}${times(instances)}"]`;
}
/** At most 14 nodes and as many edges, far below Mermaid's limits of 500 edges and 50,000 characters. */
function blastDiagram(label, { blastRadius = [], dependents = 0 }) {
    const nodes = blastRadius.slice(0, 12);
    const rest = dependents - sum(nodes, ({ instances }) => instances);
    return [
        'flowchart LR',
        `  ${mermaidNode('n0', label)}:::destroyed`,
        ...nodes.map(({ address, instances, parent }, at) => `  n${Math.max(parent + 1, 0)} --> ${mermaidNode(`n${at + 1}`, address, instances)}`),
        ...(rest > 0 ? [`  n0 -.-> more["and ${count(rest)} more"]`] : []),
        `  ${DESTROYED_STYLE}`,
    ];
}
const GRAPH_FORMATS = (/* unused pure expression or super */ null && (['mermaid', 'dot', 'json']));
/** An arrow points from a block to what it depends on, as in `terraform graph`. */
function renderGraph({ blocks, edges }, format, masker) {
    const nodes = blocks.map(({ address, instances }) => ({
        address,
        instances: instances.map((instance) => ({
            address: masker.address(instance.address),
            action: instance instanceof Change ? instance.action.kind : 'no-op',
        })),
    }));
    if (format === 'json')
        return printableJson({ nodes, edges });
    const isDestroyed = ({ instances }) => instances.some(({ action }) => action === 'delete' || action === 'replace');
    if (format === 'dot') {
        const quoted = (text) => `"${printable(text).replace(/["\\]/g, '\\$&')}"`;
        const declared = nodes.map((node) => `  ${quoted(node.address)}${isDestroyed(node) ? ' [color=red, fontcolor=red]' : ''};`);
        const arrows = edges.map(({ from, to }) => `  ${quoted(from)} -> ${quoted(to)};`);
        return ['digraph plan {', '  rankdir=RL;', '  node [shape=box];', ...declared, ...arrows, '}', ''].join('\n');
    }
    const ids = new Map(nodes.map(({ address }, at) => [address, `n${at}`]));
    const declared = nodes.map((node, at) => `  ${mermaidNode(`n${at}`, node.address, node.instances.length)}${isDestroyed(node) ? ':::destroyed' : ''}`);
    const arrows = edges.map(({ from, to }) => `  ${ids.get(from) ?? ''} --> ${ids.get(to) ?? ''}`);
    return ['flowchart RL', ...declared, ...arrows, `  ${DESTROYED_STYLE}`, ''].join('\n');
}

;// CONCATENATED MODULE: ./build/render/wording.js
/** Sentences that the comment and the terminal share. Code spans are written as in Markdown. */





function openFindings({ findings }, severity) {
    return findings.filter((finding) => isOpen(finding) && finding.severity === severity);
}
/** "blocked by 2 violations and 1 warning", "passed with 1 warning". */
function verdictWords(report) {
    if (report.error)
        return 'could not check the plan';
    const tally = (findings) => {
        const errors = findings.filter(({ severity }) => severity === 'error').length;
        const warnings = findings.length - errors;
        return [...(errors ? [plural(errors, 'violation')] : []), ...(warnings ? [plural(warnings, 'warning')] : [])];
    };
    if (report.verdict === 'fail')
        return `blocked by ${series(tally(report.findings.filter((each) => blocks(each, report.failOn))))}`;
    const cleared = [
        ...groupBy(report.findings.filter((each) => !isOpen(each)), ({ status }) => status),
    ];
    const rest = [
        ...tally(report.findings.filter(isOpen)),
        ...cleared.map(([status, each]) => plural(each.length, `${status} finding`)),
    ];
    const trial = openFindings(report, 'error').length > 0 ? ', as `fail-on` is `never`' : '';
    return rest.length > 0 ? `passed with ${series(rest)}${trial}` : 'passed';
}
const COUNTED = [
    ['delete', 'destroy'],
    ['replace', 'replace'],
    ['forget', 'forget'],
    ['update', 'update'],
    ['create', 'create'],
    ['import', 'import'],
    ['move', 'move'],
];
function countWords(counts, stress = (words) => words) {
    const parts = COUNTED.filter(([key]) => counts[key] > 0).map(([key, verb]) => {
        const words = `${count(counts[key])} to ${verb}`;
        return key === 'delete' || key === 'replace' ? stress(words) : words;
    });
    return parts.length > 0 ? parts.join(', ') : 'No changes to resources';
}
function costWords({ costs }) {
    return [...groupBy(costs, ({ currency }) => currency)].map(([currency, each]) => {
        const [before, after] = [sum(each, (cost) => cost.before), sum(each, (cost) => cost.after)];
        const change = Math.round((after - before) * 100) / 100;
        if (change === 0)
            return `Monthly cost stays at ${money(after, currency)}.`;
        const percent = before > 0 ? ` (${change > 0 ? '+' : ''}${Math.round((change / before) * 100)}%)` : '';
        return `Monthly cost ${change > 0 ? 'rises' : 'falls'} by ${money(Math.abs(change), currency)}${percent}, from ${money(before, currency)} to ${money(after, currency)}.`;
    });
}
const capitalised = (words) => words.charAt(0).toUpperCase() + words.slice(1);
/** Why a resource goes, in what order, and what depends on it. */
function lossWords(change) {
    const { reason = '', action, createFirst, forgetsOld, dependents = 0, blastRadius = [] } = change;
    const stays = forgetsOld ? ['The old one stays, unmanaged.'] : [];
    const order = createFirst
        ? ['The new one is created first.', ...stays]
        : forgetsOld
            ? stays
            : ['The old one is destroyed first.'];
    const named = blastRadius.filter(({ instances }) => instances > 0).slice(0, 4);
    const names = named.map(({ address, instances }) => backticked(address) + times(instances));
    const rest = dependents - sum(named, ({ instances }) => instances);
    const list = names.length > 0 ? `: ${series(rest > 0 ? [...names, `${count(rest)} more`] : names)}` : '';
    return [
        // Without a cause, the reason only repeats the action.
        ...(reason.includes(' because ') ? [`${capitalised(reason)}.`] : []),
        ...(action === 'replace' ? order : action === 'forget' ? ['The real object stays.'] : []),
        dependents > 0
            ? `${plural(dependents, 'resource depends', 'resources depend')} on it${list}.`
            : 'Nothing depends on it.',
    ].join(' ');
}
function flagWords({ previousAddress, importing, deposed }) {
    return [
        ...(previousAddress === undefined ? [] : [`moved from ${backticked(shorten(previousAddress, 300))}`]),
        ...(importing ? ['imported'] : []),
        ...(deposed === undefined ? [] : [`deposed object ${backticked(shorten(deposed, 40))}`]),
    ];
}
const SIGNS = { add: '+', remove: '-', change: '!' };
/** A replacement makes every computed attribute unknown, which says little after the first few. */
const MOST_UNKNOWN = 3;
function diffLines({ action, diff = [], diffOmitted = 0 }) {
    const isFiller = ({ after, forcesReplacement }) => after === UNKNOWN_TEXT && !forcesReplacement;
    const filler = diff.filter(isFiller);
    const skipped = filler.length > MOST_UNKNOWN + 1 ? filler.slice(MOST_UNKNOWN) : [];
    const lines = diff
        .filter((line) => !skipped.includes(line))
        .map((line) => {
        const { op, path, before, after, forcesReplacement } = line;
        const values = [before, after].filter((side) => side !== undefined).join(' → ');
        // Left uncoloured, so that what causes a replacement stands out from what follows from it.
        const sign = action === 'replace' && isFiller(line) ? ' ' : SIGNS[op];
        return `${sign} ${path}${values === '' ? '' : `: ${values}`}${forcesReplacement ? '  # forces replacement' : ''}`;
    });
    const more = skipped.length + diffOmitted;
    return more > 0 ? [...lines, `# and ${count(more)} more${diffOmitted === 0 ? ' known after apply' : ''}`] : lines;
}
const movedBlock = (from, to) => [
    'moved {',
    `  from = ${from}`,
    `  to   = ${to}`,
    '}',
];
/** Why a finding does not block. */
function clearanceWords({ status, waiver, approval }) {
    if (status === 'waived')
        return `Waived${waiver?.expires === undefined ? '' : ` until ${waiver.expires}`}: ${waiver?.reason ?? ''}`;
    const by = series(approval?.by?.map(backticked) ?? []);
    if (status === 'approved')
        return by === '' ? 'Approved with a code given to this run.' : `Approved by ${by}.`;
    return by === '' ? undefined : `Approved so far by ${by}, which is not yet enough.`;
}
function approverWords({ from, count: needed, allowAuthor }) {
    const names = series(from.map(backticked), 'or', 10);
    const who = from.length > 0
        ? needed > 1
            ? `${needed} people from ${names}`
            : names
        : `${needed > 1 ? `${needed} people` : 'anyone'} with write permission`;
    return `${who}, ${allowAuthor ? 'the author included (with a comment review)' : 'but not the author'}`;
}
function approvalRequest(report) {
    const blocking = report.findings.filter((finding) => blocks(finding, report.failOn));
    const waiting = blocking.filter((finding) => needsApproval(finding, report.failOn));
    if (waiting.length === 0)
        return undefined;
    const plans = new Set(waiting.map(({ plan }) => plan));
    const byPeople = groupBy(waiting, ({ approval }) => approval?.needs.map(approverWords).join('; and also ') ?? '');
    return {
        codes: unique(report.plans.flatMap(({ name, approvalCode }) => (plans.has(name) ? (approvalCode ?? []) : []))),
        who: [...byPeople].map(([people, findings]) => ({ rules: unique(findings.map(({ rule }) => rule)), people })),
        remaining: blocking.length - waiting.length,
    };
}

;// CONCATENATED MODULE: ./build/render/markdown-items.js
/** One finding or change, as Markdown. */





function place(location, { filesUrl }) {
    if (!location)
        return [];
    const label = gfm_code(`${location.file}:${location.line}`);
    const linkable = filesUrl !== undefined && !/^(\.\.\/|\/|\w:)/.test(location.file) && location.file.length < 300;
    return [linkable ? `[${label}](${filesUrl}/${urlPath(location.file)}#L${location.line})` : label];
}
const subject = ({ label, addresses }) => label === null ? [] : [gfm_code(label) + times(addresses.length)];
const inPlan = ({ plan }, { manyPlans }) => manyPlans ? [`in ${gfm_code(plan)}`] : [];
/** Which instances a folded row stands for, without the part that they share with its label. */
function instances({ label, addresses }) {
    if (addresses.length === 1)
        return [];
    const shared = label?.indexOf('[*]') ?? 0;
    const tail = label?.slice(label.lastIndexOf('[*]') + 3).length ?? 0;
    const keys = addresses.map((address, at) => (at < 8 ? backticked(address.slice(shared, address.length - tail)) : ''));
    return [prose(`Instances: ${series(keys, 'and', 8)}.`)];
}
const MARKS = { error: '❌', warning: '⚠️', unknown: '❓', approved: '✅', waived: '☑️' };
function findingItem(row, context) {
    const { rule, status, severity, message, fix, location } = row.item;
    const brief = () => {
        const mark = MARKS[status === 'failed' ? severity : status];
        const head = [...subject(row), `**${prose(rule, 100)}**`, ...place(location, context), ...inPlan(row, context)];
        const clearance = clearanceWords(row.item);
        const lines = [
            `${mark} ${head.join(' · ')}`,
            [prose(message), ...instances(row)].join(' '),
            ...(isOpen(row.item) ? [`**Fix:** ${prose(fix)}`] : []),
            ...(clearance === undefined ? [] : [prose(clearance)]),
        ];
        return lines.join('<br>');
    };
    return { brief, weight: row.addresses.length };
}
function headOf(row, context) {
    const flags = flagWords(row.item).map((words) => prose(words));
    return [...subject(row), ...flags, ...place(row.item.location, context), ...inPlan(row, context)].join(' · ');
}
function diffBlock(change) {
    const lines = diffLines(change);
    return lines.length > 0 ? [fenced('diff', lines)] : [];
}
const markdown_items_LOSSES = {
    delete: '🔴 **Destroy**',
    replace: '🟠 **Replace**',
    forget: '⚪ **Forget**',
};
function lossItem(row, context, withDiagram) {
    const { item } = row;
    const verb = markdown_items_LOSSES[item.action];
    const brief = () => verb === undefined
        ? `❓ **Unknown action** ${headOf(row, context)}`
        : `${verb} ${headOf(row, context)}<br>${[prose(lossWords(item)), ...instances(row)].join(' ')}`;
    const detail = () => [
        ...(item.renamedTo === undefined
            ? []
            : [
                'This looks like a rename. To keep the resource, add this to the root module:',
                fenced('hcl', movedBlock(item.address, item.renamedTo)),
            ]),
        ...diffBlock(item),
        ...(withDiagram ? [fenced('mermaid', blastDiagram(row.label ?? '', item))] : []),
    ].join('\n\n');
    return { brief, detail, weight: row.addresses.length };
}
function diffItem(row, context) {
    const gone = row.item.action === 'delete' && !row.item.diff ? ' · deleted' : '';
    return {
        brief: () => headOf(row, context) + gone,
        detail: () => diffBlock(row.item).join(''),
        weight: row.addresses.length,
    };
}
const listItem = (row, context) => ({
    brief: () => `- ${headOf(row, context)}`,
    weight: row.addresses.length,
});

;// CONCATENATED MODULE: ./build/render/rows.js
/** Folds instances of one block that read alike into one row. */




/** Fewer than this are easier to read one by one. */
const FEWEST_FOLDED = 4;
function labelOf(addresses) {
    const keysOf = (address) => {
        const keys = [];
        replaceKeys(address, (key) => (keys.push(key), key));
        return keys;
    };
    const all = addresses.map(keysOf);
    let position = -1;
    return replaceKeys(addresses[0] ?? '', (key) => (position++, all.every((keys) => keys[position] === key) ? key : '[*]'));
}
function fold(items, likeness) {
    const single = ([plan, item]) => ({
        plan,
        item,
        label: item.address,
        addresses: [item.address ?? ''],
    });
    const groups = groupBy(items, (entry) => {
        const [plan, item] = entry;
        return item.address?.includes('[') ? JSON.stringify([plan, address_withoutKeys(item.address), likeness(item)]) : entry;
    });
    return [...groups.values()].flatMap((group) => {
        if (group.length < FEWEST_FOLDED)
            return group.map(single);
        const addresses = group.map(([, { address }]) => address ?? '');
        return { ...single(group[0]), label: labelOf(addresses), addresses };
    });
}
function findingRows(findings) {
    return fold(findings.map((finding) => [finding.plan, finding]), ({ rule, status, message, fix, waiver, approval }) => [rule, status, message, fix, waiver, approval?.by]);
}
function changeRows(plans, pick) {
    const rows = fold(plans.flatMap((plan) => pick(plan).map((change) => [plan.name, change])), ({ action, reason, importing, previousAddress, deposed, renamedTo, createFirst, dependents, diff }) => [
        [
            action,
            reason,
            importing,
            previousAddress && address_withoutKeys(previousAddress),
            deposed,
            renamedTo,
            createFirst,
            dependents,
        ],
        // Each instance has an id of its own, and losing it is the same change.
        diff?.map((line) => (line.after === UNKNOWN_TEXT ? line.path : line)),
    ]);
    return rows.map((row) => {
        const { item, addresses } = row;
        if (addresses.length === 1)
            return row;
        const diff = item.diff?.map((line) => (line.after === UNKNOWN_TEXT ? { ...line, before: undefined } : line));
        return {
            ...row,
            item: { ...item, diff, previousAddress: item.previousAddress && address_withoutKeys(item.previousAddress) },
        };
    });
}
const ofAction = (...actions) => ({ changes }) => changes.filter(({ action }) => actions.includes(action));
/** Deletes, replacements and forgets: those with a finding first, then renames, then those that more depends on. */
function lossRows({ plans, findings }) {
    const byPlan = groupBy(findings, ({ plan }) => plan);
    const dangers = memoize((plan) => {
        const weight = (finding) => (isOpen(finding) && finding.severity === 'error' ? 2 : 1);
        // Findings come most serious first, and the first for an address must win.
        return new Map(byPlan
            .get(plan)
            ?.toReversed()
            .map((finding) => [finding.address, weight(finding)]));
    });
    return changeRows(plans, ofAction('delete', 'replace', 'forget', 'unrecognised'))
        .map((row) => ({
        ...row,
        danger: row.addresses.reduce((most, address) => Math.max(most, dangers(row.plan).get(address) ?? 0), 0),
    }))
        .sort((left, right) => right.danger - left.danger ||
        Number('renamedTo' in right.item) - Number('renamedTo' in left.item) ||
        (right.item.dependents ?? 0) - (left.item.dependents ?? 0));
}

;// CONCATENATED MODULE: ./build/render/markdown-sections.js








/** More than this many items in view would bury what follows them. */
const MOST_IN_VIEW = 8;
const MOST_DIAGRAMS = 3;
/** What is kept longest when space runs out. */
const RANK = {
    approval: 0,
    violations: 1,
    losses: 2,
    plans: 3,
    warnings: 4,
    cleared: 5,
    updates: 6,
    others: 7,
    rules: 8,
};
const collapsed = (summary, body, open = false) => `<details${open ? ' open' : ''}><summary>${summary}</summary>\n\n${body}\n\n</details>`;
/** "286 `aws_db_instance` and 3 `aws_vpc`", most first. */
function tally(rows, nameOf) {
    const totals = [...groupBy(rows, nameOf)].map(([name, each]) => ({
        name,
        total: sum(each, ({ addresses }) => addresses.length),
    }));
    totals.sort((left, right) => right.total - left.total);
    return series(totals.map(({ name, total }) => `${count(total)} ${gfm_code(name, 80)}`), 'and', 8);
}
const typeOf = ({ item }) => parseAddress(item.address)?.type ?? item.address;
/** A long list gets a line that sums it up, and shows only its start. */
function headed(title, length, overview) {
    if (length <= MOST_IN_VIEW + 2)
        return (texts) => [`### ${title}`, ...texts].join('\n\n');
    return (texts) => {
        const rest = texts.slice(MOST_IN_VIEW);
        const more = rest.length > 0 ? [collapsed(`${count(rest.length)} more`, rest.join('\n\n'))] : [];
        return [`### ${title}`, overview(), ...texts.slice(0, MOST_IN_VIEW), ...more].join('\n\n');
    };
}
const line = (text) => ({ brief: () => text, weight: 1 });
function approvalSection(report) {
    const request = approvalRequest(report);
    const items = report.refusedApprovals
        .slice(0, 10)
        .map(({ by, reason }) => line(`🚫 ${prose(`The approval by ${backticked(by)} does not count: ${reason}.`)}`));
    if (request) {
        const { who, codes, remaining } = request;
        const people = who
            .slice(0, 10)
            .map(({ rules, people: names }) => prose(`${who.length > 1 ? `For ${series(rules.map(backticked), 'and', 5)}` : 'Who can approve'}: ${names}.`));
        const rest = remaining > 0 ? [`${plural(remaining, 'finding')} cannot be approved and must be fixed.`] : [];
        const ask = [
            'If this is intended, submit an approving review with this line. The next run of this check picks it up.',
            fenced('', [`/approve ${codes.join(' ')}`]),
        ];
        items.unshift(line([...ask, [...people, ...rest].join('<br>')].join('\n\n')));
    }
    return {
        items,
        frame: (texts) => ['### Approval', ...texts].join('\n\n'),
        noun: () => 'part of the approval section',
        rank: RANK.approval,
        share: 0.5,
    };
}
function planSection({ plans, findings, failOn }) {
    const byPlan = groupBy(findings.filter(isOpen), ({ plan }) => plan);
    const rows = plans.map((plan) => {
        const open = byPlan.get(plan.name) ?? [];
        const blocking = open.filter((finding) => blocks(finding, failOn)).length;
        return { plan, blocking, others: open.length - blocking };
    });
    const isQuiet = ({ plan, blocking, others }) => !hasChanges(plan) && blocking + others === 0;
    const losses = ({ counts }) => counts.delete + counts.replace;
    const items = rows
        .filter((row) => plans.length > 1 && !isQuiet(row))
        .sort((left, right) => Math.sign(right.blocking) - Math.sign(left.blocking) || losses(right.plan) - losses(left.plan))
        .map(({ plan, blocking, others }) => {
        const result = blocking > 0 ? `❌ ${count(blocking)} blocking` : others > 0 ? `⚠️ ${plural(others, 'warning')}` : '✅ passed';
        return line(`| ${inCell(gfm_code(plan.name))} | ${result.replaceAll(' ', '\u00a0')} | ${countWords(plan.counts, (words) => `**${words}**`)} |`);
    });
    const table = (texts) => ['| Plan | Result | Changes |', '| --- | --- | --- |', ...texts].join('\n');
    const frame = (texts) => texts.length <= 20
        ? table(texts)
        : `${table(texts.slice(0, 15))}\n\n${collapsed(plural(texts.length - 15, 'more plan'), table(texts.slice(15)))}`;
    return {
        items,
        frame,
        noun: (amount) => plural(amount, 'row of the plan table', 'rows of the plan table'),
        rank: RANK.plans,
        share: 0.5,
    };
}
function unchangedSection({ plans, findings }) {
    const flagged = new Set(findings.filter(isOpen).map(({ plan }) => plan));
    const quiet = plans.filter((plan) => plans.length > 1 && !hasChanges(plan) && !flagged.has(plan.name));
    const text = `${plural(quiet.length, 'plan has', 'plans have')} no changes: ${series(quiet.map(({ name }) => gfm_code(name, 100)), 'and', 5)}.`;
    return {
        items: quiet.length > 0 ? [line(text)] : [],
        frame: (texts) => texts.join(''),
        noun: () => 'the unchanged plans',
        rank: RANK.plans,
    };
}
function ruleSection({ rules }) {
    const idle = rules.filter(({ examined }) => examined === 0).length;
    const summary = `${plural(rules.length, 'rule')} ran${idle > 0 ? `; ${count(idle)} had nothing to examine` : ''}`;
    return {
        items: rules.map(({ id, examined }) => line(`| ${inCell(gfm_code(id))} | ${count(examined)} |`)),
        frame: (texts) => collapsed(summary, ['| Rule | Examined |', '| --- | --: |', ...texts].join('\n')),
        noun: () => 'the list of rules',
        rank: RANK.rules,
    };
}
/** In the order in which they are read. */
function sectionsOf(report, losses, context) {
    const { plans, failOn } = report;
    const findings = (title, noun, list, rank, share) => {
        const rows = findingRows(list);
        const frame = headed(title, rows.length, () => `By rule: ${tally(rows, ({ item }) => item.rule)}.`);
        return {
            items: rows.map((row) => findingItem(row, context)),
            frame,
            noun: (amount) => plural(amount, noun),
            rank,
            share,
        };
    };
    const changes = (words, rows, toItem, rank = RANK.others) => {
        const items = rows.map((row) => toItem(row, context));
        const summary = `<b>${count(sum(items, ({ weight }) => weight))} ${words}</b>`;
        const frame = (texts) => collapsed(summary, texts.join(toItem === listItem ? '\n' : '\n\n'), texts.length <= 5);
        const heading = losses.length > 0 ? '### Other changes' : '### Changes';
        return { items, frame, heading, noun: (amount) => `${count(amount)} ${words}`, rank };
    };
    const counted = (one, many, rows) => sum(rows, ({ addresses }) => addresses.length) === 1 ? one : many;
    const drawn = losses
        .filter(({ item, danger }) => item.blastRadius && (danger > 0 || (item.dependents ?? 0) >= 5))
        .slice(0, MOST_DIAGRAMS);
    const [outputs, invocations] = [
        changeRows(plans, (plan) => plan.outputs),
        changeRows(plans, (plan) => plan.invocations),
    ];
    const warningsBlock = failOn === 'warning';
    return [
        planSection(report),
        unchangedSection(report),
        findings('Violations', 'violation', openFindings(report, 'error'), RANK.violations, 0.55),
        findings('Warnings', 'warning', openFindings(report, 'warning'), warningsBlock ? RANK.violations : RANK.warnings, warningsBlock ? 0.4 : 0.5),
        findings('Approved and waived', 'approved or waived finding', report.findings.filter((each) => !isOpen(each)), RANK.cleared, 0.5),
        {
            items: losses.map((row) => lossItem(row, context, drawn.includes(row))),
            frame: headed(losses.every(({ item }) => item.action === 'forget') ? 'What is forgotten' : 'What is destroyed', losses.length, () => `By type: ${tally(losses, typeOf)}.`),
            noun: (amount) => plural(amount, 'delete or replacement', 'deletes or replacements'),
            rank: RANK.losses,
            share: 1,
        },
        // After what it would approve.
        approvalSection(report),
        changes('to update', changeRows(plans, ofAction('update')), diffItem, RANK.updates),
        changes('to create', changeRows(plans, ofAction('create')), listItem),
        changes('only moved or imported', changeRows(plans, ofAction('no-op')), listItem),
        changes(counted('provider action', 'provider actions', invocations), invocations, listItem),
        changes(counted('output change', 'output changes', outputs), outputs, diffItem),
        changes('changed outside Terraform', changeRows(plans, (plan) => plan.drift), diffItem),
        ruleSection(report),
    ];
}

;// CONCATENATED MODULE: ./build/render/markdown.js








/** GitHub counts a comment in characters and in bytes; 65,536 UTF-16 units satisfies both. The rest is for the marker. */
const COMMENT = {
    limit: 65_000,
    sizeOf: (text) => text.length,
    elsewhere: 'the job summary and `report.json`',
};
const SUMMARY = {
    limit: 1_040_000,
    sizeOf: (text) => Buffer.byteLength(text),
    elsewhere: '`report.json`',
};
const NOTICE_ALLOWANCE = 1500;
const markdown_alert = (kind, lines) => lines.length > 0 ? [`> [!${kind}]\n${lines.map((line) => `> ${line}`).join('\n>\n')}`] : [];
function firstOf(lines, most) {
    const shown = lines.slice(0, most).map((line) => prose(line, 600));
    return lines.length > most ? [...shown, `And ${count(lines.length - most)} more.`] : shown;
}
function destroyedLine(losses) {
    const rows = losses.filter(({ item }) => destroysObject(item));
    if (rows.length === 0)
        return [];
    const names = rows.slice(0, 3).map(({ label, addresses }) => gfm_code(label ?? '', 200) + times(addresses.length));
    const rest = sum(rows.slice(3), ({ addresses }) => addresses.length);
    const dependents = rows.length === 1 ? (rows[0]?.item.dependents ?? 0) : 0;
    const reach = dependents > 0 ? `, on which ${plural(dependents, 'resource depends', 'resources depend')}` : '';
    return [`Applying this destroys ${series(rest > 0 ? [...names, `${count(rest)} more`] : names)}${reach}.`];
}
function markdown_headOf(report, losses, id) {
    const mark = report.verdict === 'pass' ? '✅' : '❌';
    const title = `## ${mark} Plan Gate${id === undefined ? '' : ` (${gfm_code(id, 100)})`}: ${verdictWords(report)}`;
    if (report.error)
        return [
            title,
            ...markdown_alert('CAUTION', firstOf(report.error, 10)),
            'Nothing has passed. Mend the cause and run the check again.',
        ];
    const scope = report.plans.length > 1 ? ` in ${count(report.plans.length)} plans` : '';
    const counts = `${countWords(totalCounts(report.plans), (words) => `**${words}**`)}${scope}.`;
    return [
        title,
        [
            counts,
            ...costWords(report)
                .slice(0, 3)
                .map((words) => prose(words)),
        ].join(' '),
        ...markdown_alert(report.verdict === 'fail' ? 'CAUTION' : 'WARNING', destroyedLine(losses)),
        ...markdown_alert('NOTE', firstOf(report.notes, 5)),
    ];
}
function runWords({ plans }, links) {
    const names = plans.length > 0 ? plans.map(({ name }) => name) : links.plans;
    const shown = series(names.map((name) => gfm_code(name, 100)), 'and', 3);
    return [
        ...(names.length > 0 ? [`${names.length > 1 ? 'Plans' : 'Plan'} ${shown}`] : []),
        `Job ${gfm_code(links.job, 200)}`,
        `Commit [${gfm_code(links.commit.slice(0, 7))}](${links.commitUrl})`,
        `[Run](${links.runUrl})`,
    ];
}
function footerOf(report, links) {
    const { policies } = report;
    const run = links ? runWords(report, links) : [];
    const policy = policies.length > 0 ? [prose(`Policy ${series(policies.map(backticked), 'and', 3)}`, 600)] : [];
    return run.length + policy.length > 0 ? [`<sub>${[...run, ...policy].join(' · ')}</sub>`] : [];
}
function renderMarkdown(report, { limit, sizeOf, elsewhere }, links) {
    const losses = lossRows(report);
    const [head, footer] = [markdown_headOf(report, losses, links?.id), footerOf(report, links)];
    const room = limit - sizeOf([...head, ...footer].join('\n\n')) - NOTICE_ALLOWANCE;
    const { texts, omitted } = fit(sectionsOf(report, losses, { manyPlans: report.plans.length > 1, filesUrl: links?.filesUrl }), room, sizeOf);
    // At the top, where it cannot be overlooked.
    const notice = markdown_alert('IMPORTANT', omitted.length > 0 ? [`Too long to show whole. Left out: ${series(omitted)}. See ${elsewhere}.`] : []);
    return `${[...head, ...notice, ...texts, ...footer].join('\n\n')}\n`;
}

;// CONCATENATED MODULE: ./build/github/comment.js


const WORKFLOW_BOT = 'github-actions[bot]';
const COMMENTS = '/repos/{owner}/{repo}/issues/{pull}/comments';
const markerOf = (key) => `<!-- plan-gate:${key} -->`;
const account = schemas/* object */.Ikc({ login: schemas/* string */.YjP() });
const stored = schemas/* object */.Ikc({ id: schemas/* int */.Whr(), user: schemas/* nullable */.mee(account), body: schemas/* nullish */.cl6(schemas/* string */.YjP()) });
/** Who this token comments as. `/user` answers for personal tokens and refuses those of apps and workflows. */
async function ownLogin(api) {
    const person = await api.request('GET /user', {}, account).catch(unlessDenied);
    if (person)
        return person.login;
    try {
        const { viewer } = await api.query('query { viewer { login } }', {}, schemas/* object */.Ikc({ viewer: account }));
        return viewer.login.replace(/(\[bot\])?$/, '[bot]');
    }
    catch (error) {
        // A passing fault must not make an app overlook its own comment and post another.
        if (!isDenied(error) && !says(error, /not accessible/))
            throw error;
        return WORKFLOW_BOT;
    }
}
/** A link to a newer run is no reason to edit. */
const comparable = (body) => body
    .replaceAll('\r\n', '\n')
    .trim()
    .replace(/\/actions\/runs\/\d*\)(?=[^\n]*<\/sub>$)/, '');
/** Keeps one comment current. Anyone can paste a marker, so the author has to match too. */
function upsertComment(api, { pull, marker, markdown, start }) {
    const body = `${marker}\n${markdown}`;
    // A post that failed may have taken effect, so each attempt looks before it writes.
    return api.retrying(async () => {
        const comments = await api.list(`GET ${COMMENTS}`, { pull }, stored);
        const marked = comments.filter((comment) => comment.body?.split(/\r?\n/, 1)[0] === marker);
        const login = marked.length > 0 ? (await ownLogin(api)).toLowerCase() : undefined;
        const own = marked.findLast(({ user }) => user?.login.toLowerCase() === login);
        if (own) {
            if (comparable(own.body ?? '') === comparable(body))
                return;
            try {
                await api.request('PATCH /repos/{owner}/{repo}/issues/comments/{id}', { id: own.id, body }, stored);
                return;
            }
            catch (error) {
                // Someone deleted it meanwhile.
                if (!isNotFound(error))
                    throw error;
            }
        }
        if (start)
            await api.requestOnce(`POST ${COMMENTS}`, { pull, body }, stored);
    });
}

;// CONCATENATED MODULE: ./build/github/labels.js




const LABELS = '/repos/{owner}/{repo}/issues/{pull}/labels';
const label = schemas/* object */.Ikc({ name: schemas/* string */.YjP() });
function labelsFor(report) {
    const [destroys, changes] = [isDestructive(report), report.plans.some(hasChanges)];
    return new Map([
        ['plan: destroy', destroys],
        ['plan: changes', changes && !destroys],
        ['plan: no changes', !changes && !report.error],
        ['plan: blocked', report.verdict === 'fail'],
    ]);
}
/** Adding a label creates it if the repository lacks it, which takes another permission. */
async function addLabels(api, pull, labels) {
    try {
        await api.request(`POST ${LABELS}`, { pull, labels }, schemas/* array */.YOg(label));
    }
    catch (error) {
        if (!isDenied(error) && !says(error, /create labels/))
            throw error;
        const create = `to create ${series(labels.map(backticked))}, the token needs \`issues: write\``;
        const needs = says(error, /create labels/) ? create : `the token needs \`pull-requests: write\`, and ${create}`;
        throw new RequestFailure(`${error.message}; ${needs}`);
    }
}
/** Adds and removes one by one: replacing the list would undo what others set meanwhile. */
async function syncLabels(api, pull, report) {
    const wanted = labelsFor(report);
    const present = (await api.list(`GET ${LABELS}`, { pull }, label)).map(({ name }) => name);
    for (const name of present.filter((each) => wanted.get(each.toLowerCase()) === false)) {
        await api.request(`DELETE ${LABELS}/{name}`, { pull, name }, schemas/* array */.YOg(label)).catch((error) => {
            if (!isNotFound(error))
                throw error;
        });
    }
    const missing = [...wanted]
        .filter(([name, on]) => on && !present.some((each) => each.toLowerCase() === name))
        .map(([name]) => name);
    if (missing.length > 0)
        await addLabels(api, pull, missing);
}

;// CONCATENATED MODULE: ./build/github/status.js





const LONGEST_DESCRIPTION = 140;
const stateShape = schemas/* enum */.k5n(['pending', 'success', 'failure', 'error']);
const status_stored = schemas/* object */.Ikc({ state: stateShape, context: schemas/* string */.YjP(), description: schemas/* nullable */.mee(schemas/* string */.YjP()) });
/** Ends a description, so that a commit's statuses say which base each verdict was for. */
const into = (branch) => ` (into ${shorten(branch, 60)})`;
const WAITING = 'passed, but the same commit has not passed in';
/** A status belongs to the commit, so it may be green only if it is so for each pull request with that head. */
async function blockedSibling(api, event, context) {
    const { pullRequest, head: sha, defaultBranch } = event;
    if (!pullRequest)
        return undefined;
    const open = (await openPullRequestsAt(api, sha).catch(unlessDenied)) ?? [];
    const siblings = open.filter(({ number, baseBranch }) => number !== pullRequest.number && baseBranch !== pullRequest.baseBranch);
    if (siblings.length === 0)
        return undefined;
    const history = await api.list('GET /repos/{owner}/{repo}/commits/{sha}/statuses', { sha }, status_stored);
    const newestFirst = history.filter((status) => status.context.toLowerCase() === context.toLowerCase());
    return siblings.find(({ baseBranch = '' }) => {
        const latest = newestFirst.find(({ description }) => description?.endsWith(into(baseBranch)));
        // The workflow may not run at all for another branch, but it does for the default one.
        if (!latest)
            return baseBranch === defaultBranch;
        return latest.state !== 'success' && !latest.description?.includes(WAITING);
    })?.number;
}
function stateOf(report) {
    if (!report)
        return 'pending';
    if (report.error)
        return 'error';
    return report.verdict === 'pass' ? 'success' : 'failure';
}
/** Without a report the status is `pending`, so that a run which is killed leaves nothing green. */
async function setStatus(api, event, context, report) {
    const sibling = stateOf(report) === 'success' ? await blockedSibling(api, event, context) : undefined;
    const state = sibling === undefined ? stateOf(report) : 'failure';
    const verdict = report ? verdictWords(report) : 'is checking the plan';
    const words = `Plan Gate ${sibling === undefined ? verdict : `${WAITING} #${sibling}`}`;
    const base = event.pullRequest?.baseBranch === undefined ? '' : into(event.pullRequest.baseBranch);
    const description = shorten(words, LONGEST_DESCRIPTION - base.length) + base;
    const status = { sha: event.head, context, state, description, target_url: event.runUrl };
    await api.request('POST /repos/{owner}/{repo}/statuses/{sha}', status, schemas/* object */.Ikc({ state: stateShape }));
    return state;
}

;// CONCATENATED MODULE: ./build/github/publish.js
/** Writes a run's result to GitHub. The verdict never depends on GitHub taking a write. */









/** What has happened to the pull request since the event. Runs finish in any order, and a re-run keeps its payload. */
async function overtakenBy({ api, event }) {
    const { pullRequest, head } = event;
    const current = pullRequest && (await currentPullRequest(api, pullRequest.number).catch(unlessDenied));
    if (!current)
        return undefined;
    if (current.baseBranch !== (pullRequest.baseBranch ?? current.baseBranch))
        return 'a change of base';
    return current.head === head ? undefined : 'a newer commit';
}
/** Resolves to the state that was written, if one was. */
async function publishStatus(run, context, report) {
    const { api, event, runner } = run;
    if (event.name === 'issue_comment' && event.head === event.sha) {
        if (report)
            runner.warn('No commit status was set: on `issue_comment`, check out the pull request’s head or merge.');
        return undefined;
    }
    // Only a green status does harm if it is out of date, so the others are written even when that cannot be asked.
    const overtaken = await overtakenBy(run).catch((error) => {
        if (report?.verdict === 'pass')
            throw error;
    });
    return overtaken === 'a change of base' ? undefined : setStatus(api, event, context, report);
}
const writeFailure = (what, permission, error) => `Could not ${what}: ${explainFailure(error, permission)}.${isDenied(error) ? ' Runs from forks and Dependabot get a read-only token.' : ''}`;
async function publish(run, report, links) {
    const { inputs, event, api, runner } = run;
    const { status, comment, labels } = inputs;
    const attempt = (what, permission, write) => write().catch((error) => runner.warn(`${writeFailure(what, permission, error)} The verdict stands; see the job summary.`));
    const state = status && (await attempt('set the commit status', 'statuses: write', () => publishStatus(run, status, report)));
    runner.setStatusOutput(state ?? undefined);
    const pull = event.pullRequest?.number;
    if (pull === undefined)
        return;
    const isLatest = once(async () => {
        const cause = await overtakenBy(run);
        if (cause)
            runner.notice(`This run was overtaken by ${cause}, so it leaves the comment and labels alone.`);
        return cause === undefined;
    });
    if (comment !== 'never') {
        const hasNews = report.verdict === 'fail' || report.plans.some(hasChanges) || report.findings.length + report.notes.length > 0;
        const markdown = renderMarkdown(report, COMMENT, links);
        const wanted = { pull, marker: markerOf(keyOf(inputs)), markdown, start: comment === 'always' || hasNews };
        await attempt('comment', 'pull-requests: write', async () => (await isLatest()) && upsertComment(api, wanted));
    }
    if (labels)
        await attempt('set labels', 'pull-requests: write', async () => (await isLatest()) && syncLabels(api, pull, report));
}

;// CONCATENATED MODULE: ./build/approval/claims.js

const codesIn = (text) => text.toLowerCase().match(/\b[\da-f]{8,}\b/g) ?? [];
/** Only a line of its own counts: not a quotation of the comment, nor text hidden in an HTML comment. */
function approvedCodes(body) {
    const lines = body.replace(/<!--[^]*?(-->|$)/g, '').match(/^[ \t`]*\/approve\b.*/gim);
    return lines?.flatMap(codesIn);
}
function refusalOf(review, later, isAuthor) {
    if (review.isBot)
        return 'a bot cannot approve';
    if (review.state === 'DISMISSED')
        return 'the review was dismissed';
    // GitHub lets an author leave only comment reviews.
    if (review.state !== 'APPROVED' && !(isAuthor && review.state === 'COMMENTED'))
        return 'the review does not approve; choose “Approve” when submitting it';
    if (later.some(({ state }) => state === 'CHANGES_REQUESTED'))
        return 'they requested changes afterwards';
    return later.some(({ state }) => state === 'DISMISSED') ? 'their later review was dismissed' : undefined;
}
/** `reviews` are oldest first. */
function claimsIn(reviews, author) {
    const submitted = reviews.filter(({ state }) => state !== 'PENDING');
    return [...groupBy(submitted, ({ login }) => login.toLowerCase())].flatMap(([person, own]) => own.flatMap((review, at) => {
        const codes = approvedCodes(review.body);
        const isAuthor = person === author.toLowerCase();
        const refusal = refusalOf(review, own.slice(at + 1), isAuthor);
        return codes ? [{ nodeId: review.nodeId, login: review.login, codes, isAuthor, refusal, teams: new Map() }] : [];
    }));
}

;// CONCATENATED MODULE: ./build/approval/codes.js


/** Every subset of a plan's findings is tried, so their number is bounded. */
const MOST_COMBINED = 16;
const subsetsOf = (items) => items.reduce((subsets, item) => subsets.concat(subsets.map((subset) => [...subset, item])), [[]]);
/**
 * The fingerprints that each of the offered codes stands for. A plan that holds several pull requests has the
 * findings of all, and each was approved for its own `parts` of them.
 */
function findingsByCode(report, offered, fit) {
    const wanted = new Set(offered);
    const approvable = report.findings.filter((finding) => needsApproval(finding, report.failOn));
    const byCode = new Map();
    for (const findings of wanted.size > 0 ? groupBy(approvable, ({ plan }) => plan).values() : []) {
        const all = findings.map(({ fingerprint }) => fingerprint);
        for (const subset of fit === 'parts' && all.length <= MOST_COMBINED ? subsetsOf(all) : [all]) {
            const code = approvalCodeOf(subset);
            if (wanted.has(code))
                byCode.set(code, new Set(subset));
        }
    }
    return byCode;
}

;// CONCATENATED MODULE: ./build/github/reviews.js









const EDITOR = 'query ($id: ID!) { node(id: $id) { ... on PullRequestReview { editor { login } } } }';
const editorShape = schemas/* object */.Ikc({ node: schemas/* object */.Ikc({ editor: schemas/* nullable */.mee(schemas/* object */.Ikc({ login: schemas/* string */.YjP() })) }) });
const review = schemas/* object */.Ikc({
    node_id: schemas/* string */.YjP(),
    user: schemas/* nullable */.mee(schemas/* object */.Ikc({ login: schemas/* string */.YjP(), type: schemas/* string */.YjP() })),
    state: schemas/* string */.YjP(),
    body: schemas/* nullable */.mee(schemas/* string */.YjP()),
});
async function claimsOn(api, { number, author = '' }) {
    const reviews = await api.list('GET /repos/{owner}/{repo}/pulls/{number}/reviews', { number }, review);
    return claimsIn(reviews.flatMap(({ node_id: nodeId, user, state, body }) => user
        ? {
            nodeId,
            login: user.login,
            isBot: user.type === 'Bot' || user.login.endsWith('[bot]'),
            state: state.toUpperCase(),
            body: body ?? '',
        }
        : []), author);
}
async function canWrite(api, username) {
    try {
        const route = 'GET /repos/{owner}/{repo}/collaborators/{username}/permission';
        const { permission } = await api.request(route, { username }, schemas/* object */.Ikc({ permission: schemas/* string */.YjP() }));
        return ['admin', 'maintain', 'write'].includes(permission);
    }
    catch (error) {
        if (isNotFound(error))
            return false;
        throw error;
    }
}
async function isEditedByOther(api, { nodeId, login }) {
    const { node } = await api.query(EDITOR, { id: nodeId }, editorShape);
    return node.editor !== null && node.editor.login.toLowerCase() !== login.toLowerCase();
}
async function membership(api, team, username) {
    const [org = '', slug = ''] = team.split('/');
    try {
        const route = 'GET /orgs/{org}/teams/{slug}/memberships/{username}';
        const { state } = await api.request(route, { org, slug, username }, schemas/* object */.Ikc({ state: schemas/* string */.YjP() }));
        return state === 'active' ? 'member' : 'not a member';
    }
    catch (error) {
        if (!isDenied(error))
            throw error;
        // A token that cannot see the team gets the same 404 as a question about an outsider.
        const visible = isNotFound(error) &&
            (await api
                .request('GET /orgs/{org}/teams/{slug}', { org, slug }, schemas/* object */.Ikc({ slug: schemas/* string */.YjP() }))
                .catch(unlessDenied));
        return visible ? 'not a member' : 'unreadable';
    }
}
/** Works the approvals out afresh from GitHub. If anything cannot be read, nothing is approved. */
async function applyReviews(api, event, report, warn) {
    const waiting = report.findings.filter((finding) => isOpen(finding) && needsApproval(finding, report.failOn));
    if (waiting.length === 0)
        return report;
    const named = waiting.flatMap(({ approval }) => approval?.needs.flatMap(({ from }) => from) ?? []);
    const teams = unique(named.filter((name) => name.includes('/')).map((name) => name.toLowerCase()));
    const isWriter = memoize((login) => canWrite(api, login));
    try {
        const claims = [];
        const pulls = await pullRequestsOf(api, event);
        for (const pull of pulls)
            claims.push(...(await claimsOn(api, pull)));
        const offered = claims.flatMap((claim) => claim.codes);
        const codes = findingsByCode(report, offered, pulls.length > 1 ? 'parts' : 'whole');
        for (const claim of claims.filter((each) => each.refusal === undefined && each.codes.some((code) => codes.has(code)))) {
            if (!(await isWriter(claim.login)))
                claim.refusal = 'they have no write permission on this repository';
            else if (await isEditedByOther(api, claim))
                claim.refusal = 'someone else edited the review';
            else
                for (const team of teams)
                    claim.teams.set(team, await membership(api, team, claim.login));
        }
        return approveByReviews(report, claims, codes);
    }
    catch (error) {
        const note = `Nothing is approved, because reviews or permissions could not be read: ${explainFailure(error, 'pull-requests: read')}.`;
        warn(note);
        return { ...report, notes: [...report.notes, note] };
    }
}

;// CONCATENATED MODULE: ./build/render/junit.js




const xml = (text) => (0,base_printable/* printable */.g)(text).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
function caseOf(finding, failOn) {
    const { rule, address, severity, message, fix, location } = finding;
    const element = blocks(finding, failOn) ? 'failure' : isOpen(finding) ? 'system-out' : 'skipped';
    const text = `${severity}: ${message} ${isOpen(finding) ? `Fix: ${fix}` : (clearanceWords(finding) ?? '')}`;
    return {
        name: address === null ? rule : `${rule}: ${address}`,
        file: location?.file,
        result: { element, message, text },
    };
}
function totals(cases) {
    const tally = (element) => cases.filter(({ result }) => result?.element === element).length;
    return `tests="${cases.length}" failures="${tally('failure')}" errors="${tally('error')}" skipped="${tally('skipped')}"`;
}
function caseLine(suite, { name, file, result }) {
    const start = `    <testcase classname="${xml(suite)}" name="${xml(name)}"${file === undefined ? '' : ` file="${xml(file)}"`}`;
    if (!result)
        return `${start}/>`;
    const { element, message, text } = result;
    return `${start}><${element}${element === 'system-out' ? '' : ` message="${xml(message)}"`}>${xml(text)}</${element}></testcase>`;
}
/** A suite for each plan, with a case for each finding and a passing one for each rule without any. */
function renderJunit(report) {
    const byPlan = groupBy(report.findings, ({ plan }) => plan);
    const suites = report.plans.map(({ name }) => {
        const findings = byPlan.get(name) ?? [];
        const fired = new Set(findings.map(({ rule }) => rule));
        const quiet = report.rules.filter(({ id }) => !fired.has(id)).map(({ id }) => ({ name: id }));
        return [name, [...findings.map((finding) => caseOf(finding, report.failOn)), ...quiet]];
    });
    const message = report.error?.join(' ');
    if (message !== undefined)
        suites.push(['plan-gate', [{ name: 'evaluate', result: { element: 'error', message, text: message } }]]);
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites name="Plan Gate" ${totals(suites.flatMap(([, cases]) => cases))}>`,
        ...suites.flatMap(([name, cases]) => [
            `  <testsuite name="${xml(name)}" ${totals(cases)}>`,
            ...cases.map((each) => caseLine(name, each)),
            '  </testsuite>',
        ]),
        '</testsuites>',
        '',
    ].join('\n');
}

;// CONCATENATED MODULE: ./build/render/sarif.js







/** GitHub refuses a run with more. Findings come most serious first. */
const MOST_RESULTS = 25_000;
/** In a SARIF message, `[text](target)` is a link. */
const plainText = (text) => ({ text: text.replaceAll('](', '] (') });
function resultOf(finding, planFile) {
    const { rule, address, plan, severity, status, message, fix, fingerprint } = finding;
    // A removed block has no lines left, and GitHub drops a result without a location.
    const { file, line } = finding.location ?? { file: planFile, line: 1 };
    return {
        ruleId: rule,
        level: isOpen(finding) ? severity : 'note',
        message: plainText(`${address ?? plan}: ${message} ${isOpen(finding) ? `Fix: ${fix}` : (clearanceWords(finding) ?? '')}`),
        locations: [
            {
                physicalLocation: {
                    artifactLocation: { uri: urlPath(file) },
                    region: { startLine: line, startColumn: 1, endLine: line, endColumn: 2 },
                },
                logicalLocations: address === null ? undefined : [{ fullyQualifiedName: address, kind: 'resource' }],
            },
        ],
        partialFingerprints: { primaryLocationLineHash: fingerprint },
        suppressions: isOpen(finding) ? undefined : [{ kind: 'external', justification: clearanceWords(finding) }],
        properties: { plan, status },
    };
}
function renderSarif(report) {
    const files = new Map(report.plans.map(({ name, file }) => [name, file]));
    // GitHub needs at least one rule, even from a run that could not evaluate.
    const known = report.rules.length > 0
        ? report.rules
        : [{ id: PLAN_INTEGRITY, description: RESERVED_RULES.get(PLAN_INTEGRITY) ?? '' }];
    const rules = known.map(({ id, description }) => {
        const text = plainText(shorten(description, 1000));
        return { id, shortDescription: text, fullDescription: text, help: text };
    });
    const notifications = report.error?.map((text) => ({ level: 'error', message: plainText(text) }));
    const run = {
        tool: { driver: { name: 'Plan Gate', version: VERSION, rules } },
        invocations: [{ executionSuccessful: !report.error, toolExecutionNotifications: notifications }],
        // An empty list would say that all is well, and close the open alerts.
        results: report.error
            ? undefined
            : report.findings.slice(0, MOST_RESULTS).map((each) => resultOf(each, files.get(each.plan) ?? each.plan)),
    };
    return (0,base_printable/* printableJson */.e)({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}

;// CONCATENATED MODULE: ./build/render/text.js





const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
const ACTION_STYLES = {
    delete: 'red',
    replace: 'red',
    create: 'green',
    update: 'yellow',
};
const SIGN_STYLES = { '+': 'green', '-': 'red', '!': 'yellow', '#': 'dim' };
const text_labelOf = ({ label, addresses }) => (label ?? '') + times(addresses.length);
function changeLines(row, paint, word = row.item.action) {
    const { item } = row;
    const flags = flagWords(item).filter((flag) => word !== 'no-op' || flag !== 'imported');
    const verb = word === 'no-op' ? (item.importing ? 'import' : 'move') : word;
    const details = [
        ...(item.reason === undefined ? [] : [paint(lossWords(item))]),
        ...diffLines(item).map((line) => paint(line, SIGN_STYLES[line.charAt(0)])),
        ...(item.renamedTo === undefined
            ? []
            : [
                'This looks like a rename. To keep it, add this to the root module:',
                ...movedBlock(item.address, item.renamedTo),
            ].map((line) => paint(line))),
    ];
    const head = `  ${paint(verb.padEnd(7), ACTION_STYLES[verb])} ${paint(text_labelOf(row) + (flags.length > 0 ? ` (${flags.join(', ')})` : ''))}`;
    return [head, ...details.map((line) => `          ${line}`)];
}
function planLines(plan, report, paint) {
    const rows = (pick, word) => changeRows([plan], pick).flatMap((row) => changeLines(row, paint, word));
    return [
        `${paint(plan.name, 'bold')}: ${countWords(plan.counts)}`,
        ...lossRows({ ...report, plans: [plan], findings: [] }).flatMap((row) => changeLines(row, paint)),
        ...['update', 'create', 'no-op'].flatMap((action) => rows(ofAction(action))),
        ...rows(({ invocations }) => invocations, 'invoke'),
        ...rows(({ outputs }) => outputs),
        ...rows(({ drift }) => drift, 'drift'),
        '',
    ];
}
function findingLines(row, manyPlans, paint) {
    const { rule, severity, status, message, fix, location } = row.item;
    const word = status === 'failed' ? severity : status === 'unknown' ? `${severity} (unknown)` : status;
    const style = !isOpen(row.item) ? 'green' : severity === 'error' ? 'red' : 'yellow';
    const where = [...(location ? [`${location.file}:${location.line}`] : []), ...(manyPlans ? [`in ${row.plan}`] : [])];
    const head = [
        paint(word, style),
        paint(rule, 'bold'),
        paint(text_labelOf(row)),
        ...where.map((text) => paint(text, 'dim')),
    ];
    const details = [message, isOpen(row.item) ? `Fix: ${fix}` : undefined, clearanceWords(row.item)];
    return [
        head.filter(Boolean).join('  '),
        ...details.flatMap((line) => (line === undefined ? [] : `  ${paint(line)}`)),
        '',
    ];
}
/** The changes, then the findings, then the verdict: on a terminal, the end is what stays in view. */
function renderText(report, colour) {
    const paint = (text, style) => colour && style ? `\x1b[${STYLES[style]}m${(0,base_printable/* printable */.g)(text)}\x1b[0m` : (0,base_printable/* printable */.g)(text);
    const { plans, rules } = report;
    const shown = plans.filter((plan) => plans.length === 1 || hasChanges(plan) || plan.drift.length > 0);
    const idle = rules.filter(({ examined }) => examined === 0).map(({ id }) => id);
    const busy = rules.filter(({ examined }) => examined > 0).map(({ id, examined }) => `${id} ${count(examined)}`);
    const codes = approvalRequest(report)?.codes;
    const lines = [
        ...shown.flatMap((plan) => planLines(plan, report, paint)),
        ...(shown.length < plans.length
            ? [`${plural(plans.length - shown.length, 'plan has', 'plans have')} no changes.`, '']
            : []),
        ...findingRows(report.findings).flatMap((row) => findingLines(row, plans.length > 1, paint)),
        ...[...(report.error ?? []), ...costWords(report), ...report.notes].map((line) => paint(line)),
        ...report.refusedApprovals.map(({ by, reason }) => paint(`The approval by ${by} does not count: ${reason}.`)),
        ...(report.policies.length > 0 ? [paint(`Policy: ${series(report.policies)}.`, 'dim')] : []),
        ...(busy.length > 0 ? [paint(`Examined: ${busy.join(', ')}.`, 'dim')] : []),
        ...(idle.length > 0 ? [paint(`Nothing to examine: ${series(idle)}.`, 'dim')] : []),
        ...(codes
            ? [`If this is intended, the approval code${codes.length > 1 ? 's are' : ' is'} ${codes.join(' ')}`]
            : []),
        paint(`Plan Gate: ${verdictWords(report)}.`, report.verdict === 'pass' ? 'green' : 'red'),
    ];
    return `${lines.join('\n')}\n`;
}

;// CONCATENATED MODULE: ./build/render/formats.js





const FORMATS = {
    text: renderText,
    json: (report) => (0,base_printable/* printableJson */.e)(report),
    // Sized for a comment, which is where other CI systems post it.
    markdown: (report) => renderMarkdown(report, { ...COMMENT, elsewhere: 'the JSON report (`--format json`)' }),
    sarif: renderSarif,
    junit: renderJunit,
};

;// CONCATENATED MODULE: ./build/github/runner.js
/** What goes to the runner itself: the log, annotations, outputs, the job summary and the report files. */











/** The runner drops a step's annotations past this many of a kind. */
const MOST_ANNOTATIONS = 10;
class Runner {
    used = { error: 0, warning: 0 };
    annotate(kind, text, properties = {}) {
        if (this.used[kind]++ < MOST_ANNOTATIONS)
            lib_core[kind]((0,base_printable/* printable */.g)(shorten(text, 3000)), properties);
        else if (!properties.title)
            lib_core.info((0,base_printable/* printable */.g)(text));
    }
    warn = (text) => this.annotate('warning', text);
    /** For what needs no mending. */
    notice = (text) => lib_core.notice((0,base_printable/* printable */.g)(text));
    /** The most serious come first, so they are the ones that fit. */
    annotateFindings(report) {
        for (const problem of report.error ?? [])
            this.annotate('error', problem);
        for (const { rule, address, plan, severity, message, fix, location } of [
            ...openFindings(report, 'error'),
            ...openFindings(report, 'warning'),
        ]) {
            const kind = report.failOn === 'never' && report.verdict === 'pass' ? 'warning' : severity;
            const properties = {
                title: (0,base_printable/* printable */.g)(shorten(rule, 200)),
                file: location && (0,base_printable/* printable */.g)(location.file),
                startLine: location?.line,
            };
            this.annotate(kind, `${address ?? plan}: ${message} Fix: ${fix}`, properties);
        }
    }
    /** Returns the path of `report.json`. */
    writeFiles(report, folder, links) {
        writeText((0,external_node_path_.join)(folder, 'report.json'), FORMATS.json(report));
        writeText((0,external_node_path_.join)(folder, 'report.md'), renderMarkdown(report, SUMMARY, links));
        writeText((0,external_node_path_.join)(folder, 'report.sarif'), FORMATS.sarif(report));
        writeText((0,external_node_path_.join)(folder, 'report.junit.xml'), FORMATS.junit(report));
        return (0,external_node_path_.join)(folder, 'report.json');
    }
    writeSummary(report, links) {
        const path = process.env.GITHUB_STEP_SUMMARY;
        try {
            if (path)
                (0,external_node_fs_.appendFileSync)(path, renderMarkdown(report, SUMMARY, links));
        }
        catch (error) {
            this.warn(`The job summary could not be written (${errorCode(error)}).`);
        }
    }
    setOutputs(report, reportPath) {
        lib_core.setOutput('verdict', report.error ? 'error' : report.verdict);
        lib_core.setOutput('errors', openFindings(report, 'error').length);
        lib_core.setOutput('warnings', openFindings(report, 'warning').length);
        lib_core.setOutput('has-changes', report.plans.some(hasChanges));
        lib_core.setOutput('destructive', isDestructive(report));
        lib_core.setOutput('report', reportPath);
    }
    setStatusOutput(state) {
        lib_core.setOutput('status', state ?? '');
    }
    log(report) {
        this.annotateFindings(report);
        lib_core.info(FORMATS.text(report, false));
    }
}

;// CONCATENATED MODULE: ./build/github/run-action.js


















async function policyOf({ inputs, event, api }, workspace, checkout) {
    if (inputs['policy-source'] === 'checkout' || !event.isUnmerged)
        return enforcing(await loadPolicy(workspace, inputs.policy, checkout.folder));
    if (event.base !== undefined)
        return policyWithBase(api, event.base, workspace, checkout, inputs.policy);
    throw new base_errors/* GateError */.u('The event names no base commit, so its policy cannot be read. Set `policy-source: checkout` to trust the checkout.');
}
/** If this fails, so will the final status, which reports it. */
async function markPending(run) {
    if (run.inputs.status !== undefined)
        await publishStatus(run, run.inputs.status).catch(() => undefined);
}
/** Corrects `run.event` to what was checked out, so that the result goes to that commit. */
async function checkedPlans(run, workspace) {
    const { inputs, api } = run;
    const { plan: plans = [], policy } = inputs;
    const checkout = findCheckout(workspace, run.event, policy === undefined ? plans : [...plans, policy]);
    run.event = await asPlanned(api, run.event, checkout);
    await markPending(run);
    const report = await checkPlans(workspace, plans, await policyOf(run, workspace, checkout), inputs);
    return { ...relocated(report, checkout), commits: [run.event.head] };
}
async function mergedReports(run, workspace, patterns) {
    const { inputs, event } = run;
    await markPending(run);
    const report = withoutReviewApprovals(await mergeShards(workspace, patterns, inputs));
    const other = report.commits?.find((commit) => commit !== event.head);
    if (other === undefined || inputs.status === undefined)
        return report;
    throw new base_errors/* GateError */.u(`A report is about commit ${other.slice(0, 7)}, so it cannot set the status of ${event.head.slice(0, 7)}. Plan that commit.`);
}
async function evaluate(run, workspace) {
    const { inputs, api, runner } = run;
    if (inputs.approve && run.event.isUnmerged) {
        throw new base_errors/* GateError */.u('The input `approve` is refused on pull request events, where the author controls the workflow. Approve with a review.');
    }
    const report = await (inputs.reports ? mergedReports(run, workspace, inputs.reports) : checkedPlans(run, workspace));
    return applyReviews(api, run.event, report, runner.warn);
}
function linksOf({ inputs, event: { head: commit, repositoryUrl, runUrl } }) {
    const { GITHUB_WORKFLOW: workflow = '', GITHUB_JOB: job = '' } = process.env;
    return {
        commit,
        commitUrl: `${repositoryUrl}/commit/${commit}`,
        filesUrl: `${repositoryUrl}/blob/${commit}`,
        runUrl,
        id: inputs.id ?? matrixWords(inputs),
        job: `${workflow} / ${job}`,
        plans: inputs.plan ?? [],
    };
}
/** A step before the plan. Here the write is the whole job, so its failure fails the step. */
async function announce(run, context) {
    const state = await publishStatus(run, context).catch((error) => {
        throw new base_errors/* GateError */.u(writeFailure('set the commit status', 'statuses: write', error));
    });
    run.runner.setStatusOutput(state);
}
/** Resolves to whether the check passed. */
async function runAction() {
    const { env } = process;
    const { inputs, invalid } = readInputs();
    const [event, runner] = [readEvent(), new Runner()];
    const run = { inputs, event, api: new Api(inputs['github-token'], event.repo), runner };
    if (!invalid && inputs.pending && inputs.status !== undefined)
        return announce(run, inputs.status).then(() => true);
    const workspace = new Workspace(env.GITHUB_WORKSPACE ?? process.cwd());
    let report = await (invalid ? Promise.reject(invalid) : evaluate(run, workspace)).catch((error) => errorReport((0,base_errors/* problemsOf */.G)(error)));
    const links = linksOf(run);
    const folder = inputs['report-dir'] ?? (0,external_node_path_.join)(env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'plan-gate', keyOf(inputs));
    let reportPath = '';
    try {
        reportPath = runner.writeFiles(report, (0,external_node_path_.resolve)(workspace.root, folder), links);
    }
    catch (error) {
        report = errorReport([...(report.error ?? []), ...(0,base_errors/* problemsOf */.G)(error)]);
    }
    runner.setOutputs(report, reportPath);
    runner.writeSummary(report, links);
    await publish(run, report, links);
    runner.log(report);
    return report.verdict === 'pass';
}


/***/ })

};
;