# One job for each state, and one comment and one verdict for all. Require the job `plan-gate`.
name: Plan
on:
  pull_request:
  merge_group:
permissions: {}
jobs:
  plan:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: read
    strategy:
      fail-fast: false
      matrix:
        env: [dev, staging, prod]
    steps:
      - uses: actions/checkout@v5
      - uses: hashicorp/setup-terraform@v3
      # Sign in to your cloud here.
      - working-directory: envs/${{ matrix.env }}
        run: |
          terraform init -input=false
          terraform plan -input=false -out=tfplan
          terraform show -json tfplan > plan.json
      - uses: OWNER/plan-gate@main
        if: ${{ !cancelled() }}
        # The last job gives the verdict, so an approval needs only that job to run again.
        continue-on-error: true
        with:
          plan: envs/${{ matrix.env }}/plan.json
          comment: never
          report-dir: plan-gate-report
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: report-${{ matrix.env }}
          path: plan-gate-report/report.json
          if-no-files-found: error
          overwrite: true

  plan-gate:
    needs: plan
    # Without this, a failed job above would skip this one, and a skipped check counts as a pass.
    if: ${{ always() }}
    runs-on: ubuntu-latest
    permissions:
      pull-requests: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          pattern: report-*
          path: reports
      - uses: OWNER/plan-gate@main
        if: ${{ always() }}
        with:
          reports: reports/**/report.json
          expect-plans: 3
          labels: true
      - if: ${{ always() && needs.plan.result != 'success' }}
        run: exit 1
