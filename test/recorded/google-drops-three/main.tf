resource "google_bigquery_table" "orders" {
  dataset_id = "shop"
  table_id   = "orders"
  schema     = jsonencode([for name in ["id"] : { name = name, type = "STRING" }])
}
