resource "terraform_data" "db" {
  triggers_replace = 2
  lifecycle {
    prevent_destroy = true
  }
}
