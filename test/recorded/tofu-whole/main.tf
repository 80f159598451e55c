resource "terraform_data" "db" {}

resource "terraform_data" "fresh" {}

resource "terraform_data" "none" {
  count = 0
}

resource "terraform_data" "off" {
  lifecycle {
    enabled = false
  }
}
