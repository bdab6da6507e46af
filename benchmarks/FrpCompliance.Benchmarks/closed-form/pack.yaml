name: Benchmark
title: Closed-form clauses
edition: "1"
kind: research-model
sections:
  "1": {title: Clauses, is: automated}
