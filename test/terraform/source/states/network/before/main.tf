resource "terraform_data" "vpc" {
  triggers_replace = "10.0.0.0/16"
}

output "vpc_id" {
  value = terraform_data.vpc.id
}

output "zone" {
  value = "a"
}

output "legacy" {
  value = "b"
}
