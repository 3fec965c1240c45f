packages:
  - packages/*
  - examples
  - examples/shooter
  - bench

# Set-up runs with no terminal in CI, so it must never ask a question.
confirmModulesPurge: false
savePrefix: ""
