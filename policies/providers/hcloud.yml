classes:
  backup:
    - hcloud_snapshot
    - hcloud_storage_box_snapshot
  dns:
    - hcloud_zone
  network:
    - hcloud_floating_ip
    - hcloud_network
    - hcloud_network_subnet
    - hcloud_primary_ip
  storage:
    - hcloud_storage_box
    - hcloud_volume

guards:
  - { type: hcloud_floating_ip, path: delete_protection }
  - { type: hcloud_load_balancer, path: delete_protection }
  - { type: hcloud_network, path: delete_protection }
  - { type: hcloud_primary_ip, path: delete_protection }
  - { type: hcloud_server, path: delete_protection }
  - { type: hcloud_storage_box, path: delete_protection }
  - { type: hcloud_volume, path: delete_protection }
  - { type: hcloud_zone, path: delete_protection }

mirrors:
  - { type: hcloud_server, attribute: firewall_ids, source: hcloud_firewall_attachment, link: server_ids, holds: many }
  - { type: hcloud_volume, attribute: server_id, source: hcloud_volume_attachment, link: volume_id, holds: one }

harms:
  - type: hcloud_server
    action: [delete, replace]
    was: { backups: true }
    loses: Its backups are deleted with it.
    fix: Keep a snapshot of it first.
  - type: hcloud_server
    where: { 'backups': { from: true, to: false } }
    loses: Backups are turned off, which deletes those that it has.
    fix: Keep `backups` at `true`.
