provider "aws" {
  s3_use_path_style = true
}

variable "unused" {
  default = "x"
}

data "aws_iam_policy_document" "admin" {
  statement {
    actions   = ["*"]
    resources = ["*"]
  }
}

resource "aws_iam_policy" "admin" {
  name   = "admin"
  policy = data.aws_iam_policy_document.admin.json
}

module "public" {
  source = "../../modules/bucket"
  name   = "prod-public"
  acl    = "public-read"
}

module "private" {
  source = "../../modules/bucket"
  name   = "prod-private"
  acl    = "private"
}

resource "aws_sqs_queue" "jobs" {
  name = "${local.name}"
}

locals {
  name = "jobs"
}
