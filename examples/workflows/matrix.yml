# One job for each state, and one comment and one verdict for all. Require the job `plan-gate`.
name: Plan
on:
  pull_request:
    # A change of base is `edited`.
    types: [opened, synchronize, reopened, edited]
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
      - uses: actions/checkout@v7
      # If planning fails, the gate must not find a plan that was committed or left behind.
      - run: rm -f envs/*/plan.json
        if: ${{ !cancelled() }}
      - uses: hashicorp/setup-terraform@v4
        with:
          terraform_wrapper: false
      # Sign in to your cloud here.
      - working-directory: envs/${{ matrix.env }}
        run: |
          terraform init -input=false
          terraform plan -input=false -lock=false -out=tfplan
          terraform show -json tfplan > plan.json
      - uses: OWNER/plan-gate@main
        id: gate
        if: ${{ !cancelled() }}
        # The last job gives the verdict, so an approval needs only that job to run again.
        continue-on-error: true
        with:
          plan: envs/${{ matrix.env }}/plan.json
          comment: never
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: report-${{ matrix.env }}
          path: ${{ steps.gate.outputs.report }}
          if-no-files-found: error
          overwrite: true

  plan-gate:
    needs: plan
    # Without this, a failed job above would skip this one, and a skipped check counts as a pass.
    if: ${{ always() }}
    runs-on: ubuntu-latest
    permissions:
      contents: read # in a merge queue, to find the pull requests ahead
      issues: write # only to create the labels
      pull-requests: write
    steps:
      - uses: actions/download-artifact@v8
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
