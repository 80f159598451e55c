identities:
  - { type: kubectl_manifest, names: [name, yaml_body.metadata.name], places: [namespace, yaml_body.metadata.namespace] }
wrappers:
  - type: kubectl_manifest
    kind: [kind, yaml_body.kind]
    classes:
      container-of-resources: [Namespace, CustomResourceDefinition]
      secret: [Secret]
      storage: [PersistentVolume, PersistentVolumeClaim]

harms:
  - type: kubectl_manifest
    action: delete
    was: { yaml_body.kind: ConfigMap, yaml_body.metadata.name: aws-auth }
    loses: Without `aws-auth`, every IAM role that it maps is locked out of the cluster, the nodes too.
    fix: Create access entries first, and drop this one with a `removed` block.
  - type: kubectl_manifest
    action: [delete, replace]
    was: { yaml_body.kind: CustomResourceDefinition }
    names: { each: yaml_body.spec.names.kind }
    loses: Every object of this kind in the cluster is deleted with its definition.
    fix: Back the objects up first, or add a version to the definition in place.
  - type: kubectl_manifest
    action: [delete, replace]
    was: { yaml_body.kind: StatefulSet, yaml_body.spec.persistentVolumeClaimRetentionPolicy.whenDeleted: Delete }
    names: { each: 'yaml_body.spec.volumeClaimTemplates[*].metadata.name' }
    loses: Its volume claims are deleted with it.
    fix: Set `whenDeleted` to `Retain` first.
  - type: kubectl_manifest
    where: { yaml_body.spec.persistentVolumeClaimRetentionPolicy.whenScaled: Delete }
    retention: { path: yaml_body.spec.replicas }
    loses: The volume claims of the pods that go are deleted.
    fix: Set `whenScaled` to `Retain` first.

outages:
  - { type: kubectl_manifest, capacity: yaml_body.spec.replicas, stops: no pod is left to serve }
  - { type: kubectl_manifest, serves: true, named: [yaml_body.metadata.name, yaml_body.metadata.namespace, yaml_body.kind], was: { yaml_body.kind: [Deployment, StatefulSet, DaemonSet, Service, Ingress, Gateway, HTTPRoute] } }

grants:
  - { type: kubectl_manifest, where: { yaml_body.kind: [RoleBinding, ClusterRoleBinding] }, family: binding, noun: namespace, who: 'yaml_body.subjects[*]', role: yaml_body.roleRef.name, on: yaml_body.metadata.namespace, everywhere: the whole cluster }

roles:
  - { type: kubectl_manifest, role: cluster-admin, admin: true, includes: '*' }
