classes:
  container-of-resources:
    - azuredevops_project
  identity:
    - azuredevops_group
    - azuredevops_team
  registry:
    - azuredevops_feed
    - azuredevops_git_repository
    - azuredevops_wiki

harms:
  - type: [azuredevops_group_membership, azuredevops_team_members]
    action: update
    removes: { each: 'members[*]' }
    loses: These members are removed.
