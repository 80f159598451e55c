classes:
  identity:
    - okta_app_oauth
    - okta_app_saml
    - okta_auth_server
    - okta_group
    - okta_idp_oidc
    - okta_idp_saml
    - okta_idp_social
    - okta_user

harms:
  - type: okta_group_memberships
    action: update
    removes: { each: 'users[*]' }
    loses: These users leave the group.
  - type: okta_app_group_assignments
    action: update
    removes: { each: 'group[*].id' }
    loses: This list is authoritative, so these groups lose the application.
