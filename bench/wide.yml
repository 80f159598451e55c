version: 1
extends: [recommended]
rules:
  in-yaml: { check: attributes, require: { 'values[*].rules[*].labels.severity': { in: [page, ticket] } } }
  in-json: { check: attributes, forbid: { 'document.rules[*].labels.severity': { changed: true } } }
  in-map: { check: attributes, forbid: { 'entries[*]': { like: 'page-*' } } }
