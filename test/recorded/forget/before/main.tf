resource "terraform_data" "archive" {
  input = "archive"
}
