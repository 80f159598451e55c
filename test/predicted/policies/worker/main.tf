variable "name" {
  type = string
}

variable "grants" {
  type = list(object({ actions = list(string), resources = list(string), effect = optional(string, "Allow") }))
}

resource "aws_cloudwatch_log_group" "this" {
  name = var.name
}

resource "aws_iam_role" "this" {
  name = var.name
  assume_role_policy = jsonencode({
    Version   = "2012-10-17"
    Statement = [{ Effect = "Allow", Principal = { Service = "lambda.amazonaws.com" }, Action = "sts:AssumeRole" }]
  })

  inline_policy {
    name   = "logs"
    policy = <<-POLICY
      {
        "Version": "2012-10-17",
        "Statement": [{ "Effect": "Allow", "Action": "logs:PutLogEvents", "Resource": "${aws_cloudwatch_log_group.this.arn}:*" }]
      }
    POLICY
  }
}

data "aws_iam_policy_document" "base" {
  statement {
    sid       = "Own"
    actions   = ["logs:*"]
    resources = [aws_cloudwatch_log_group.this.arn]
  }
}

data "aws_iam_policy_document" "all" {
  source_policy_documents = compact([data.aws_iam_policy_document.base.json, ""])

  statement {
    sid       = "Own"
    actions   = ["logs:DescribeLogStreams"]
    resources = [aws_cloudwatch_log_group.this.arn]

    condition {
      test     = "StringLike"
      variable = "aws:userid"
      values   = ["&{aws:userid}", "${aws_iam_role.this.unique_id}:*"]
    }
  }

  dynamic "statement" {
    for_each = var.grants
    iterator = grant
    content {
      effect    = grant.value.effect
      actions   = grant.value.actions
      resources = grant.value.resources
    }
  }
}

resource "aws_iam_policy" "this" {
  name   = var.name
  policy = data.aws_iam_policy_document.all.json
}

output "role_arn" {
  value = aws_iam_role.this.arn
}
