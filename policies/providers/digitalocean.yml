classes:
  backup:
    - digitalocean_droplet_snapshot
    - digitalocean_nfs_snapshot
    - digitalocean_volume_snapshot
  cluster:
    - digitalocean_kubernetes_cluster
  database:
    - digitalocean_database_cluster
    - digitalocean_database_db
    - digitalocean_genai_knowledge_base
  dns:
    - digitalocean_domain
  network:
    - digitalocean_byoip_prefix
    - digitalocean_floating_ip
    - digitalocean_reserved_ip
    - digitalocean_reserved_ipv6
    - digitalocean_vpc
  queue:
    - digitalocean_database_kafka_topic
  registry:
    - digitalocean_container_registries
    - digitalocean_container_registry
  storage:
    - digitalocean_nfs
    - digitalocean_spaces_bucket
    - digitalocean_volume

hazards:
  - { type: digitalocean_kubernetes_cluster, path: destroy_all_associated_resources, effect: contents, value: true }
  - { type: digitalocean_spaces_bucket, path: force_destroy, effect: contents, value: true }

mirrors:
  - { type: digitalocean_droplet, attribute: volume_ids, source: digitalocean_volume_attachment, link: droplet_id, holds: many }
  - { type: digitalocean_volume, attribute: droplet_ids, source: digitalocean_volume_attachment, link: volume_id, holds: many }

harms:
  - type: digitalocean_spaces_bucket
    where: { 'versioning[*].enabled': { from: true, to: false } }
    loses: Versioning is turned off, so from now on what is overwritten or deleted cannot be had back.
    fix: Keep `versioning.enabled` at `true`.
  - type: digitalocean_spaces_bucket
    expiry:
      rules: lifecycle_rule[*]
      where: { enabled: true }
      age: ['expiration[*].days', 'expiration[*].date', 'noncurrent_version_expiration[*].days']
      prefix: prefix
    loses: Objects that are already older are deleted.
