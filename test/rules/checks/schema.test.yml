policy: policy.yml
tests:
  - name: known values that break it fail, and a catastrophic pattern returns
    rules: shape
    changes:
      - { address: a_b.fine, after: { name: aaa, code: b }, unknown: id }
      - { address: a_b.pattern, after: { name: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab } }
      - { address: a_b.missing, after: { code: b } }
      - { address: a_b.anyway, after: { code: a }, unknown: name }
    expect:
      [
        { rule: shape, address: a_b.pattern },
        { rule: shape, address: a_b.missing },
        { rule: shape, address: a_b.anyway },
      ]
  - name: an unknown value is not a failure, even in one branch of several
    rules: shape
    changes:
      [{ address: a_b.name, unknown: name }, { address: a_b.branch, after: { name: a, tier: iron }, unknown: size }]
    expect: [{ rule: shape, status: unknown }, { rule: shape, status: unknown }]
