# For a scheduled run on the main branch, where the code and the cloud should agree.
version: 1

rules:
  drift:
    check: drift
    description: Nothing was changed outside Terraform.
    severity: error
    relevant: false
    approval: true

  pending-changes:
    check: budget
    description: Everything that was merged has been applied.
    max: 0
    outputs: true
    fix: Apply the main branch, or change it to match what is running.
    approval: true
