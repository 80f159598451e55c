resource "terraform_data" "database" {
  input = "sales"
}

resource "terraform_data" "archive" {
  input = "invoices"
}

resource "terraform_data" "app" {
  input = "v1"
}
