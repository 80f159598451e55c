policy: policy.yml
tests:
  - name: in, min and max, with Terraform's conversions
    rules: sizes
    changes:
      - { address: a_b.fine, after: { size: '2', disk: [{ gb: '10' }] } }
      - { address: a_b.big, after: { size: large, disk: [{ gb: 101 }] } }
      - { address: a_b.unset, after: { size: small, disk: [] } }
      - { address: a_b.later, after: { disk: [{ gb: 100 }] }, unknown: size }
      - { address: a_b.wrong_anyway, after: { disk: [{ gb: 9 }] }, unknown: size }
      - { address: a_b.going, action: delete, before: { size: large } }
    expect:
      - {
          rule: sizes,
          address: a_b.big,
          message: '`size` is `large`, but must be `small` or `2`. `disk[0].gb` is 101, but must be at most 100.',
        }
      - { rule: sizes, address: a_b.unset }
      - { rule: sizes, address: a_b.later, status: unknown }
      - { rule: sizes, address: a_b.wrong_anyway }
  - name: a value wired to another resource exists; one left to the provider is unknown
    rules: keyed
    changes:
      - { address: a_b.wired, unknown: kms_key_id, references: { kms_key_id: aws_kms_key.k.arn } }
      - { address: a_b.computed, unknown: kms_key_id }
      - { address: a_b.none, after: { kms_key_id: null } }
    expect: [{ rule: keyed, address: a_b.computed, status: unknown }, { rule: keyed, address: a_b.none }]
  - name: a wildcard finds one bad element under require and under forbid; some ties attributes to one element
    rules: [ports, no-ssh, no-open-ssh]
    changes:
      - { address: a_b.split, after: { rule: [{ port: 443, cidrs: [0.0.0.0/0] }, { port: 22, cidrs: [10.0.0.0/8] }] } }
      - { address: a_b.none, after: { rule: [] } }
    expect:
      [{ rule: ports, message: '`rule[1].port` is 22, but must not be `22`' }, { rule: no-ssh, address: a_b.split }]
  - name: some
    rules: no-open-ssh
    changes:
      [
        { address: a_b.open, after: { rule: [{ port: 22, cidrs: [0.0.0.0/0] }] } },
        { address: a_b.later, unknown: rule },
      ]
    expect: [no-open-ssh, { rule: no-open-ssh, status: unknown }]
  - name: any and not are three-valued
    rules: either
    changes:
      - { address: a_b.decided, after: { a: true }, unknown: tags }
      - { address: a_b.open, after: { a: false }, unknown: tags }
      - { address: a_b.bad, after: { tags: { x.y: tmp-1 } } }
    expect: [{ rule: either, address: a_b.open, status: unknown }, { rule: either, address: a_b.bad }]
  - name: transitions
    rules: [no-shrink, same-engine, stays-private]
    changes:
      - {
          address: a_b.bad,
          action: replace,
          before: { gb: 20, engine: a, public: false },
          after: { gb: 10, engine: b, public: true },
        }
      - { address: a_b.fine, action: update, before: { gb: 10, engine: a, public: true }, after: { gb: 20 } }
      - { address: a_b.new, after: { gb: 1, engine: a, public: true } }
    expect: [{ rule: no-shrink, message: changes from 20 to 10 }, same-engine, stays-private]
  - name: an unknown selector makes a failure unknown, and a pass stays a pass
    rules: big-is-multi-az
    changes:
      - { address: a_b.bad, after: { size: large } }
      - { address: a_b.small, after: { size: small } }
      - { address: a_b.maybe, unknown: size }
      - { address: a_b.fine, after: { multi_az: true }, unknown: size }
    expect:
      [{ rule: big-is-multi-az, address: a_b.bad }, { rule: big-is-multi-az, address: a_b.maybe, status: unknown }]
  - name: __proto__ and constructor are ordinary keys
    rules: proto
    changes: [{ address: a_b.fine, after: { __proto__: a } }, { address: a_b.bad, after: { x: 1 } }]
    expect: [{ rule: proto, address: a_b.bad }]
  - name: a bare list is any of its items for one value, and itself for a list
    rules: listed
    changes:
      - { address: a_b.one, after: { name: b } }
      - { address: a_b.same, after: { name: [a, b] } }
      - { address: a_b.other, after: { name: [a] } }
    expect: [{ rule: listed, address: a_b.one }, { rule: listed, address: a_b.same }]
