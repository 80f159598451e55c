resource "terraform_data" "db" {
  triggers_replace = 1
  lifecycle {
    prevent_destroy = true
  }
}
