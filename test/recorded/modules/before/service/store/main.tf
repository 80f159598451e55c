variable "revision" {}

resource "terraform_data" "disk" {
  triggers_replace = var.revision
}

output "id" {
  value = terraform_data.disk.id
}
