harms:
  - type: helm_release
    action: [delete, replace]
    was: &persistent
      any:
        - values[*].persistence.enabled: true
        - values[*].*.persistence.enabled: true
        - values[*].persistentVolume.enabled: true
        - values[*].*.persistentVolume.enabled: true
        - set: { some: { name: { like: ['*persistence.enabled', '*persistentVolume.enabled'] }, value: true } }
    loses: The release has persistent volumes, and uninstalling it can delete them with their data.
    fix: "Back the data up, or give the claims the annotation `helm.sh/resource-policy: keep` first."
  - type: helm_release
    no-longer: *persistent
    loses: Persistence is no longer turned on, which can delete the release's volumes with their data.
    fix: Keep it on, or back the data up first.
  - type: helm_release
    action: [delete, replace]
    was:
      any:
        - values[*].installCRDs: true
        - set: { some: { name: installCRDs, value: true } }
    loses: The release owns custom resource definitions, and uninstalling it can delete every object of those kinds.
    fix: Back the objects up, or have the chart keep its definitions first.
