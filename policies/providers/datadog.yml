classes:
  identity:
    - datadog_service_account
  logs:
    - datadog_logs_archive
    - datadog_logs_index
    - datadog_rum_application

harms:
  - type: datadog_logs_index
    expiry: { age: retention_days }
    loses: Logs that are already older are deleted.
