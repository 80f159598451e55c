variable "password" {
  default   = "OLD<p@ss>\"w0rd-1111"
  sensitive = true
}

variable "stage" {
  default   = "production"
  sensitive = true
}

resource "terraform_data" "production" {
  input            = { password = var.password, stage = var.stage, size = 1 }
  triggers_replace = var.password
}

resource "terraform_data" "copy" {
  input = {
    json = jsonencode({ note = nonsensitive(var.password) })
    env  = [{ name = "API_KEY", value = "unmarked-key-1111" }, { name = "MODE", value = "slow" }]
    url  = "postgres://app:url-secret-1111@db.example.com/app"
  }
}

output "password" {
  value     = var.password
  sensitive = true
}
