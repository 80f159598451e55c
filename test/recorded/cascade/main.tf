module "network" {
  source = "./network"
  cidr   = "10.1.0.0/16"
}

locals {
  subnets = module.network.subnet_ids
}

resource "terraform_data" "group" {
  triggers_replace = local.subnets
}

module "store" {
  source = "./store"
  group  = terraform_data.group.id
}

resource "terraform_data" "hashed" {
  triggers_replace = sha1(terraform_data.group.id)
}

# An update that replaces others: through a trigger, a computed value and a known one.
resource "terraform_data" "release" {
  input = "v2"
}

resource "terraform_data" "triggered" {
  lifecycle {
    replace_triggered_by = [terraform_data.release]
  }
}

resource "terraform_data" "computed" {
  triggers_replace = terraform_data.release.output
}

resource "terraform_data" "copied" {
  triggers_replace = terraform_data.release.input
}

# Only one instance is replaced, and only its own follower.
resource "terraform_data" "disk" {
  count            = 2
  triggers_replace = ["small", "v2"][count.index]
}

resource "terraform_data" "mount" {
  count            = 2
  triggers_replace = terraform_data.disk[count.index].id
}

# None of these has one cause in the plan.
resource "terraform_data" "both" {
  triggers_replace = [terraform_data.group.id, terraform_data.release.output]
}

resource "terraform_data" "clock" {
  input            = terraform_data.group.id
  triggers_replace = timestamp()
}

resource "terraform_data" "repointed" {
  triggers_replace = terraform_data.group.id # was a constant
}

resource "terraform_data" "edited" {
  triggers_replace = { group = terraform_data.group.id, engine = "new" }
}

resource "terraform_data" "stamped" {
  triggers_replace = "${terraform_data.group.id}-${timestamp()}"
}
