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
  - name: a list that fills with what the state attaches is not drift, but one more element is
    changes:
      - { address: aws_volume_attachment.a, action: no-op, before: { instance_id: i-1 } }
      - { address: aws_volume_attachment.b, action: no-op, before: { instance_id: i-2 } }
    drift:
      - { address: aws_instance.a, action: update, before: { id: i-1 }, after: { ebs_block_device: [{ size: 1 }] } }
      - {
          address: aws_instance.b,
          action: update,
          before: { id: i-2 },
          after: { ebs_block_device: [{ size: 1 }, { size: 2 }] },
        }
    expect: [{ rule: drift, address: aws_instance.b }]
