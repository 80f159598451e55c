resource "terraform_data" "database" {
  input = "orders"
}

resource "terraform_data" "replica" {
  count            = 2
  triggers_replace = terraform_data.database.id
}
