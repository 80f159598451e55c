policy: exposure
tests:
  - name: public buckets fail
    changes:
      - { address: aws_s3_bucket_acl.a, after: { acl: public-read } }
      - { address: google_storage_bucket_iam_member.b, after: { member: allUsers } }
      - {
          address: google_storage_bucket_iam_binding.c,
          after: { members: ['group:a@example.com', allAuthenticatedUsers] },
        }
      - { address: azurerm_storage_container.d, after: { container_access_type: blob } }
      - {
          address: aws_s3_bucket_policy.e,
          after: { policy: '{"Statement":[{"Effect":"Allow","Principal":{"AWS":["*"]}}]}' },
        }
      - { address: aws_s3_bucket_policy.f, after: { policy: '{"Statement":{"Effect":"Allow","Principal":"*"}}' } }
    expect: [public-bucket, public-bucket, public-bucket, public-bucket, public-bucket-policy, public-bucket-policy]
  - name: private ones pass
    changes:
      - { address: aws_s3_bucket.a, unknown: acl }
      - { address: aws_s3_bucket_acl.a, after: { acl: private }, unknown: access_control_policy }
      - { address: google_storage_bucket_iam_member.b, after: { member: 'group:all@example.com' } }
      - { address: azurerm_storage_container.d, after: { container_access_type: private } }
      - {
          address: aws_s3_bucket_policy.e,
          after:
            {
              policy: '{"Statement":[{"Effect":"Deny","Principal":"*"},{"Effect":"Allow","Principal":{"AWS":"arn"}}]}',
            },
        }
      - {
          address: aws_s3_bucket_policy.f,
          after: { policy: '{"Statement":[{"Effect":"Allow","Principal":"*","Condition":{"a":"b"}}]}' },
        }
    expect: []

  - name: public databases fail
    rules: public-database
    changes:
      - { address: aws_db_instance.a, after: { publicly_accessible: true } }
      - {
          address: google_sql_database_instance.b,
          after: { settings: [{ ip_configuration: [{ authorized_networks: [{ value: 0.0.0.0/0 }] }] }] },
        }
      - {
          address: azurerm_mssql_firewall_rule.c,
          after: { start_ip_address: 0.0.0.0, end_ip_address: 255.255.255.255 },
        }
    expect: [public-database, public-database, public-database]
  - name: private ones pass
    rules: public-database
    changes:
      - { address: aws_db_instance.a, after: { publicly_accessible: false } }
      - { address: google_sql_database_instance.b, after: { settings: [{}] }, unknown: 'settings[0].ip_configuration' }
      - { address: azurerm_mssql_firewall_rule.c, after: { start_ip_address: 0.0.0.0, end_ip_address: 0.0.0.0 } }
    expect: []

  - name: admin ports open to the world fail
    changes:
      - {
          address: aws_security_group.a,
          after: { ingress: [{ protocol: tcp, from_port: 20, to_port: 25, cidr_blocks: [0.0.0.0/0] }] },
        }
      - { address: aws_vpc_security_group_ingress_rule.b, after: { ip_protocol: '-1', cidr_ipv6: '::/0' } }
      - {
          address: google_compute_firewall.c,
          after: { source_ranges: [0.0.0.0/0], allow: [{ protocol: tcp, ports: [3000-4000] }] },
        }
      - address: azurerm_network_security_rule.d
        after:
          {
            direction: Inbound,
            access: Allow,
            protocol: Tcp,
            source_address_prefix: Internet,
            destination_port_range: '*',
          }
    expect: [open-admin-ports, open-admin-ports, open-admin-ports, open-admin-ports]
  - name: SSH from inside beside HTTPS from anywhere passes, as do egress and deny rules
    changes:
      - address: aws_security_group.a
        after:
          ingress:
            - { protocol: tcp, from_port: 22, to_port: 22, cidr_blocks: [10.0.0.0/8] }
            - { protocol: tcp, from_port: 443, to_port: 443, cidr_blocks: [0.0.0.0/0] }
      - { address: aws_security_group.b, unknown: ingress }
      - { address: aws_security_group_rule.c, after: { type: egress, protocol: '-1', cidr_blocks: [0.0.0.0/0] } }
      - {
          address: google_compute_firewall.d,
          after: { source_ranges: [0.0.0.0/0], allow: [{ protocol: icmp }, { protocol: tcp, ports: ['2222'] }] },
        }
      - address: azurerm_network_security_rule.e
        after:
          { direction: Inbound, access: Deny, protocol: '*', source_address_prefix: '*', destination_port_range: '22' }
    expect: []

  - name: unencrypted storage fails
    changes:
      - { address: aws_ebs_volume.a, after: { encrypted: false } }
      - { address: aws_db_instance.b, after: { storage_encrypted: null } }
      - { address: azurerm_mssql_database.c, after: { transparent_data_encryption_enabled: false } }
    expect: [unencrypted-storage, unencrypted-storage, unencrypted-storage]
  - name: encrypted storage and copies of it pass
    changes:
      - { address: aws_ebs_volume.a, after: { encrypted: true } }
      - { address: aws_db_instance.b, after: { storage_encrypted: null, replicate_source_db: main } }
      - { address: aws_db_instance.d, after: { restore_to_point_in_time: [{ use_latest_restorable_time: true }] } }
      - { address: azurerm_mssql_database.c, after: { name: older-provider } }
    expect: []
