provider "aws" {
  s3_use_path_style = true
}

# This root has nothing that a scanner should report. It is long enough to have
# a block on the lines where the other root has its faults.
module "private" {
  source = "../../modules/bucket"

  name = "staging-private"

  acl = "private"
}
