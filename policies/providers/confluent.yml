classes:
  cluster:
    - confluent_ksql_cluster
  container-of-resources:
    - confluent_environment
  database:
    - confluent_flink_materialized_table
  identity:
    - confluent_identity_pool
    - confluent_identity_provider
    - confluent_service_account
  key:
    - confluent_byok_key
    - confluent_schema_registry_dek
    - confluent_schema_registry_kek
  network:
    - confluent_network
  queue:
    - confluent_kafka_cluster
    - confluent_kafka_mirror_topic
    - confluent_kafka_topic

guards:
  - { type: confluent_kafka_cluster, path: deletion_protection }

harms:
  - type: confluent_kafka_topic
    expiry: { age: 'config["retention.ms"]' }
    loses: Records that are already older are deleted.
    was: { 'config["retention.ms"]': { exists: true } }
