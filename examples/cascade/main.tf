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
  storage_encrypted           = true
  kms_key_id                  = aws_kms_key.data.arn
}

resource "aws_route53_record" "db" {
  zone_id = "Z0000000EXAMPLE"
  name    = "db.example.com"
  type    = "CNAME"
  ttl     = 60
  records = [aws_db_instance.main.address]
}
