resource "terraform_data" "first" {
  triggers_replace = 2
}

resource "terraform_data" "second" {
  input = terraform_data.first.id
}
