policy: policy.yml
tests:
  - name: one of two guards, or the generic one, is enough
    rules: guarded
    changes:
      - {
          address: google_sql_database_instance.a,
          after: { deletion_protection: false, settings: [{ deletion_protection_enabled: true }] },
        }
      - { address: google_redis_instance.b, after: { deletion_protection: null, deletion_policy: PREVENT } }
      - { address: google_storage_bucket.c, after: { deletion_policy: DELETE } }
    expect: []
  - name: every replica needs its own
    rules: guarded
    changes:
      - address: aws_dynamodb_table.a
        after:
          {
            deletion_protection_enabled: true,
            replica: [{ deletion_protection_enabled: true }, { deletion_protection_enabled: false }],
          }
    expect: [{ rule: guarded, message: 'replica[1]' }]
  - name: an unknown guard that nobody set has its default
    rules: guarded
    changes:
      - { address: google_bigtable_table.a, after: { name: a }, unknown: deletion_protection, literals: name }
      - { address: aws_neptunegraph_graph.b, after: { name: a }, unknown: deletion_protection, literals: name }
      - { address: aws_db_instance.c, unknown: deletion_protection, references: { deletion_protection: a_b.c.on } }
    expect:
      [
        { rule: guarded, address: google_bigtable_table.a },
        { rule: guarded, address: aws_db_instance.c, status: unknown, severity: warning },
      ]
  - name: a Terraform-side guard does not stand in for the cloud's, and unknown blocks
    rules: kept
    changes:
      - address: google_sql_database_instance.a
        action: update
        before: { deletion_protection: true, settings: [{ deletion_protection_enabled: true }] }
        after: { settings: [{ deletion_protection_enabled: false }] }
      - {
          address: google_storage_bucket.b,
          action: update,
          before: { deletion_policy: PREVENT },
          after: { deletion_policy: DELETE },
        }
      - {
          address: aws_db_instance.c,
          action: update,
          before: { deletion_protection: true },
          unknown: deletion_protection,
        }
    expect: [kept, kept, { rule: kept, status: unknown, severity: error }]
  - name: reordered replicas and a handover between Terraform-side guards keep it
    rules: kept
    changes:
      - address: aws_dynamodb_table.a
        action: update
        before: { replica: [&on { region_name: b, deletion_protection_enabled: true }] }
        after: { replica: [{ region_name: a, deletion_protection_enabled: false }, *on] }
      - address: google_redis_instance.b
        action: update
        before: { deletion_protection: true, deletion_policy: DELETE }
        after: { deletion_protection: false, deletion_policy: PREVENT }
    expect: []
