variable "group" {}

resource "terraform_data" "database" {
  triggers_replace = "group-${var.group}"
}
