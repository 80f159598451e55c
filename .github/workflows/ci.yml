name: CI
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  checks:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run

  action:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v5
      - name: A harmless plan passes
        uses: ./
        with:
          plan: test/recorded/create/plan.json
          comment: never
      - name: A database replacement is blocked
        id: blocked
        uses: ./
        continue-on-error: true
        with:
          plan: examples/database/plan.json
          comment: never
      - if: steps.blocked.outcome != 'failure' || steps.blocked.outputs.verdict != 'fail'
        run: exit 1
