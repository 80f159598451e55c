resource "terraform_data" "network" {
  input = "10.0.0.0/16"
}

resource "terraform_data" "server" {
  count = 2
  input = { network = terraform_data.network.id, name = "web-${count.index}" }
}

resource "terraform_data" "user" {
  for_each = toset(["a.b", "quote\"]", "pipe|`tick`", "line\nbreak", "$${dollar}", "@octocat", "##[error]x"])
  input    = terraform_data.server[0].id
}

output "network" {
  value = terraform_data.network.id
}
