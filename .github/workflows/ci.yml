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
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: bash .ci/run

  action:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v7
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

  # What no stand-in can show: on GitHub itself, a blocked plan gets a comment, and a later run updates that comment.
  comment:
    # Forks and Dependabot get a token that cannot comment.
    if: github.event.pull_request.head.repo.full_name == github.repository && github.actor != 'dependabot[bot]'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    concurrency:
      group: comment-${{ github.event.pull_request.number }}
      cancel-in-progress: true
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        id: blocked
        continue-on-error: true
        with:
          plan: examples/database/plan.json
          id: self-test
      - if: steps.blocked.outputs.verdict != 'fail'
        run: exit 1
      - run: node scripts/check-comment.mjs ${{ github.event.pull_request.number }} self-test 'blocked by 1 violation'
        env:
          GITHUB_TOKEN: ${{ github.token }}
      - uses: ./
        with:
          plan: test/recorded/create/plan.json
          id: self-test
      - run: node scripts/check-comment.mjs ${{ github.event.pull_request.number }} self-test '10 to create'
        env:
          GITHUB_TOKEN: ${{ github.token }}
