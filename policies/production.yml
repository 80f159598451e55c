# For states that people depend on: `recommended`, stricter, with rules on hygiene.
version: 1
extends: [recommended]

rules:
  unprotected-database: { severity: error, approval: true }
  destroy-hazards: { severity: error, approval: true }
  possible-loss: { severity: error, approval: true }
  breaks-other-states: { severity: error, approval: true }
  public-access: { severity: error, on-unknown: error, approval: true }
  admin-access: { severity: error, on-unknown: error, outside-policies: warning, approval: true }
  deleted-root: { severity: error, approval: true }
  index-shift: { severity: error, approval: true }
  partial-plan: { severity: error, approval: true }
  hardcoded-secrets: { severity: error, approval: true }

  unknown-provider: { seems-to-hold-data: false }
  unknown-provider-data:
    check: unknown-provider
    description: On a provider that the catalog does not know, nothing that seems to hold data is destroyed.
    seems-to-hold-data: true
    approval: true

  required-tags:
    check: tags
    description: Whatever can be tagged has `Owner`, `Service`, `Environment` and `ManagedBy`.
    tags: { Owner: true, Service: true, Environment: true, ManagedBy: true }
    approval: true

  pinned-modules:
    check: pinned-modules
    description: Registry modules have a version, and git modules a tag or a commit.
    approval: true

  pinned-providers:
    check: pinned-providers
    description: Every provider has a version constraint with an upper bound.
    approval: true

  cloud-side-protection:
    check: deletion-protection
    description: Where a type has a guard in Terraform and another in the cloud, as Cloud SQL does, both are on.
    require: both
    except:
      where: { master_instance_name: { configured: true } }
    approval: true

  backups-share-state:
    check: together
    description: Backups are not managed in the same state as the database that they protect.
    severity: warning
    match: { class: database }
    # Vaults and database snapshots. Snapshots of disks and file shares protect no database.
    with:
      class: backup
      type:
        [
          '*_vault',
          '*_db_*',
          '*_cluster_snapshot*',
          '*_redshiftserverless_*',
          '*_memorydb_*',
          '*_alloydb_*',
          '*sql*',
          '*_database_*',
        ]
    fix: Move the backups to a state, and best an account, of their own, so that one destroy cannot take both.

  empty-state:
    check: state-size
    description: Stateful resources are not created from an empty state, which is how a lost state or the wrong workspace looks.
    severity: warning
    match:
      action: create
      class:
        [
          backup,
          cluster,
          container-of-resources,
          database,
          dns,
          identity,
          key,
          network,
          queue,
          registry,
          secret,
          storage,
        ]
    min: 1

  state-size:
    check: state-size
    description: One state holds at most 500 resources.
    severity: warning
    scope: all
    max: 500

  failed-checks:
    check: failed-checks
    description: Terraform's own `check` blocks pass.
    severity: warning

  action-invocations:
    check: action-invocations
    description: Provider actions, whose effects a plan does not show, are pointed out.
    severity: warning

  prevent-destroy:
    check: prevent-destroy
    description: Databases and buckets have `prevent_destroy`.
    severity: warning
    match:
      - class: database
      - { class: storage, type: ['*_bucket', azurerm_storage_account, azurerm_storage_container] }
    except:
      - type: aws_dynamodb_table_replica
      - where:
          any:
            - view: { configured: true }
            - materialized_view: { configured: true }
            - replicate_source_db: { configured: true }
            - master_instance_name: { configured: true }

  remote-backend:
    check: remote-backend
    description: The state is remote, and an S3 backend has locking and encryption.
    approval: true
