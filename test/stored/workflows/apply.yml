# Plans again on main, and applies only what was reviewed and approved. Goes with approval.yml.
name: Apply
on:
  push:
    branches: [main]
  workflow_dispatch:
    inputs:
      approve:
        description: The approval code from the blocked run's summary
permissions:
  actions: read
  contents: read
  pull-requests: read
concurrency: apply
jobs:
  apply:
    runs-on: ubuntu-latest
    # Give `production-manual` required reviewers, and limit both to main: a manual run skips the comparison.
    environment: ${{ github.event_name == 'push' && 'production' || 'production-manual' }}
    steps:
      - uses: actions/checkout@v5
      - uses: hashicorp/setup-terraform@v3
      - name: Fetch the report of the pull request's last run
        if: github.event_name == 'push'
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          head=$(gh api "repos/$GITHUB_REPOSITORY/commits/$GITHUB_SHA/pulls" --jq 'map(select(.merged_at))[0].head.sha')
          run=$(gh run list --workflow plan.yml --commit "${head:?}" --status success --limit 1 --json databaseId --jq '.[0].databaseId')
          gh run download "${run:?}" --name plan-gate-report --dir "$RUNNER_TEMP/reviewed"
      # Sign in to your cloud here.
      - run: |
          terraform init -input=false
          terraform plan -input=false -out=tfplan
          terraform show -json tfplan > plan.json
      - uses: OWNER/plan-gate@main
        with:
          plan: plan.json
          comment: never
          reviewed: ${{ github.event_name == 'push' && format('{0}/reviewed/report.json', runner.temp) || '' }}
          approve: ${{ inputs.approve }}
      - run: terraform apply -input=false tfplan
