resource "terraform_data" "vpc" {
  triggers_replace = "10.1.0.0/16"
}

output "vpc_id" {
  value = terraform_data.vpc.id
}
