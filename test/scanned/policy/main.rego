package main

import rego.v1

deny contains message if {
	some resource in input.resource_changes
	resource.change.after.acl == "public-read"
	message := sprintf("%s is public", [resource.address])
}
