classes:
  container-of-resources:
    - cloudflare_account
    - cloudflare_organization
    - cloudflare_pages_project
    - cloudflare_workers_for_platforms_dispatch_namespace
  database:
    - cloudflare_d1_database
    - cloudflare_workers_kv_namespace
  dns:
    - cloudflare_registrar_domain
    - cloudflare_zone
  identity:
    - cloudflare_zero_trust_access_identity_provider
  network:
    - cloudflare_byo_ip_prefix
    - cloudflare_zero_trust_tunnel_cloudflared
  queue:
    - cloudflare_queue
  storage:
    - cloudflare_r2_bucket
    - cloudflare_stream

locks:
  - type: cloudflare_r2_bucket_lock
    weakened: { rules: { every: { enabled: false } } }

harms:
  - type: cloudflare_r2_bucket_lifecycle
    action: [create, update, replace]
    of: bucket_name
    owner: cloudflare_r2_bucket
    expiry:
      rules: rules[*]
      where: { enabled: true }
      age: [delete_objects_transition.condition.max_age, delete_objects_transition.condition.date]
      prefix: conditions.prefix
    loses: Objects that are already older are deleted.
