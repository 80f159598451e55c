wrappers:
  - type: azapi_resource
    kind: type
    classes:
      backup:
        - Microsoft.Compute/snapshots
        - Microsoft.DataProtection/backupVaults
        - Microsoft.RecoveryServices/vaults
      cluster:
        - Microsoft.ContainerService/managedClusters
        - Microsoft.RedHatOpenShift/openShiftClusters
        - Microsoft.HDInsight/clusters
        - Microsoft.ServiceFabric/clusters
        - Microsoft.AVS/privateClouds
      container-of-resources:
        - Microsoft.Resources/resourceGroups
        - Microsoft.Management/managementGroups
        - Microsoft.Subscription/aliases
        - Microsoft.ApiManagement/service
        - Microsoft.Automation/automationAccounts
        - Microsoft.CognitiveServices/accounts
        - Microsoft.Databricks/workspaces
        - Microsoft.DataFactory/factories
        - Microsoft.MachineLearningServices/workspaces
      database:
        - Microsoft.Sql/servers
        - Microsoft.Sql/servers/databases
        - Microsoft.Sql/managedInstances
        - Microsoft.Sql/managedInstances/databases
        - Microsoft.DBforPostgreSQL/flexibleServers
        - Microsoft.DBforPostgreSQL/flexibleServers/databases
        - Microsoft.DBforPostgreSQL/serverGroupsv2
        - Microsoft.DBforMySQL/flexibleServers
        - Microsoft.DBforMySQL/flexibleServers/databases
        - Microsoft.DocumentDB/databaseAccounts
        - Microsoft.DocumentDB/databaseAccounts/sqlDatabases
        - Microsoft.DocumentDB/databaseAccounts/sqlDatabases/containers
        - Microsoft.DocumentDB/databaseAccounts/mongodbDatabases
        - Microsoft.DocumentDB/databaseAccounts/mongodbDatabases/collections
        - Microsoft.DocumentDB/mongoClusters
        - Microsoft.Cache/redis
        - Microsoft.Cache/redisEnterprise
        - Microsoft.Cache/redisEnterprise/databases
        - Microsoft.Kusto/clusters
        - Microsoft.Kusto/clusters/databases
        - Microsoft.Search/searchServices
        - Microsoft.Synapse/workspaces
        - Microsoft.Synapse/workspaces/sqlPools
        - Microsoft.AppConfiguration/configurationStores
        - Microsoft.Storage/storageAccounts/tableServices/tables
      dns:
        - Microsoft.Network/dnsZones
        - Microsoft.Network/privateDnsZones
      identity:
        - Microsoft.ManagedIdentity/userAssignedIdentities
        - Microsoft.AzureActiveDirectory/b2cDirectories
        - Microsoft.Devices/IotHubs
      key:
        - Microsoft.KeyVault/vaults
        - Microsoft.KeyVault/vaults/keys
        - Microsoft.KeyVault/managedHSMs
        - Microsoft.Compute/diskEncryptionSets
      logs:
        - Microsoft.OperationalInsights/workspaces
        - Microsoft.Insights/components
        - Microsoft.Monitor/accounts
      network:
        - Microsoft.Network/virtualNetworks
        - Microsoft.Network/virtualNetworks/subnets
        - Microsoft.Network/publicIPAddresses
        - Microsoft.Network/publicIPPrefixes
        - Microsoft.Network/azureFirewalls
        - Microsoft.Network/expressRouteCircuits
        - Microsoft.Network/virtualHubs
        - Microsoft.Network/virtualWans
        - Microsoft.Network/virtualNetworkGateways
      queue:
        - Microsoft.EventHub/namespaces
        - Microsoft.EventHub/namespaces/eventhubs
        - Microsoft.ServiceBus/namespaces
        - Microsoft.ServiceBus/namespaces/queues
        - Microsoft.ServiceBus/namespaces/topics
        - Microsoft.ServiceBus/namespaces/topics/subscriptions
        - Microsoft.Storage/storageAccounts/queueServices/queues
      registry:
        - Microsoft.ContainerRegistry/registries
        - Microsoft.Compute/galleries
      storage:
        - Microsoft.Storage/storageAccounts
        - Microsoft.Storage/storageAccounts/blobServices/containers
        - Microsoft.Storage/storageAccounts/fileServices/shares
        - Microsoft.Compute/disks
        - Microsoft.NetApp/netAppAccounts
        - Microsoft.NetApp/netAppAccounts/capacityPools
        - Microsoft.NetApp/netAppAccounts/capacityPools/volumes
        - Microsoft.ElasticSan/elasticSans

locks:
  - type: azapi_resource
    was: { type: { like: ['Microsoft.Authorization/locks@*', 'microsoft.authorization/locks@*'] } }
    weakened:
      any:
        - body.properties.level: { from: ReadOnly }
        - parent_id: { changed: true }

# Every azapi_resource has the attribute, but Azure cannot tag most child resources.
tags:
  - { type: azapi_resource, where: { type: { like: '*/*/*' } }, own: tags, ignores-case: keys, only-if-set: true }
  - { type: azapi_resource, own: tags, ignores-case: keys }
  - { type: azapi_*, none: true }
