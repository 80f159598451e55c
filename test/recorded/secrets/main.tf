variable "password" {
  default   = "NEW<p@ss>\"w0rd-2222"
  sensitive = true
}

variable "stage" {
  default   = "production"
  sensitive = true
}

resource "terraform_data" "production" {
  input            = { password = var.password, stage = var.stage, size = 2 }
  triggers_replace = var.password
}

resource "terraform_data" "copy" {
  input = {
    json = jsonencode({ note = nonsensitive(var.password) })
    env  = [{ name = "API_KEY", value = "unmarked-key-2222" }, { name = "MODE", value = "fast" }]
    url  = "postgres://app:url-secret-2222@db.example.com/app"
  }
}

output "password" {
  value     = var.password
  sensitive = true
}
