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
  storage_encrypted           = true # the one-line change
}

resource "aws_route53_record" "db" {
  zone_id = "Z0000000EXAMPLE"
  name    = "db.example.com"
  type    = "CNAME"
  ttl     = 60
  records = [aws_db_instance.main.address]
}

resource "aws_lambda_function" "api" {
  function_name = "payments-api"
  role          = "arn:aws:iam::123456789012:role/payments-api"
  package_type  = "Image"
  image_uri     = "example.com/payments-api:1.4.2"
  environment {
    variables = { DB_HOST = aws_route53_record.db.fqdn }
  }
}

resource "aws_cloudwatch_metric_alarm" "cpu" {
  alarm_name          = "payments-db-cpu"
  namespace           = "AWS/RDS"
  metric_name         = "CPUUtilization"
  statistic           = "Average"
  period              = 300
  evaluation_periods  = 2
  comparison_operator = "GreaterThanThreshold"
  threshold           = 80
  dimensions          = { DBInstanceIdentifier = aws_db_instance.main.identifier }
}
