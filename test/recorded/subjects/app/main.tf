variable "command" {}

resource "terraform_data" "job" {
  provisioner "local-exec" {
    command = var.command
  }

  provisioner "local-exec" {
    command = "echo ${var.command}"
  }

  provisioner "local-exec" {
    when    = destroy
    command = "echo bye"
  }
}
