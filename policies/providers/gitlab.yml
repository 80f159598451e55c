classes:
  container-of-resources:
    - gitlab_group
  identity:
    - gitlab_group_service_account
    - gitlab_instance_service_account
    - gitlab_user
  registry:
    - gitlab_project

hazards:
  - { type: gitlab_project, path: permanently_delete_on_destroy, effect: short-recovery, value: true }

spared:
  - { type: gitlab_project, was: { archive_on_destroy: true } }
