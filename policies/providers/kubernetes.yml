classes:
  container-of-resources:
    - kubernetes_namespace
    - kubernetes_namespace_v1
  secret:
    - kubernetes_secret
    - kubernetes_secret_v1
  storage:
    - kubernetes_persistent_volume
    - kubernetes_persistent_volume_claim
    - kubernetes_persistent_volume_claim_v1
    - kubernetes_persistent_volume_v1

identities:
  - { type: kubernetes_manifest, names: [manifest.metadata.name], places: [manifest.metadata.namespace] }
  - { type: kubernetes_*, names: ['metadata[0].name'], places: ['metadata[0].namespace'] }
wrappers:
  - type: kubernetes_manifest
    kind: [manifest.kind, object.kind]
    classes:
      container-of-resources: [Namespace, CustomResourceDefinition]
      secret: [Secret]
      storage: [PersistentVolume, PersistentVolumeClaim]

harms:
  - type: kubernetes_manifest
    action: delete
    was: { manifest.kind: ConfigMap, manifest.metadata.name: aws-auth }
    loses: Without `aws-auth`, every IAM role that it maps is locked out of the cluster, the nodes too.
    fix: Create access entries first, and drop this one with a `removed` block.
  - type: kubernetes_manifest
    action: [delete, replace]
    was: { manifest.kind: CustomResourceDefinition }
    names: { each: manifest.spec.names.kind }
    loses: Every object of this kind in the cluster is deleted with its definition.
    fix: Back the objects up first, or add a version to the definition in place.
  - type: kubernetes_manifest
    action: [delete, replace]
    was: { manifest.kind: StatefulSet, manifest.spec.persistentVolumeClaimRetentionPolicy.whenDeleted: Delete }
    names: { each: 'manifest.spec.volumeClaimTemplates[*].metadata.name' }
    loses: Its volume claims are deleted with it.
    fix: Set `whenDeleted` to `Retain` first.
  - type: [kubernetes_config_map, kubernetes_config_map_v1, kubernetes_config_map_v1_data]
    action: delete
    was: { 'metadata[*].name': aws-auth }
    names: { each: ['data.mapRoles[*].rolearn', 'data.mapUsers[*].userarn'] }
    loses: Without `aws-auth`, everyone that it maps is locked out of the cluster, the nodes too.
    fix: Create access entries first, and drop this one with a `removed` block.
  - type: [kubernetes_config_map, kubernetes_config_map_v1, kubernetes_config_map_v1_data]
    action: [update, replace]
    was: { 'metadata[*].name': aws-auth }
    removes: { each: ['data.mapRoles[*].rolearn', 'data.mapUsers[*].userarn'] }
    loses: These are taken out of `aws-auth`, and so are locked out of the cluster.
  - type: [kubernetes_stateful_set, kubernetes_stateful_set_v1]
    action: [delete, replace]
    was: { 'spec[*].persistent_volume_claim_retention_policy[*].when_deleted': Delete }
    names: { each: 'spec[*].volume_claim_template[*].metadata[*].name' }
    loses: Its volume claims are deleted with it.
    fix: Set `when_deleted` to `Retain` first.
  - type: [kubernetes_stateful_set, kubernetes_stateful_set_v1]
    where: { 'spec[*].persistent_volume_claim_retention_policy[*].when_scaled': Delete }
    retention: { path: 'spec[*].replicas' }
    loses: The volume claims of the pods that go are deleted.
    fix: Set `when_scaled` to `Retain` first.
  - type: kubernetes_manifest
    where: { manifest.spec.persistentVolumeClaimRetentionPolicy.whenScaled: Delete }
    retention: { path: manifest.spec.replicas }
    loses: The volume claims of the pods that go are deleted.
    fix: Set `whenScaled` to `Retain` first.
  - type: [kubernetes_persistent_volume, kubernetes_persistent_volume_v1]
    where: { 'spec[*].persistent_volume_reclaim_policy': { from: Retain, to: Delete } }
    loses: From now on the disk is deleted when its claim is.

outages:
  - { type: [kubernetes_deployment, kubernetes_deployment_v1, kubernetes_stateful_set, kubernetes_stateful_set_v1, kubernetes_replication_controller, kubernetes_replication_controller_v1], capacity: 'spec[*].replicas', stops: no pod is left to serve }
  - { type: kubernetes_manifest, capacity: manifest.spec.replicas, stops: no pod is left to serve }
  - { type: [kubernetes_deployment, kubernetes_deployment_v1], restarts: 'spec[*].template[*].spec[*].container[*].image', where: { 'spec[*].strategy[*].type': Recreate }, stops: every pod stops before the new ones start }
  - { type: [kubernetes_deployment, kubernetes_deployment_v1, kubernetes_stateful_set, kubernetes_stateful_set_v1, kubernetes_daemonset, kubernetes_daemon_set_v1], serves: true, named: ['metadata[*].name', 'metadata[*].namespace'], of: 'metadata[*].namespace', owner: [kubernetes_namespace, kubernetes_namespace_v1], stops: its pods stop }
  - { type: [kubernetes_service, kubernetes_service_v1, kubernetes_ingress, kubernetes_ingress_v1], serves: true, named: ['metadata[*].name', 'metadata[*].namespace'], of: 'metadata[*].namespace', owner: [kubernetes_namespace, kubernetes_namespace_v1], stops: its address stops answering }
  - { type: kubernetes_manifest, serves: true, named: [manifest.metadata.name, manifest.metadata.namespace, manifest.kind], of: manifest.metadata.namespace, owner: [kubernetes_namespace, kubernetes_namespace_v1], was: { manifest.kind: [Deployment, StatefulSet, DaemonSet, Service, Ingress, Gateway, HTTPRoute] } }
  - { type: [kubernetes_service_account, kubernetes_service_account_v1], serves: true, named: ['metadata[*].name', 'metadata[*].namespace'], of: 'metadata[*].namespace', owner: [kubernetes_namespace, kubernetes_namespace_v1], stops: the tokens of its pods are refused }
  - { type: [kubernetes_namespace, kubernetes_namespace_v1], takes: kubernetes_*, by: ['metadata[*].namespace', manifest.metadata.namespace], stops: what ran in it stops }

grants:
  - { type: [kubernetes_cluster_role_binding, kubernetes_cluster_role_binding_v1], family: binding, who: 'subject[*]', role: 'role_ref[*].name', on: 'metadata[*].namespace', everywhere: the whole cluster }
  - { type: [kubernetes_role_binding, kubernetes_role_binding_v1], family: binding, noun: namespace, who: 'subject[*]', role: 'role_ref[*].name', on: 'metadata[*].namespace' }
  - { type: kubernetes_manifest, where: { manifest.kind: [RoleBinding, ClusterRoleBinding] }, family: binding, noun: namespace, who: 'manifest.subjects[*]', role: manifest.roleRef.name, on: manifest.metadata.namespace, everywhere: the whole cluster }
  - { type: [kubernetes_role, kubernetes_role_v1, kubernetes_cluster_role, kubernetes_cluster_role_v1], each: 'rule[*]', defines: true, family: role, noun: '', who: 'metadata[*].name', role: 'verbs[*]', on: ['resources[*]', 'non_resource_urls[*]'], groups: 'api_groups[*]', condition: resource_names }
  - { type: kubernetes_manifest, where: { manifest.kind: [Role, ClusterRole] }, each: 'manifest.rules[*]', defines: true, family: role, noun: '', who: manifest.metadata.name, role: 'verbs[*]', on: ['resources[*]', 'nonResourceURLs[*]'], groups: 'apiGroups[*]', condition: resourceNames }

roles:
  - { type: kubernetes_*, role: cluster-admin, admin: true, includes: '*' }
  - { type: kubernetes_*, role: admin, includes: [edit, view] }
  - { type: kubernetes_*, role: edit, includes: view }
  - { type: kubernetes_*, role: [escalate, bind, impersonate], admin: true }

tags:
  - { type: [kubernetes_annotations, kubernetes_labels], none: true }
  - { type: kubernetes_manifest, own: manifest.metadata.labels, schemaless: true }
  - { type: kubernetes_*, own: ['metadata[0].labels', metadata.labels] }
