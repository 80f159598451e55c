policy: state-backend
tests:
  - name: a sound backend on each cloud passes
    changes:
      - &bucket {
          address: aws_s3_bucket.state,
          after: { bucket: state },
          unknown: [versioning, server_side_encryption_configuration],
        }
      - address: aws_s3_bucket_versioning.state
        after: { versioning_configuration: [{ status: Enabled }] }
        references: &state { bucket: aws_s3_bucket.state.id }
      - { address: aws_s3_bucket_server_side_encryption_configuration.state, references: *state }
      - address: aws_s3_bucket_public_access_block.state
        after:
          {
            bucket: state,
            block_public_acls: true,
            block_public_policy: true,
            ignore_public_acls: true,
            restrict_public_buckets: true,
          }
      - { address: aws_kms_key.state, after: { enable_key_rotation: true } }
      - { address: aws_dynamodb_table.lock, after: { hash_key: LockID, deletion_protection_enabled: true } }
      - { address: aws_dynamodb_table.other, after: { hash_key: id, deletion_protection_enabled: false } }
      - {
          address: google_storage_bucket.state,
          after: { versioning: [{ enabled: true }], public_access_prevention: enforced },
        }
      - {
          address: azurerm_storage_account.state,
          after: { blob_properties: [{ versioning_enabled: true }], allow_nested_items_to_be_public: false },
        }
    expect: []
  - name: a bare backend fails every rule on its settings
    changes:
      - *bucket
      - { address: aws_kms_key.state, after: { enable_key_rotation: false } }
      - { address: aws_dynamodb_table.lock, after: { hash_key: LockID, deletion_protection_enabled: false } }
      - { address: google_storage_bucket.state, unknown: [versioning, public_access_prevention] }
    expect:
      [
        state-bucket-versioned,
        state-bucket-encrypted,
        state-bucket-private,
        state-key-rotates,
        state-lock-protected,
        state-versioning-on,
        state-storage-private,
      ]
  - name: another bucket's versioning does not count
    rules: state-bucket-versioned
    changes:
      - *bucket
      - { address: aws_s3_bucket.other }
      - address: aws_s3_bucket_versioning.other
        after: { versioning_configuration: [{ status: Enabled }] }
        references: { bucket: aws_s3_bucket.other.id }
    expect: [{ rule: state-bucket-versioned, address: aws_s3_bucket.state }]
  - name: the backend is not destroyed
    changes:
      [
        { address: aws_s3_bucket.state, action: delete },
        { address: aws_dynamodb_table.lock, action: delete, before: { hash_key: LockID } },
      ]
    expect: [state-protected, state-protected]
