# For the configuration that creates the state backend. It takes every bucket, key and lock table there to be the
# backend's; narrow a rule with `except`, for instance for a bucket of access logs.
version: 1

rules:
  state-protected:
    check: protect
    description: The state bucket, its key and its lock table are not destroyed, replaced or forgotten.
    match:
      - type:
          [
            aws_s3_bucket,
            aws_kms_key,
            google_storage_bucket,
            google_kms_crypto_key,
            azurerm_storage_account,
            azurerm_storage_container,
          ]
      - &lock-table { type: aws_dynamodb_table, where: { hash_key: LockID } }
    approval: true

  state-bucket-versioned:
    check: related
    description: An S3 state bucket keeps old versions of the state.
    scope: all
    match: { type: aws_s3_bucket }
    # Version 3 of the provider has this setting on the bucket. Later ones only mirror it there.
    except:
      where:
        versioning: { configured: true }
        versioning[0].enabled: true
    to:
      type: aws_s3_bucket_versioning
      where: { 'versioning_configuration[0].status': Enabled }
    message: The bucket is not versioned, so an overwritten state cannot be restored.
    fix: Add an `aws_s3_bucket_versioning` with `status = "Enabled"`.
    approval: true

  state-versioning-on:
    check: attributes
    description: Versioning is not suspended on S3, and is on for Google and Azure state storage.
    scope: all
    match: { type: [aws_s3_bucket_versioning, google_storage_bucket, azurerm_storage_account] }
    require:
      any:
        - versioning_configuration[0].status: Enabled
        - { versioning: { configured: true }, 'versioning[0].enabled': true }
        - { blob_properties: { configured: true }, 'blob_properties[0].versioning_enabled': true }
    message: Versioning is off, so an overwritten state cannot be restored.
    fix: Turn versioning on.
    approval: true

  state-bucket-encrypted:
    check: related
    description: An S3 state bucket says how it is encrypted.
    scope: all
    match: { type: aws_s3_bucket }
    except:
      where: { server_side_encryption_configuration: { configured: true } }
    to: { type: aws_s3_bucket_server_side_encryption_configuration }
    message: The bucket has no encryption configuration, and the state holds secrets.
    fix: Add an `aws_s3_bucket_server_side_encryption_configuration`.
    approval: true

  state-bucket-private:
    check: related
    description: An S3 state bucket blocks all public access.
    scope: all
    match: { type: aws_s3_bucket }
    to:
      type: aws_s3_bucket_public_access_block
      where:
        { block_public_acls: true, block_public_policy: true, ignore_public_acls: true, restrict_public_buckets: true }
    message: The bucket does not block all public access, and the state holds secrets.
    fix: Add an `aws_s3_bucket_public_access_block` with all four settings on.
    approval: true

  state-storage-private:
    check: attributes
    description: Google and Azure state storage cannot be made public.
    scope: all
    match: { type: [google_storage_bucket, azurerm_storage_account] }
    require:
      any:
        - public_access_prevention: { configured: true, equals: enforced }
        - allow_nested_items_to_be_public: false
    message: It can be made public, and the state holds secrets.
    fix: Set `public_access_prevention = "enforced"` on Google, or `allow_nested_items_to_be_public = false` on Azure.
    approval: true

  state-key-rotates:
    check: attributes
    description: The state's key rotates.
    scope: all
    match: { type: [aws_kms_key, google_kms_crypto_key] }
    require:
      any:
        - enable_key_rotation: true
        - rotation_period: { exists: true }
    message: The key does not rotate.
    fix: Set `enable_key_rotation = true` on AWS, or a `rotation_period` on Google.
    approval: true

  state-lock-protected:
    check: deletion-protection
    description: The lock table has its deletion guard on.
    scope: all
    match: *lock-table
    approval: true
