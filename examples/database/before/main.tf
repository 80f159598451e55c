provider "aws" {
  region = "eu-west-1"
  default_tags {
    tags = { Owner = "payments", Environment = "prod" }
  }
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
  storage_encrypted           = false
}

resource "aws_route53_record" "db" {
  zone_id = aws_route53_zone.main.zone_id
  name    = "db.example.com"
  type    = "CNAME"
  ttl     = 60
  records = [aws_db_instance.main.address]
}

resource "aws_lambda_function" "api" {
  function_name = "payments-api"
  role          = aws_iam_role.api.arn
  package_type  = "Image"
  image_uri     = "123456789012.dkr.ecr.eu-west-1.amazonaws.com/payments-api:1.4.2"
  environment {
    variables = { DB_HOST = aws_route53_record.db.fqdn }
  }
}

resource "aws_ssm_parameter" "endpoint" {
  name           = "/payments/database/endpoint"
  type           = "String"
  insecure_value = aws_db_instance.main.endpoint
}

resource "aws_route53_zone" "main" {
  name = "example.com"
}

resource "aws_iam_role" "api" {
  name = "payments-api"
  assume_role_policy = jsonencode({
    Version   = "2012-10-17"
    Statement = [{ Effect = "Allow", Action = "sts:AssumeRole", Principal = { Service = "lambda.amazonaws.com" } }]
  })
}
