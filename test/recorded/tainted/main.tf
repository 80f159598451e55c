resource "terraform_data" "server" {
  for_each = toset(["a"])
}

resource "terraform_data" "database" {
  triggers_replace = terraform_data.server["a"].id
}
