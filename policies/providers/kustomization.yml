wrappers:
  - type: kustomization_resource
    kind: manifest.kind
    classes:
      container-of-resources: [Namespace, CustomResourceDefinition]
      secret: [Secret]
      storage: [PersistentVolume, PersistentVolumeClaim]

harms:
  - type: kustomization_resource
    action: delete
    was: { manifest.kind: ConfigMap, manifest.metadata.name: aws-auth }
    loses: Without `aws-auth`, every IAM role that it maps is locked out of the cluster, the nodes too.
    fix: Create access entries first, and drop this one with a `removed` block.
  - type: kustomization_resource
    action: [delete, replace]
    was: { manifest.kind: CustomResourceDefinition }
    names: { each: manifest.spec.names.kind }
    loses: Every object of this kind in the cluster is deleted with its definition.
    fix: Back the objects up first, or add a version to the definition in place.
  - type: kustomization_resource
    action: [delete, replace]
    was: { manifest.kind: StatefulSet, manifest.spec.persistentVolumeClaimRetentionPolicy.whenDeleted: Delete }
    names: { each: 'manifest.spec.volumeClaimTemplates[*].metadata.name' }
    loses: Its volume claims are deleted with it.
    fix: Set `whenDeleted` to `Retain` first.
