resource "helm_release" "store" {
  name            = "store"
  chart           = "./chart"
  wait            = false
  set_wo          = [{ name = "login", value = "canarynotes" }]
  set_wo_revision = 1
}
