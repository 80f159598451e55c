ephemeral "random_password" "token" {
  length = 16
}

resource "aws_ssm_parameter" "token" {
  name             = "token"
  type             = "SecureString"
  value_wo         = ephemeral.random_password.token.result
  value_wo_version = 1
}

resource "aws_ssm_parameter" "region" {
  name  = "region"
  type  = "String"
  value = "eu-west-1"
}

resource "aws_db_instance" "main" {
  engine              = "postgres"
  instance_class      = "db.t3.micro"
  allocated_storage   = 20
  username            = "app"
  password_wo         = "Canary7wo41x"
  password_wo_version = 1
  deletion_protection = true
}

resource "aws_security_group_rule" "ssh" {
  for_each          = { open = ["10.0.0.0/8", "0.0.0.0/0"], closed = ["10.0.0.0/8"] }
  security_group_id = "sg-0123456789abcdef0"
  type              = "ingress"
  protocol          = "tcp"
  from_port         = 22
  to_port           = 22
  cidr_blocks       = each.value
}

resource "aws_instance" "build" {
  ami           = "ami-12c6146b"
  instance_type = "t3.micro"
  user_data     = <<-SCRIPT
    #!/bin/sh
    mkdir -p /srv/build
    docker login -u ci -p Canary7docker registry.example.com
    docker run -p 8080:80 nginx
  SCRIPT
}
