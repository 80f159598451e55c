module "store" {
  source   = "./service"
  for_each = toset(["eu", "us"])
}

resource "terraform_data" "topic" {
  for_each = toset(["in", "out"])
  input    = each.key
}

resource "terraform_data" "sessions" {
  input = "sessions"
}
