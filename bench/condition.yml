version: 1
rules:
  sizes:
    check: attributes
    scope: all
    require: { size: { in: [large, xlarge] }, port: { max: 6000 } }
