variable "network" {}
variable "revision" {}

module "store" {
  source   = "./store"
  revision = var.revision
}

resource "terraform_data" "app" {
  count = 2
  input = [var.network, module.store.id]
}

resource "terraform_data" "label" {}

output "label" {
  value = terraform_data.label.id
}
