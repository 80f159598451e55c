resource "aws_kms_key" "data" {
  description  = "Payments data"
  multi_region = true # the one-line change
}

resource "aws_db_instance" "main" {
  identifier                  = "payments"
  engine                      = "postgres"
  instance_class              = "db.r6g.large"
  allocated_storage           = 500
  username                    = "payments"
  manage_master_user_password = true
  deletion_protection         = true
  backup_retention_period     = 7
  delete_automated_backups    = false
  final_snapshot_identifier   = "payments-final"
  storage_encrypted           = true
  kms_key_id                  = aws_kms_key.data.arn
}

resource "aws_route53_record" "db" {
  zone_id = aws_route53_zone.main.zone_id
  name    = "db.example.com"
  type    = "CNAME"
  ttl     = 60
  records = [aws_db_instance.main.address]
}

resource "aws_route53_zone" "main" {
  name = "example.com"
}
