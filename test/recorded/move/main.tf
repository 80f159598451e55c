resource "terraform_data" "db" {
  input = "db"
}

moved {
  from = terraform_data.prod_db
  to   = terraform_data.db
}

resource "terraform_data" "cache" {
  triggers_replace = 2
}

moved {
  from = terraform_data.prod_cache
  to   = terraform_data.cache
}

resource "terraform_data" "orders_v2" {
  input = { name = "orders" }
}

resource "terraform_data" "adopted" {}

import {
  to = terraform_data.adopted
  id = "existing"
}
