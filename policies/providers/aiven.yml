classes:
  cluster:
    - aiven_flink
  container-of-resources:
    - aiven_account
    - aiven_grafana
    - aiven_organization
    - aiven_organization_project
    - aiven_organizational_unit
    - aiven_project
  database:
    - aiven_clickhouse
    - aiven_clickhouse_database
    - aiven_dragonfly
    - aiven_mysql
    - aiven_mysql_database
    - aiven_opensearch
    - aiven_pg
    - aiven_pg_database
    - aiven_valkey
  key:
    - aiven_cmk
  logs:
    - aiven_thanos
  network:
    - aiven_organization_vpc
    - aiven_project_vpc
    - aiven_static_ip
  queue:
    - aiven_kafka
    - aiven_kafka_topic

guards:
  - { type: aiven_clickhouse, path: termination_protection }
  - { type: aiven_clickhouse_database, path: termination_protection, terraform-only: true, optional: true }
  - { type: aiven_dragonfly, path: termination_protection }
  - { type: aiven_flink, path: termination_protection }
  - { type: aiven_grafana, path: termination_protection }
  - { type: aiven_kafka, path: termination_protection }
  - { type: aiven_kafka_connect, path: termination_protection }
  - { type: aiven_kafka_mirrormaker, path: termination_protection }
  - { type: aiven_kafka_topic, path: termination_protection, terraform-only: true, optional: true }
  - { type: aiven_mysql, path: termination_protection }
  - { type: aiven_mysql_database, path: termination_protection, terraform-only: true, optional: true }
  - { type: aiven_opensearch, path: termination_protection }
  - { type: aiven_pg, path: termination_protection }
  - { type: aiven_pg_database, path: termination_protection, terraform-only: true, optional: true }
  - { type: aiven_thanos, path: termination_protection }
  - { type: aiven_valkey, path: termination_protection }

harms:
  - type: aiven_kafka_topic
    expiry: { age: 'config[*].retention_ms' }
    loses: Records that are already older are deleted.
    was: { 'config[*].retention_ms': { exists: true } }
