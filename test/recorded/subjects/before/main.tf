resource "terraform_data" "old" {
  provisioner "local-exec" {
    command = "true"
  }
}

output "gone" {
  value = "a"
}
