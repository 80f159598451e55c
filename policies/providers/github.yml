classes:
  container-of-resources:
    - github_enterprise_organization
    - github_organization_project
    - github_repository_project
  identity:
    - github_team
  registry:
    - github_repository

mirrors:
  - { type: github_repository, attribute: default_branch, source: github_branch_default, link: repository, by: name, holds: one }
  - { type: github_repository, attribute: topics, source: github_repository_topics, link: repository, by: name, holds: one }

spared:
  - { type: github_repository, was: { archive_on_destroy: true } }

harms:
  - type: github_team_members
    action: update
    removes: { each: 'members[*].username' }
    loses: This list is authoritative, so these people leave the team.
  - type: github_repository_collaborators
    action: update
    removes: { each: ['user[*].username', 'team[*].team_id'] }
    loses: This list is authoritative, so these lose their access.
  - type: github_repository
    where: { 'visibility': { from: public, to: private } }
    loses: Making it private erases its stars and watchers for good, and detaches its forks.
    fix: Keep it public, unless that is meant.
  - type: github_membership
    action: delete
    was: { not: { downgrade_on_destroy: true } }
    names: { each: username }
    loses: This person leaves the organisation, and loses their forks of its private repositories.
    fix: Restore the membership, unless they are leaving.
