version: 1
rules:
  protect:
    check: protect
    match: { type: [aws_db_instance, aws_s3_bucket] }
  tags:
    check: tags
    tags: { Owner: true, Environment: [dev, staging, prod] }
  deletion-protection:
    check: deletion-protection
    match: { type: aws_db_instance }
