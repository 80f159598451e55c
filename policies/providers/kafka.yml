classes:
  queue:
    - kafka_topic

harms:
  - type: kafka_topic
    expiry: { age: 'config["retention.ms"]' }
    loses: Records that are already older are deleted.
    was: { 'config["retention.ms"]': { exists: true } }
