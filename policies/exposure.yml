# The few misconfigurations behind most leaks, on AWS, Google Cloud and Azure.
version: 1

rules:
  public-bucket:
    check: attributes
    description: No bucket or container is open to everyone through an ACL, a grant or an access level.
    match:
      type:
        [
          aws_s3_bucket,
          aws_s3_bucket_acl,
          google_storage_*_iam_*,
          google_storage_*_acl,
          google_storage_*_access_control,
          azurerm_storage_container,
        ]
    forbid:
      any:
        # `configured` leaves out an ACL that the provider merely computes.
        - acl: { configured: true, in: [public-read, public-read-write, authenticated-read] }
        - access_control_policy: { configured: true }
          access_control_policy[*].grant[*].grantee[*].uri: { configured: true, contains: /groups/global/ }
        - member: &everyone { in: [allUsers, allAuthenticatedUsers] }
        - members[*]: *everyone
        - entity: *everyone
        - policy_data: { contains: '"allUsers"' }
        - policy_data: { contains: '"allAuthenticatedUsers"' }
        - predefined_acl: { in: [publicRead, publicReadWrite, publicread, publicreadwrite] }
        - role_entity[*]: { configured: true, contains: ':all' }
        - container_access_type: { in: [blob, container] }
    fix: Make it private, and serve public files through a CDN.
    approval: true

  public-bucket-policy:
    check: attributes
    description: No S3 bucket policy allows everyone without a condition.
    match: { type: [aws_s3_bucket_policy, aws_s3_bucket], where: { policy: { configured: true } } }
    # A policy that names a new bucket's ARN is unknown as a whole, as most are at first.
    on-unknown: ignore
    forbid:
      policy.Statement:
        some:
          Effect: Allow
          Condition: { exists: false }
          any: [Principal: '*', Principal.AWS: '*', 'Principal.AWS[*]': '*']
    message: The policy allows everyone, with no condition.
    fix: Name the principals, or add a condition.
    approval: true

  public-database:
    check: attributes
    description: No database can be reached from the whole internet.
    match:
      type:
        - aws_db_instance
        - aws_rds_cluster_instance
        - aws_redshift_cluster
        - aws_redshiftserverless_workgroup
        - aws_lightsail_database
        - google_sql_database_instance
        - azurerm_*sql*_firewall_rule
        - azurerm_mariadb_firewall_rule
    forbid:
      any:
        - publicly_accessible: { configured: true, equals: true }
        - settings[*].ip_configuration[*].authorized_networks[*].value: { configured: true, equals: 0.0.0.0/0 }
        - { start_ip_address: 0.0.0.0, end_ip_address: 255.255.255.255 }
    fix: Keep it on a private network, or allow only the addresses that need it.
    approval: true

  open-admin-ports:
    check: attributes
    description: SSH (22) and RDP (3389) are not open to the whole internet.
    match:
      - type: [aws_security_group, aws_default_security_group, aws_vpc_security_group_ingress_rule]
      - { type: aws_security_group_rule, where: { type: ingress } }
      - type: [azurerm_network_security_group, azurerm_network_security_rule]
      - { type: google_compute_firewall, where: { disabled: { not: true } } }
    forbid:
      any:
        - &aws
          all:
            - any:
                - cidr_blocks[*]: 0.0.0.0/0
                - ipv6_cidr_blocks[*]: '::/0'
                - cidr_ipv4: 0.0.0.0/0
                - cidr_ipv6: '::/0'
            - any:
                - protocol: &every-protocol { in: ['-1', all] }
                - ip_protocol: *every-protocol
                - all:
                    - any: [protocol: &tcp { in: [tcp, TCP, '6'] }, ip_protocol: *tcp]
                    - any:
                        - { from_port: { max: 22 }, to_port: { min: 22 } }
                        - { from_port: { max: 3389 }, to_port: { min: 3389 } }
        - ingress: { configured: true, some: *aws }
        - source_ranges[*]: { in: [0.0.0.0/0, '::/0'] }
          allow:
            some:
              protocol: { in: [tcp, TCP, '6', all] }
              any:
                - ports: { exists: false }
                - ports[*]: &admin-ports { spans: [22, 3389] }
        - &azure
          direction: Inbound
          access: Allow
          protocol: { in: [Tcp, '*'] }
          all:
            - any:
                - source_address_prefix: &internet { matches: '^(?i:\*|internet|any|0\.0\.0\.0(/0)?|::/0)$' }
                - source_address_prefixes[*]: *internet
            - any:
                - destination_port_range: *admin-ports
                - destination_port_ranges[*]: *admin-ports
        - security_rule: { configured: true, some: *azure }
    message: It opens SSH (22) or RDP (3389) to the whole internet.
    fix: Allow only known addresses, or use a bastion or the cloud's session manager.
    approval: true

  unencrypted-storage:
    check: attributes
    description: Disks, file systems and databases are encrypted at rest. Google and Azure always encrypt, bar the setting named here.
    match:
      - type:
          [
            aws_ebs_volume,
            aws_efs_file_system,
            aws_db_instance,
            aws_rds_cluster,
            aws_docdb_cluster,
            aws_neptune_cluster,
            aws_redshift_cluster,
          ]
      # Older providers lack the attribute, and always encrypt.
      - { type: azurerm_mssql_database, where: { transparent_data_encryption_enabled: { configured: true } } }
    # These inherit their encryption.
    except:
      where:
        any:
          - replicate_source_db: { configured: true }
          - snapshot_identifier: { configured: true }
          - restore_to_point_in_time: { configured: true }
          - snapshot_id: { configured: true }
          - global_cluster_identifier: { configured: true }
          - engine_mode: serverless
    require:
      any:
        - encrypted: true
        - storage_encrypted: true
        - transparent_data_encryption_enabled: true
    message: It is not encrypted at rest.
    fix: Set `encrypted` or `storage_encrypted` to `true`; on Azure SQL, `transparent_data_encryption_enabled`.
    approval: true
