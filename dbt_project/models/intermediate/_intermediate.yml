version: 2

# These hold every draw, so a balance tested here is tested in each of them.
models:
  - name: int_parameter_sets
    description: >-
      One row per parameter set and one column per parameter. Its `kind` is baseline, published,
      scenario, draw (with `draw_number`), or low, between or high (with `swung_parameter`).
    data_tests:
      - unique_key:
          name: int_parameter_sets_key
          arguments: {columns: [parameter_set]}

  - name: int_ca_logging_residue
    description: One row per parameter set, year and ownership.

  - name: int_findings
    description: One row per parameter set and key finding.
    data_tests:
      - holds:
          name: findings_are_finite_in_every_set
          arguments: {condition: isfinite(value)}
