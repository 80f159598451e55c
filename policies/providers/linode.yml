classes:
  cluster:
    - linode_lke_cluster
  database:
    - linode_database_mysql_v2
    - linode_database_postgresql_v2
  dns:
    - linode_domain
  network:
    - linode_instance_ip
    - linode_ipv6_range
    - linode_networking_ip
    - linode_vpc
    - linode_vpc_subnet
  storage:
    - linode_instance_disk
    - linode_object_storage_bucket
    - linode_volume

locks:
  - type: linode_lock
    weakened: { entity_id: { changed: true } }

harms:
  - type: linode_instance
    action: [delete, replace]
    was: { backups_enabled: true }
    loses: Its backups are deleted with it.
    fix: Keep a snapshot of it first.
  - type: linode_object_storage_bucket
    where: { 'versioning': { from: true, to: false } }
    loses: Versioning is turned off, so from now on what is overwritten or deleted cannot be had back.
    fix: Keep `versioning` at `true`.
