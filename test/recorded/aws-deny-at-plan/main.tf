provider "aws" {
  s3_use_path_style = true
}

resource "aws_s3_bucket" "invoices" {
  bucket = "invoices"
  tags   = { Owner = "billing" }
}

data "aws_iam_policy_document" "invoices" {
  statement {
    effect    = "Deny"
    actions   = ["s3:DeleteBucketPolicy"]
    resources = [aws_s3_bucket.invoices.arn]
    principals {
      type        = "AWS"
      identifiers = ["arn:aws:iam::111122223333:root"]
    }
  }
}

resource "aws_s3_bucket_policy" "invoices" {
  bucket = aws_s3_bucket.invoices.id
  policy = data.aws_iam_policy_document.invoices.json
}
