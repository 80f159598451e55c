policy: policy.yml
tests:
  - name: a budget counts replacements as deletes
    rules: few-deletes
    changes: [{ address: a_b.c, action: delete, count: 2 }, { address: a_b.d, action: replace }]
    expect: [{ rule: few-deletes, address: null, message: 3 changes match }]
  - name: and nothing else
    rules: few-deletes
    changes: [{ address: a_b.c, action: delete, count: 2 }, { address: a_b.d, action: no-op, count: 238 }]
    expect: []
  - name: a blast radius includes indirect dependents
    rules: [small-blast, spares-databases]
    changes:
      - { address: a_b.network, action: replace }
      - { address: a_b.subnet, action: no-op, references: { n: a_b.network.id } }
      - { address: aws_db_instance.db, action: replace, references: { s: a_b.subnet.id } }
      - { address: a_b.app, action: update, references: { d: aws_db_instance.db.id } }
    expect:
      [
        { rule: small-blast, message: 3 resources },
        { rule: spares-databases, address: a_b.network, message: aws_db_instance.db },
      ]
  - name: a neighbour must be direct, and must stay
    rules: alarmed
    changes:
      - { address: aws_db_instance.watched }
      - { address: aws_cloudwatch_metric_alarm.a, references: { d: aws_db_instance.watched.id } }
      - { address: aws_db_instance.indirect }
      - { address: a_b.app, references: { d: aws_db_instance.indirect.id } }
      - { address: aws_cloudwatch_metric_alarm.b, references: { d: a_b.app.id } }
      - { address: aws_db_instance.abandoned, action: no-op }
      - { address: aws_cloudwatch_metric_alarm.c, action: delete, references: { d: aws_db_instance.abandoned.id } }
      - { address: aws_db_instance.untouched, action: no-op }
    expect:
      [{ rule: alarmed, address: aws_db_instance.indirect }, { rule: alarmed, address: aws_db_instance.abandoned }]
  - name: a reference through a local is unknown without the source
    rules: alarmed
    changes:
      &through-local [
        { address: aws_db_instance.db },
        { address: aws_cloudwatch_metric_alarm.a, references: { d: local.id } },
      ]
    expect: [{ rule: alarmed, status: unknown }]
  - name: and found with it
    rules: alarmed
    changes: *through-local
    source: locals { id = aws_db_instance.db.id }
    expect: []
  - name: so is one in a dynamic block
    rules: alarmed
    changes: [{ address: aws_db_instance.db }, { address: aws_cloudwatch_metric_alarm.a }]
    source: |
      resource "aws_cloudwatch_metric_alarm" "a" {
        dynamic "metric_query" {
          for_each = [1]
          content { id = aws_db_instance.db.id }
        }
      }
    expect: []
  - name: a drift rule can ignore attributes of its own
    rules: drifted
    drift:
      - {
          address: a_b.quiet,
          action: update,
          before: { desired_count: 1, tags: {} },
          after: { desired_count: 2, tags: { seen: x } },
        }
      - { address: a_b.loud, action: update, before: { tags: {} }, after: { tags: { other: x } } }
    expect: [{ rule: drifted, address: a_b.loud }]
  - { name: cost at the limit, rules: affordable, changes: [], cost: { before: 200.1, after: 300.1 }, expect: [] }
  - {
      name: cost over the amount,
      rules: affordable,
      changes: [],
      cost: { before: 1000, after: 1100.01 },
      expect: [affordable],
    }
  - {
      name: cost over the percentage,
      rules: affordable,
      changes: [],
      cost: { before: 10, after: 16 },
      expect: [affordable],
    }
  - { name: no estimate, rules: affordable, changes: [], expect: [{ rule: affordable, status: unknown }] }
