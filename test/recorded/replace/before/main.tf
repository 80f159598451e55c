resource "terraform_data" "db" {
  triggers_replace = "15"
}

resource "terraform_data" "app" {
  input = terraform_data.db.id
}

resource "terraform_data" "dns" {
  input = terraform_data.app.output
}

resource "terraform_data" "certificate" {
  triggers_replace = "a"
}

resource "terraform_data" "worker" {}

resource "terraform_data" "requested" {}

resource "terraform_data" "old" {
  input = terraform_data.db.id
}

resource "terraform_data" "settings" {
  input = {
    size   = 1
    big    = 9007199254740992
    zones  = ["a", "b", "c"]
    script = "one\ntwo\nthree\n"
    policy = jsonencode({ Statement = [{ Sid = "Read", Action = ["s3:Get"] }, { Sid = "Other", Action = ["sqs:Send"] }] })
  }
}
