channels: [conda-forge]
dependencies:
  - checkov=3.2.489
