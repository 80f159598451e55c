resource "terraform_data" "key" {}

resource "terraform_data" "zone" {
  count = 2
}

resource "terraform_data" "gate" {}

locals {
  key_id   = terraform_data.key.id
  settings = { key = local.key_id, zones = [for zone in terraform_data.zone : zone.id] }
}

resource "terraform_data" "bucket" {
  input = "${local.settings.key}-bucket"
  lifecycle {
    prevent_destroy = true
  }
}

resource "terraform_data" "checked" {
  lifecycle {
    precondition {
      condition     = terraform_data.gate.id != ""
      error_message = "The gate must exist."
    }
  }
}

module "inner" {
  source = "./inner"
  count  = 1
  key    = local.key_id
}

resource "terraform_data" "splat" {
  input = module.inner[*].id
}

resource "terraform_data" "after" {
  depends_on = [module.inner]
}
