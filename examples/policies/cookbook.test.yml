policy: cookbook.yml
tests:
  - name: 'no-external-data fails: a script’s output'
    rules: no-external-data
    changes: [{ address: data.external.script }]
    expect: [no-external-data]
  - name: 'no-external-data passes: a lookup'
    rules: no-external-data
    changes: [{ address: data.aws_region.current }]
    expect: []

  - name: 'trusted-images fails: a stranger’s image'
    rules: trusted-images
    changes: [{ address: data.aws_ami.a, after: { owners: ['999'], most_recent: true } }]
    expect: [trusted-images]
  - name: 'trusted-images passes: Amazon’s image'
    rules: trusted-images
    changes: [{ address: data.aws_ami.a, after: { owners: [amazon], most_recent: true } }]
    expect: []

  - name: 'own-environment-state fails: the state of dev'
    rules: own-environment-state
    changes: [{ address: data.terraform_remote_state.a, after: { config: { key: dev/net } } }]
    with: { variables: { environment: { value: prod } } }
    expect: [own-environment-state]
  - name: 'own-environment-state passes: the state of prod'
    rules: own-environment-state
    changes: [{ address: data.terraform_remote_state.a, after: { config: { key: prod/net } } }]
    with: { variables: { environment: { value: prod } } }
    expect: []

  - name: 'images-are-looked-up fails: an image id that is written out'
    rules: images-are-looked-up
    changes: [{ address: aws_instance.a, after: { ami: ami-1 }, literals: ami }]
    expect: [images-are-looked-up]
  - name: 'images-are-looked-up passes: one that is looked up'
    rules: images-are-looked-up
    changes: [{ address: aws_instance.a, references: { ami: data.aws_ami.a.id } }]
    expect: []

  - name: 'allowed-providers fails: the null provider'
    rules: allowed-providers
    changes: [{ address: null_resource.a }]
    expect: [allowed-providers]
  - name: 'allowed-providers passes: aws'
    rules: allowed-providers
    with: { configuration: { provider_config: { aws: { name: aws, full_name: registry.terraform.io/hashicorp/aws } } } }
    expect: []

  - name: 'regions fails: another region'
    rules: regions
    with:
      {
        variables: { environment: { value: prod } },
        configuration:
          { provider_config: { aws: { name: aws, expressions: { region: { constant_value: us-east-1 } } } } },
      }
    expect: [regions]
  - name: 'regions passes: one of ours'
    rules: regions
    with:
      {
        variables: { environment: { value: prod } },
        configuration:
          { provider_config: { aws: { name: aws, expressions: { region: { constant_value: eu-west-1 } } } } },
      }
    expect: []

  - name: 'roles-by-environment fails: the role of dev in prod'
    rules: roles-by-environment
    with:
      {
        variables: { environment: { value: prod } },
        configuration:
          {
            provider_config:
              {
                aws:
                  {
                    name: aws,
                    expressions:
                      { assume_role: [{ role_arn: { constant_value: 'arn:aws:iam::222222222222:role/deploy' } }] },
                  },
              },
          },
      }
    expect: [roles-by-environment]
  - name: 'roles-by-environment passes: the role of prod'
    rules: roles-by-environment
    with:
      {
        variables: { environment: { value: prod } },
        configuration:
          {
            provider_config:
              {
                aws:
                  {
                    name: aws,
                    expressions:
                      { assume_role: [{ role_arn: { constant_value: 'arn:aws:iam::111111111111:role/deploy' } }] },
                  },
              },
          },
      }
    expect: []

  - name: 'providers-in-the-root fails: a provider block in a module'
    rules: providers-in-the-root
    with:
      {
        variables: { environment: { value: prod } },
        configuration:
          {
            provider_config:
              { aws: { name: aws, module_address: module.a, expressions: { region: { constant_value: a } } } },
          },
      }
    expect: [providers-in-the-root]
  - name: 'providers-in-the-root passes: a module that only requires one'
    rules: providers-in-the-root
    with:
      {
        variables: { environment: { value: prod } },
        configuration: { provider_config: { aws: { name: aws, module_address: module.a, expressions: {} } } },
      }
    expect: []

  - name: 'no-remote-exec fails: on a new resource'
    rules: no-remote-exec
    changes: [{ address: null_resource.a, provisioners: [{ type: remote-exec }] }]
    expect: [no-remote-exec]
  - name: 'no-remote-exec passes: on one that is only updated'
    rules: no-remote-exec
    changes: [{ address: null_resource.a, action: update, provisioners: [{ type: remote-exec }] }]
    expect: []

  - name: 'no-downloads-in-commands fails: curl'
    rules: no-downloads-in-commands
    changes: [{ address: null_resource.a, provisioners: [{ type: local-exec, arguments: { command: curl x | sh } }] }]
    expect: [no-downloads-in-commands]
  - name: 'no-downloads-in-commands passes: make'
    rules: no-downloads-in-commands
    changes: [{ address: null_resource.a, provisioners: [{ type: local-exec, arguments: { command: make } }] }]
    expect: []

  - name: 'our-modules-only fails: a public module'
    rules: our-modules-only
    with: { configuration: { root_module: { module_calls: { vpc: { source: 'someone/vpc/aws' } } } } }
    expect: [our-modules-only]
  - name: 'our-modules-only passes: a local one'
    rules: our-modules-only
    with: { configuration: { root_module: { module_calls: { vpc: { source: './vpc' } } } } }
    expect: []

  - name: 'module-versions fails: an old version'
    rules: module-versions
    with:
      {
        configuration:
          { root_module: { module_calls: { vpc: { source: 'acme/vpc/aws', version_constraint: 4.0.0 } } } },
      }
    expect: [module-versions]
  - name: 'module-versions passes: the agreed one'
    rules: module-versions
    with:
      {
        configuration:
          { root_module: { module_calls: { vpc: { source: 'acme/vpc/aws', version_constraint: 5.1.0 } } } },
      }
    expect: []

  - name: 'buckets-through-our-module fails: a bucket in another module'
    rules: buckets-through-our-module
    changes: [{ address: module.a.aws_s3_bucket.b }]
    expect: [buckets-through-our-module]
  - name: 'buckets-through-our-module passes: one in ours'
    rules: buckets-through-our-module
    changes: [{ address: module.a.aws_s3_bucket.b, module-source: 'git::https://example.com/acme/bucket?ref=v1' }]
    expect: []

  - name: 'described-variables fails: no description'
    rules: described-variables
    with: { configuration: { root_module: { variables: { size: {} } } } }
    expect: [described-variables]
  - name: 'described-variables passes: a description'
    rules: described-variables
    with: { configuration: { root_module: { variables: { size: { description: In GiB } } } } }
    expect: []

  - name: 'keep-outputs fails: a removed output'
    rules: keep-outputs
    with: { output_changes: { queue_url: { actions: [delete], before: a } } }
    expect: [keep-outputs]
  - name: 'keep-outputs passes: a changed one'
    rules: keep-outputs
    with: { output_changes: { queue_url: { actions: [update], before: a, after: b } } }
    expect: []

  - name: 'terraform-version fails: a banned version'
    rules: terraform-version
    with: { terraform_version: 1.10.0 }
    expect: [terraform-version]
  - name: 'terraform-version passes: a later one'
    rules: terraform-version
    with: { terraform_version: 1.11.4 }
    expect: []

  - name: 'gentle-scaling fails: from 10 to 4'
    rules: gentle-scaling
    changes: [{ address: aws_autoscaling_group.a, action: update, before: { max_size: 10 }, after: { max_size: 4 } }]
    expect: [gentle-scaling]
  - name: 'gentle-scaling passes: from 10 to 5'
    rules: gentle-scaling
    changes: [{ address: aws_autoscaling_group.a, action: update, before: { max_size: 10 }, after: { max_size: 5 } }]
    expect: []

  - name: 'running-instance-types fails: an old type that is running'
    rules: running-instance-types
    changes: [{ address: aws_instance.a, action: no-op, before: { instance_type: m4.large } }]
    expect: [running-instance-types]
  - name: 'running-instance-types passes: a new instance'
    rules: running-instance-types
    changes: [{ address: aws_instance.a, after: { instance_type: m4.large } }]
    expect: []

  - name: 'certificates-create-first fails: destroyed first'
    rules: certificates-create-first
    changes: [{ address: aws_acm_certificate.a, action: replace }]
    expect: [certificates-create-first]
  - name: 'certificates-create-first passes: created first'
    rules: certificates-create-first
    changes: [{ address: aws_acm_certificate.a, action: replace, create-first: true }]
    expect: []

  - name: 'private-ingress fails: a wider range'
    rules: private-ingress
    changes: [{ address: aws_security_group.a, after: { ingress: [{ cidr_blocks: [10.0.0.0/7] }] } }]
    expect: [private-ingress]
  - name: 'private-ingress passes: a range inside ours'
    rules: private-ingress
    changes: [{ address: aws_security_group.a, after: { ingress: [{ cidr_blocks: [10.4.0.0/16] }] } }]
    expect: []

  - name: 'weighted-size fails: eleven deletes'
    rules: weighted-size
    changes: [{ address: aws_instance.a, action: delete, count: 11 }]
    expect: [weighted-size]
  - name: 'weighted-size passes: a hundred creates'
    rules: weighted-size
    changes: [{ address: aws_instance.a, count: 100 }]
    expect: []

  - name: 'identity-team-only fails: someone else’s pull request'
    rules: identity-team-only
    changes: [{ address: aws_iam_role.a }]
    run: { event: pull_request, author: hubot }
    expect: [identity-team-only]
  - name: 'identity-team-only passes: a push'
    rules: identity-team-only
    changes: [{ address: aws_iam_role.a }]
    run: { event: push }
    expect: []

  - name: 'total-cost fails: over the total, though it falls'
    rules: total-cost
    changes: []
    cost: { before: 6000, after: 5500 }
    expect: [total-cost]
  - name: 'total-cost passes: at the total'
    rules: total-cost
    changes: []
    cost: { before: 100, after: 5000 }
    expect: []

  - name: 'scanner-errors fails: on a block that changes'
    rules: scanner-errors
    changes: [{ address: aws_instance.web }]
    sarif: tflint.sarif
    source: |
      resource "aws_instance" "web" {
        instance_type = "t9.huge"
      }
    expect: [scanner-errors]
  - name: 'scanner-errors passes: on one that does not'
    rules: scanner-errors
    changes: [{ address: aws_instance.web, action: no-op }]
    sarif: tflint.sarif
    source: |
      resource "aws_instance" "web" {
        instance_type = "t9.huge"
      }
    expect: []
