policy: policy.yml
tests:
  - name: deletes, replacements and forgets are judged on the old tags
    rules: keep-prod
    changes:
      - { address: aws_vpc.a, action: delete, before: &prod { tags: { Environment: prod } } }
      - { address: aws_vpc.b, action: replace, before: *prod, after: &dev { tags: { Environment: dev } } }
      - { address: aws_vpc.c, action: forget, before: *prod }
      - { address: aws_vpc.d, action: replace, before: *dev, after: *prod }
      - { address: aws_vpc.e, action: update, before: *prod, after: { size: 2 } }
      - { address: data.aws_vpc.f, action: delete, before: *prod }
    expect:
      [
        { rule: keep-prod, address: aws_vpc.a },
        { rule: keep-prod, address: aws_vpc.b },
        { rule: keep-prod, address: aws_vpc.c },
      ]
  - name: a tag edit cannot slip a resource out, and an unknown one blocks
    rules: keep-prod
    changes:
      - { address: aws_vpc.a, action: update, before: *prod, after: *dev }
      - { address: aws_vpc.b, action: update, before: *prod, unknown: tags }
      - { address: aws_vpc.c, action: update, before: *prod, unknown: tags.Name }
    expect:
      [
        { rule: keep-prod, address: aws_vpc.a },
        { rule: keep-prod, address: aws_vpc.b, status: unknown, severity: error },
      ]
  - name: nor can a move, and both addresses count
    rules: keep-module
    changes:
      - { address: a_b.out, action: no-op, moved-from: 'module.prod["x"].a_b.c' }
      - { address: a_b.gone, action: replace, moved-from: module.prod.a_b.d }
      - { address: module.prod.a_b.in, action: replace, moved-from: a_b.e }
      - { address: module.prod.a_b.f, action: no-op, moved-from: module.prod.a_b.g }
      - { address: module.production.a_b.h, action: delete }
      - { address: module.prod.aws_ecs_task_definition.i, action: replace }
    expect:
      [
        { rule: keep-module, address: a_b.out },
        { rule: keep-module, address: a_b.gone },
        { rule: keep-module, address: module.prod.a_b.in },
      ]
  - name: except takes replacements out of deletes
    rules: no-plain-deletes
    changes:
      [{ address: a_b.c, action: delete }, { address: a_b.d, action: replace }, { address: a_b.e, action: update }]
    expect: [{ rule: no-plain-deletes, address: a_b.c }]
  - name: a list of selectors means any of them
    rules: keep-by-provider
    changes: [{ address: google_x.a, action: delete }, { address: aws_x.a, action: delete }]
    expect: [{ rule: keep-by-provider, address: google_x.a }]
  - name: a waiver holds through its last day, for its address, action and plan only
    rules: waivable
    today: 2030-01-31
    changes:
      - { address: 'w_w.old[0]', action: delete }
      - { address: 'w_w.old[1]', action: forget }
      - { address: w_w.older, action: delete }
    expect: [{ rule: waivable, address: 'w_w.old[0]', status: waived }, waivable, waivable]
  - name: then it blocks again, and says so
    rules: waivable
    today: 2030-02-01
    changes: [{ address: w_w.old, action: delete }]
    expect: [{ rule: waivable, message: expired on 2030-01-31 }]
