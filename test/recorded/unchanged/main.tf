resource "terraform_data" "db" {
  input = "db"
}

check "capacity" {
  assert {
    condition     = terraform_data.db.input == "large"
    error_message = "The database is too small."
  }
}
