resource "terraform_data" "first" {
  triggers_replace = 1
}

resource "terraform_data" "second" {
  input = terraform_data.first.id
}
