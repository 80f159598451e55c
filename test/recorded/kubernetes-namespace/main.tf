resource "kubernetes_namespace_v1" "app" {
  metadata {
    name = "retail"
  }
}

resource "kubernetes_secret_v1" "db" {
  metadata {
    name      = "db"
    namespace = kubernetes_namespace_v1.app.metadata[0].name
  }
  data = { username = "shop", password = "Canary7kube" }
}
