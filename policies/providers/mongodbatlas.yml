classes:
  backup:
    - mongodbatlas_cloud_backup_snapshot
  container-of-resources:
    - mongodbatlas_organization
    - mongodbatlas_project
  database:
    - mongodbatlas_advanced_cluster
    - mongodbatlas_cluster
    - mongodbatlas_flex_cluster
    - mongodbatlas_online_archive
    - mongodbatlas_serverless_instance
  identity:
    - mongodbatlas_federated_settings_identity_provider
  network:
    - mongodbatlas_network_container

guards:
  - { type: mongodbatlas_advanced_cluster, path: termination_protection_enabled }
  - { type: mongodbatlas_cluster, path: termination_protection_enabled }
  - { type: mongodbatlas_flex_cluster, path: termination_protection_enabled }
  - { type: mongodbatlas_serverless_instance, path: termination_protection_enabled }

locks:
  - type: mongodbatlas_backup_compliance_policy

harms:
  - type: [mongodbatlas_advanced_cluster, mongodbatlas_cluster]
    where: { 'pit_enabled': { from: true, to: false } }
    loses: Point-in-time recovery is turned off, which deletes its restore points.
    fix: Keep `pit_enabled` at `true`.
  - type: mongodbatlas_advanced_cluster
    where: { 'backup_enabled': { from: true, to: false } }
    loses: Backups are turned off, which deletes the snapshots.
    fix: Keep `backup_enabled` at `true`.
  - type: mongodbatlas_cluster
    where: { 'cloud_backup': { from: true, to: false } }
    loses: Backups are turned off, which deletes the snapshots.
    fix: Keep `cloud_backup` at `true`.
