# Rules to copy from. cookbook.test.yml has a case that fails each, and one that passes it.
version: 1

params:
  regions: [eu-west-1, eu-central-1]
  roles:
    prod: ['arn:aws:iam::111111111111:role/deploy']
    dev: ['arn:aws:iam::222222222222:role/deploy']
  module_versions: { acme/vpc/aws: 5.1.0 }
  private_ranges: [10.0.0.0/8, 192.168.0.0/16]
  weights: { delete: 10, replace: 10, update: 2 }
  identity_team: [octocat]

rules:
  # Data sources

  no-external-data:
    check: deny
    subject: data
    match: { type: [external, http] }

  trusted-images:
    check: attributes
    subject: data
    match: { type: aws_ami }
    require:
      owners: { exists: true }
      owners[*]: { in: [self, amazon] }
      most_recent: true

  own-environment-state:
    check: expression
    subject: data
    match: { type: terraform_remote_state }
    require: after.config.key.startsWith(plan.variables.environment + '/')

  # Where a value comes from

  images-are-looked-up:
    check: expression
    match: { type: aws_instance }
    require: it.references.ami.exists(reference, reference.startsWith('data.aws_ami.'))
    message: Its `ami` does not come from an `aws_ami` data source.

  # Providers

  allowed-providers:
    check: deny
    subject: provider
    except: { provider: [hashicorp/aws, hashicorp/random, terraform] }

  regions:
    check: expression
    subject: provider
    match: { provider: aws }
    require: after.arguments.region in params.regions
    message: '{{ after.arguments.region }} is not one of our regions.'
    fix: 'Use one of {{ params.regions.join(", ") }}.'

  roles-by-environment:
    check: expression
    subject: provider
    match: { provider: aws }
    require: >-
      !has(after.arguments.assume_role) ||
      after.arguments.assume_role.all(role, role.role_arn in params.roles[plan.variables.environment])

  providers-in-the-root:
    check: attributes
    subject: provider
    forbid: { module: { exists: true }, arguments: { exists: true } }
    message: A module configures a provider of its own.

  # Provisioners

  no-remote-exec:
    check: deny
    subject: provisioner
    match: { type: remote-exec }

  no-downloads-in-commands:
    check: attributes
    subject: provisioner
    match: { type: local-exec }
    on-unknown: error
    forbid:
      arguments.command: { matches: '\b(curl|wget)\b' }

  # Modules

  our-modules-only:
    check: attributes
    subject: module
    require:
      source: { like: ['./*', '../*', 'acme/*', 'git::*/acme/*'] }

  module-versions:
    check: expression
    subject: module
    require: >-
      !(after.source in params.module_versions) || after.version == params.module_versions[after.source]

  buckets-through-our-module:
    check: deny
    match: { type: aws_s3_bucket, action: create }
    except: { module-source: 'git::*/acme/bucket*' }
    fix: Call the `bucket` module.

  # Variables, outputs and Terraform itself

  described-variables:
    check: attributes
    subject: variable
    except: { module-source: ['acme/*', 'git::*'] }
    require: { description: { exists: true } }

  keep-outputs:
    check: protect
    subject: output
    match: { address: 'output.*_url' }

  terraform-version:
    check: expression
    subject: plan
    require: satisfies(plan.terraform_version, '~> 1.9, != 1.10.0')

  # Before and after

  gentle-scaling:
    check: expression
    match: { type: aws_autoscaling_group, action: update }
    require: after.max_size >= before.max_size * 0.5

  running-instance-types:
    check: expression
    scope: all
    match: { type: aws_instance }
    require: before == null || before.instance_type.startsWith('t3.')

  certificates-create-first:
    check: expression
    match: { type: aws_acm_certificate, action: replace }
    require: it.create_first
    fix: Add `lifecycle { create_before_destroy = true }`.

  private-ingress:
    check: expression
    match: { type: aws_security_group }
    require: >-
      after.ingress.all(rule, rule.cidr_blocks.all(cidr, params.private_ranges.exists(range, cidrContains(range, cidr))))

  # The plan as a whole, and who runs it

  weighted-size:
    check: expression
    subject: plan
    require: 'plan.changes.map(change, change.action in params.weights ? params.weights[change.action] : 1).sum() <= 100'

  identity-team-only:
    check: expression
    match: { type: 'aws_iam_*' }
    # On a push there is no author, and the pull request has been judged already.
    require: "!run.event.startsWith('pull_request') || run.author in params.identity_team"
    approval: { from: octocat }

  total-cost:
    check: cost
    max-total: 5000

  # Other scanners

  scanner-errors:
    check: sarif
    tool: tflint
    level: error
