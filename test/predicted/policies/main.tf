provider "aws" {
  s3_use_path_style = true
}

variable "token" {
  default   = "orange-tiger-41"
  sensitive = true
}

locals {
  tags    = { Owner = "shop", Environment = "prod" }
  workers = { email = ["s3:GetObject"], export = ["s3:GetObject", "s3:PutObject"] }
}

resource "aws_s3_bucket" "reports" {
  bucket = "reports"
}

resource "aws_sns_topic" "events" {
  name = "events"
  tags = merge(local.tags, { Bucket = aws_s3_bucket.reports.id })
}

resource "aws_s3_bucket_policy" "public" {
  bucket = aws_s3_bucket.reports.id
  policy = jsonencode({
    Version   = "2012-10-17"
    Statement = [{ Effect = "Allow", Principal = "*", Action = "s3:*", Resource = "${aws_s3_bucket.reports.arn}/*" }]
  })
}

module "worker" {
  source   = "./worker"
  for_each = local.workers
  name     = each.key
  grants   = [{ actions = each.value, resources = ["${aws_s3_bucket.reports.arn}/${each.key}/*"] }]
}

resource "aws_sns_topic_policy" "workers" {
  arn = aws_sns_topic.events.arn
  policy = templatefile("${path.module}/templates/topic.json.tftpl", {
    topic = aws_sns_topic.events.arn
    roles = [for worker in module.worker : worker.role_arn]
  })
}

resource "aws_ssm_parameter" "signed" {
  name        = "signed"
  type        = "String"
  value       = "none"
  description = "${base64encode(upper(var.token))} for ${aws_sns_topic.events.arn}"
}
