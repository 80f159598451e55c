variable "cidr" {}

resource "terraform_data" "vpc" {
  input            = "main"
  triggers_replace = var.cidr
}

resource "terraform_data" "subnet" {
  for_each         = toset(["a", "b"])
  triggers_replace = terraform_data.vpc.id
}

output "subnet_ids" {
  value = [for subnet in terraform_data.subnet : subnet.id]
}
