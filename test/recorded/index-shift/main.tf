locals {
  names = ["a", "c", "d"]
}

resource "terraform_data" "queue" {
  count            = length(local.names)
  triggers_replace = local.names[count.index]
}

resource "terraform_data" "upgraded" {
  count            = length(local.names)
  triggers_replace = "v2"
}
