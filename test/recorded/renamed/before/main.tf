module "shop" {
  source   = "./service"
  for_each = toset(["eu", "us"])
}

resource "terraform_data" "queue" {
  for_each = toset(["in", "out"])
  input    = each.key
}

resource "terraform_data" "cache" {
  input = "sessions"
}
