variable "key" {}

locals {
  text = <<-TEXT
    key ${var.key}
  TEXT
}

resource "terraform_data" "object" {
  input = local.text
}

resource "terraform_data" "side" {}

output "id" {
  value = terraform_data.object.id
}
