# Save as .github/workflows/plan.yml. Require the commit status `plan-gate`, not the job.
name: Plan
on:
  pull_request:
  pull_request_review:
  merge_group:
permissions:
  contents: read
  pull-requests: write
  statuses: write
# An older run must not write the status after a newer one.
concurrency:
  group: plan-${{ github.event.pull_request.number || github.sha }}
  cancel-in-progress: true
jobs:
  plan:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: hashicorp/setup-terraform@v3
      # Sign in to your cloud here.
      - run: |
          terraform init -input=false
          terraform plan -input=false -out=tfplan
          terraform show -json tfplan > plan.json
      - uses: OWNER/plan-gate@main
        # Also after a failed plan, so that an earlier green status is withdrawn.
        if: ${{ !cancelled() }}
        # Only this step, and only because the status is what blocks.
        continue-on-error: true
        with:
          plan: plan.json
          status: plan-gate
          labels: true
          report-dir: plan-gate-report
      # For apply.yml. The report holds no secret; the plan does, so it stays here.
      - uses: actions/upload-artifact@v4
        with:
          name: plan-gate-report
          path: plan-gate-report/report.json
          overwrite: true
