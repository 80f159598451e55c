resource "terraform_data" "prod_db" {
  input = "db"
}

resource "terraform_data" "prod_cache" {
  triggers_replace = 1
}

resource "terraform_data" "reader" {
  input = terraform_data.prod_cache.id
}

resource "terraform_data" "orders" {
  input = { name = "orders" }
}
