policy: policy.yml
tests:
  - name: tagged resources pass on every provider
    rules: owner
    changes:
      - { address: aws_vpc.a, after: { tags: null, tags_all: { Owner: a } } }
      - { address: aws_vpc.b, after: { tags: { Owner: a } }, unknown: [tags.Name, tags_all] }
      - { address: aws_vpc.c, after: { tags: {} }, unknown: [tags.Owner, tags_all] }
      - { address: aws_autoscaling_group.d, after: { tag: [{ key: Owner, value: a, propagate_at_launch: false }] } }
      - { address: awscc_s3_bucket.e, after: { tags: [{ key: Owner, value: a }] } }
      - { address: awscc_efs_file_system.f, after: { file_system_tags: [{ key: Owner, value: a }] } }
      - { address: awscc_glue_job.g, after: { tags: '{"Owner":"a"}' } }
      - { address: google_compute_disk.h, after: { labels: null, terraform_labels: { owner: a } } }
      - { address: google_sql_database_instance.i, after: { settings: [{ user_labels: { owner: a } }] } }
      - { address: google_container_cluster.j, after: { resource_labels: { owner: a } } }
      - { address: azurerm_resource_group.k, after: { tags: { OWNER: a } } }
      - { address: kubernetes_namespace.l, after: { metadata: [{ labels: { Owner: a } }] } }
      - { address: kubernetes_manifest.m, after: { manifest: { metadata: { labels: { Owner: a } } } } }
    expect: []
  - name: what cannot be tagged, is going or does not change is skipped
    rules: owner
    changes:
      - { address: aws_lb_target_group_attachment.a, after: { port: 1 } }
      - { address: aws_inspector_resource_group.b, after: { tags: { a: b } } }
      - { address: google_compute_route.c, after: { tags: [web] } }
      - { address: azurerm_api_management_named_value.d, after: { tags: null } }
      - { address: azapi_resource.e, after: { type: Microsoft.App/containerApps/authConfigs@2024, tags: null } }
      - { address: other_thing.f, after: { tags: null } }
      - { address: aws_vpc.g, action: delete, before: &none { tags: null } }
      - { address: aws_vpc.h, action: forget, before: *none }
      - { address: aws_vpc.i, action: no-op, before: *none }
      - { address: aws_vpc.j, action: no-op, before: *none, moved-from: aws_vpc.old }
    expect: []
  - name: missing and empty tags fail
    rules: owner
    changes:
      - { address: aws_vpc.a, after: *none, unknown: tags_all }
      - { address: aws_vpc.b, action: replace, after: { tags: { Owner: '' } } }
      - { address: aws_vpc.c, after: { tags: { owner: a } } }
      - { address: aws_autoscaling_group.d, after: { tag: [] } }
      - { address: awscc_s3_bucket.e, after: { bucket_name: b }, unknown: tags, literals: bucket_name }
      - { address: google_compute_instance.f, after: { tags: [owner], labels: null } }
      - { address: kubernetes_service.g, after: { metadata: [{ labels: null }] } }
    expect: [owner, owner, owner, owner, owner, owner, owner]
  - name: unknown is not missing
    rules: owner
    changes:
      - { address: aws_vpc.a, unknown: [tags, tags_all] }
      - { address: aws_vpc.b, after: { tags: {} }, unknown: [tags.Name, tags_all] }
    expect: [{ rule: owner, status: unknown, severity: warning }, { rule: owner, status: unknown }]
  - name: default tags come from the resource's own provider alias
    rules: owner
    changes:
      - { address: aws_vpc.a, after: *none, unknown: tags_all }
      - { address: aws_vpc.b, after: *none, unknown: tags_all }
      - { address: aws_vpc.c, after: *none, unknown: tags_all }
    with:
      configuration:
        provider_config:
          aws: { name: aws, expressions: { default_tags: [{ tags: { constant_value: { Owner: a } } }] } }
          aws.bare: { name: aws, alias: bare }
          aws.computed:
            { name: aws, alias: computed, expressions: { default_tags: [{ tags: { references: [local.tags] } }] } }
        root_module:
          resources:
            - { address: aws_vpc.a, provider_config_key: aws }
            - { address: aws_vpc.b, provider_config_key: aws.bare }
            - { address: aws_vpc.c, provider_config_key: aws.computed }
    expect: [{ rule: owner, address: aws_vpc.b }, { rule: owner, address: aws_vpc.c, status: unknown }]
  - name: scope and on-unknown
    rules: owner-everywhere
    changes: [{ address: aws_vpc.a, action: no-op, before: *none }, { address: aws_vpc.b, unknown: tags }]
    expect: [owner-everywhere, { rule: owner-everywhere, status: unknown, severity: error }]
  - name: a move into a rule's reach is judged
    rules: owner-in-prod
    changes:
      - { address: module.prod.aws_vpc.a, action: no-op, before: *none, moved-from: aws_vpc.a }
      - { address: module.prod.aws_vpc.b, unknown: tags }
    expect: [{ rule: owner-in-prod, address: module.prod.aws_vpc.a }]
  - name: values, which only Google compares without case
    rules: values
    changes:
      - { address: google_compute_disk.a, after: { labels: { env: prod, cost: '12' } } }
      - { address: aws_vpc.b, after: { tags: { Env: prod, Cost: '12' } } }
      - { address: aws_vpc.c, after: { tags: { Env: Prod, Cost: x12 } } }
    expect: [{ rule: values, address: aws_vpc.b }, { rule: values, address: aws_vpc.c }]
  - name: propagation
    rules: propagated
    changes:
      - { address: aws_autoscaling_group.a, after: { tag: [{ key: Owner, value: a, propagate_at_launch: false }] } }
      - { address: aws_autoscaling_group.b, after: { tag: [{ key: Owner, value: a, propagate_at_launch: true }] } }
    expect: [{ rule: propagated, address: aws_autoscaling_group.a }]
