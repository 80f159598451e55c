removed {
  from = terraform_data.archive
  lifecycle {
    destroy = false
  }
}
