version: 1
rules:
  sizes:
    check: expression
    scope: all
    require: after.size in ['large', 'xlarge'] && after.port <= 6000
