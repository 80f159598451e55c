resource "terraform_data" "network" {
  triggers_replace = 2
}

resource "terraform_data" "unrelated" {}

module "names" {
  source = "./passthrough"
  value  = terraform_data.network.id
}

module "service" {
  source   = "./service"
  for_each = { "a.x" = 2, b = 1 }
  network  = module.names.value
  revision = each.value
}

resource "terraform_data" "dashboard" {
  input = module.service["b"].label
}

module "late" {
  source     = "./service/store"
  revision   = 1
  depends_on = [terraform_data.unrelated]
}
