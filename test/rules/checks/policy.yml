# One rule for each behaviour that the tables beside this file cover.
rules:
  keep-prod: { check: protect, match: { tags: { Environment: prod } } }
  keep-module: { check: protect, match: { address: module.prod }, except: { type: '*_task_definition' } }
  no-plain-deletes: { check: protect, match: { action: delete }, except: { action: replace } }
  keep-by-provider: { check: protect, match: [{ provider: google }, { plan: other/* }] }

  owner: { check: tags, tags: { Owner: true } }
  owner-everywhere: { check: tags, tags: { Owner: true }, scope: all, on-unknown: error }
  owner-in-prod: { check: tags, tags: { Owner: true }, match: { address: module.prod }, on-unknown: ignore }
  values: { check: tags, tags: { Env: [Dev, Prod], Cost: { matches: '^\d+$' } } }
  propagated: { check: tags, tags: { Owner: true }, propagate: true }

  guarded: { check: deletion-protection }
  kept: { check: deletion-protection, require: kept }

  sizes: { check: attributes, require: { size: { in: [small, 2] }, 'disk[0].gb': { min: 10, max: 100 } } }
  listed: { check: attributes, forbid: { name: [a, b] } }
  keyed: { check: attributes, require: { kms_key_id: { exists: true } } }
  ports: { check: attributes, require: { 'rule[*].port': { not: 22 } } }
  no-ssh: { check: attributes, forbid: { 'rule[*].port': 22 } }
  no-open-ssh: { check: attributes, forbid: { rule: { some: { port: 22, cidrs: { contains: 0.0.0.0/0 } } } } }
  either: { check: attributes, require: { any: [a: true, not: { 'tags["x.y"]': { matches: ^tmp } }] } }
  no-shrink: { check: attributes, forbid: { gb: { decreased: true } } }
  same-engine: { check: attributes, require: { engine: { changed: false } } }
  stays-private: { check: attributes, forbid: { public: { from: false, to: true } } }
  big-is-multi-az: { check: attributes, match: { where: { size: large } }, require: { multi_az: true } }
  proto: { check: attributes, require: { __proto__: a, constructor: { exists: false } } }

  shape:
    check: schema
    schema:
      required: [name]
      properties:
        name: { type: string, pattern: '^(a+)+$' }
        code: { type: string, pattern: '^b$' }
      anyOf: [{ properties: { tier: { const: gold } } }, { properties: { size: { const: 1 } } }]

  few-deletes: { check: budget, match: { action: delete }, max: 2 }
  small-blast: { check: blast-radius, max: 1 }
  spares-databases: { check: blast-radius, reaches: { class: database } }
  alarmed: { check: related, match: { type: aws_db_instance }, to: { type: aws_cloudwatch_metric_alarm } }
  drifted: { check: drift, ignore: [desired_count, 'tags["seen"]'] }
  affordable: { check: cost, max-increase: 100, max-percent: 50 }

  waivable: { check: protect, match: { type: w_w } }

waivers:
  - { rule: waivable, address: w_w.old, action: delete, reason: Archived, expires: 2030-01-31 }
  - { rule: waivable, address: '*', plan: other/*, reason: Another plan }
  - { rule: waivable, reason: Covers no resource }
