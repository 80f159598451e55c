resource "terraform_data" "db" {
  triggers_replace = "16"
}

resource "terraform_data" "app" {
  input = terraform_data.db.id
}

resource "terraform_data" "dns" {
  input = terraform_data.app.output
}

resource "terraform_data" "certificate" {
  triggers_replace = "b"
  lifecycle {
    create_before_destroy = true
  }
}

resource "terraform_data" "worker" {
  lifecycle {
    replace_triggered_by = [terraform_data.certificate]
  }
}

resource "terraform_data" "requested" {}

resource "terraform_data" "settings" {
  input = {
    size   = 2
    big    = 9007199254740993
    zones  = ["a", "c", "d"]
    script = "one\n2\nthree\n"
    policy = jsonencode({ Statement = [{ Sid = "Other", Action = ["sqs:Send"] }, { Sid = "Read", Action = ["s3:Get", "s3:Put"] }] })
  }
}
