name: Plan Gate
description: Checks a Terraform or OpenTofu plan against guard rules, explains it in one pull request comment, and fails on violations.
branding:
  icon: shield
  color: red

inputs:
  plan:
    description: A saved plan, or the output of `terraform show -json` for one. Paths, globs or Terragrunt output folders, one a line; each must match a file.
  policy:
    description: A policy file, which must exist, or a built-in pack. By default `.github/plan-gate.yml`, or else `recommended`.
  policy-source:
    description: "`base` also enforces the base commit's policy, so that a pull request cannot loosen it. `checkout` trusts the pull request's own."
    default: base
  github-token:
    description: Reads the base policy and reviews, and writes the comment, labels and status.
    default: ${{ github.token }}
  comment:
    description: '`auto` starts no comment when there is nothing to say, but updates an old one. Or `always`, or `never`.'
    default: auto
  id:
    description: Names this run's plans and keeps its comment apart from others.
  fail-on:
    description: What blocks. `error`, `warning` or `never`.
    default: error
  values:
    description: '`show`, or `hide` for attribute paths only.'
    default: show
  source:
    description: The folder of the root module's `.tf` files. By default each plan's folder, or else the only one that fits the plan.
  report-dir:
    description: Gets `report.json`, `report.html`, `report.md`, `report.sarif` and `report.junit.xml`. By default under the runner's temp folder.
  status:
    description: The name of a commit status to set on the head commit.
  pending:
    description: For a step before the plan. Only sets `status` to pending, and fails if it cannot.
    default: 'false'
  labels:
    description: Keeps the `plan:` labels of the pull request current. Creating them needs `issues` write permission.
    default: 'false'
  approve:
    description: Approval codes, for a manual run behind a protected environment. Refused on pull request events.
  reviewed:
    description: The `report.json` that was reviewed, or `workflow:FILE` for what the reviewers saw. Fails if this plan does anything that is not in it. On a pull request, it asks for a new approval.
  key:
    description: A secret of at least 32 characters. With it, approvals and `reviewed` compare hidden values too.
  reports:
    description: Instead of `plan`, the `report.json` files of a matrix's jobs, to merge; or `workflow:FILE` for the head commit's latest report, or for this run's parts.
  others:
    description: Other pull requests' reports, for the rule `overlap`. Paths or globs, or `workflow:FILE` for those of the open ones.
  expect-plans:
    description: A number, to fail if fewer plans arrive. Or `changed`, to fail if a root that the change affects has no plan.
  cost:
    description: Infracost's JSON for the same change.
  sarif:
    description: The SARIF files of other scanners, for rules with the check `sarif`. Paths or globs, one a line.
  roots:
    description: '`changed` or `all`, for a step that judges nothing and sets the output `roots`. With `status`, it also does what `pending` does.'
  store:
    description: '`report` stores the report and the page as artifacts, and links the page. `part` stores the report of one job of a matrix, and publishes nothing.'
  blocks-by:
    description: '`step` fails the step unless the verdict is a pass. `status` fails it only if the commit status could not be set.'
    default: step
  in-order:
    description: The output `roots`, in a job that applies one of them. Fails while a root that it reads has not been applied in this run.
  applied:
    description: For a step after the apply. Tells the merged pull requests whether it was applied, failed or was refused.
    default: 'false'
  job-status:
    description: Tells `store` and `applied` whether an earlier step failed. Leave it as it is.
    default: ${{ job.status }}
  matrix:
    description: Keeps the comments of a matrix's jobs apart. Leave it as it is.
    default: ${{ toJSON(matrix) }}

outputs:
  verdict:
    description: '`pass`, `fail`, or `error` if the gate could not evaluate.'
  errors:
    description: The number of findings of severity `error` that are neither waived nor approved.
  warnings:
    description: The same for warnings.
  unchecked:
    description: The number of changes that a rule could not check, and that have no finding for it.
  has-changes:
    description: '`true` if a plan changes a resource or an output, or runs an action.'
  destructive:
    description: '`true` if a plan destroys or replaces a resource.'
  report:
    description: The path of `report.json`.
  status:
    description: The state that the commit status was given. Empty if it was not set.
  roots:
    description: With the input `roots`, their paths as a JSON list. A root comes after those whose outputs it reads.

runs:
  using: node24
  main: dist/action/index.js
