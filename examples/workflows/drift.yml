# Fails when the cloud and the main branch disagree.
name: Drift
on:
  schedule:
    - cron: '17 6 * * 1-5'
permissions:
  contents: read
jobs:
  drift:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: hashicorp/setup-terraform@v4
        with:
          terraform_wrapper: false
      # Sign in to your cloud here.
      - run: |
          terraform init -input=false
          terraform plan -input=false -lock=false -out=tfplan
          terraform show -json tfplan > plan.json
      - uses: OWNER/plan-gate@main
        with:
          plan: plan.json
          policy: drift
          comment: never
