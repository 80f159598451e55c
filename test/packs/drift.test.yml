policy: drift
tests:
  - name: any drift fails
    drift:
      - { address: a_b.c, action: update, before: { size: 1 }, after: { size: 2 } }
      - { address: a_b.d, action: delete }
      - { address: a_b.e, action: update, before: { tags: { etag: a } }, after: { tags: { etag: b } } }
    expect: [{ rule: drift, severity: error }, drift, drift]
  - name: a pending change fails
    changes: [{ address: a_b.c, action: update }]
    expect: [pending-changes]
  - name: emptied, ticking and reformatted values are not drift
    changes: [{ address: a_b.c, action: no-op }]
    drift:
      - address: aws_db_instance.a
        action: update
        before: { tags: null, rule: [{ ids: null }], latest_restorable_time: a, etag: a, policy: '{"a":1,"b":2}' }
        after: { tags: {}, rule: [{ ids: [] }], latest_restorable_time: b, etag: b, policy: '{ "b": 2, "a": 1 }' }
    expect: []
