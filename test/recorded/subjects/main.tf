variable "command" {
  description = "What the job runs"
  default     = "true"
}

variable "pin" {
  default   = "Zq8-planted-4471"
  sensitive = true
}

module "app" {
  source  = "./app"
  command = var.command
}

data "terraform_remote_state" "now" {
  backend = "local"
  config  = { path = "other.json" }
}

data "terraform_remote_state" "later" {
  backend    = "local"
  config     = { path = "other.json" }
  depends_on = [module.app]
}

resource "terraform_data" "old" {
  provisioner "local-exec" {
    command = "true"
  }
}
