packages:
  - packages/*
  - examples
  - examples/shooter
  - bench

savePrefix: ""
