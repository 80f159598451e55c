classes:
  container-of-resources:
    - tfe_organization
    - tfe_project
    - tfe_stack
    - tfe_workspace
  identity:
    - tfe_team
  registry:
    - tfe_registry_module
    - tfe_registry_provider
  secret:
    - tfe_variable_set

hazards:
  - { type: tfe_workspace, path: force_delete, effect: overrides-guard, value: true }

harms:
  - type: tfe_team_members
    action: update
    removes: { each: 'usernames[*]' }
    loses: This list is authoritative, so these people leave the team.
  - type: tfe_workspace
    where: { 'auto_destroy_at': { from: { exists: false }, to: { exists: true } } }
    loses: At that time, all that the workspace manages is destroyed.
    fix: Take `auto_destroy_at` out, unless the workspace is disposable.
