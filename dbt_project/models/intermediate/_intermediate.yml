version: 2

# These hold every draw, so a balance tested here is tested in each of them.
models:
  - name: int_parameter_sets
    description: >-
      One row per parameter set and one column per parameter. Its `kind` is baseline, published,
      scenario, draw (with `draw_number`), or low or high (with `swung_parameter`).
    data_tests:
      - unique_key:
          name: int_parameter_sets_key
          arguments: {columns: [parameter_set]}

  - name: int_ca_logging_residue
    description: One row per parameter set, year and ownership.
    data_tests:
      - holds:
          name: residue_is_bioenergy_plus_piles_plus_decay
          arguments:
            condition: >-
              abs(residue_t - bioenergy_t - piles_t - decay_t) <= 1e-9 * residue_t
              and least(bioenergy_t, piles_t, decay_t) >= 0

  - name: int_findings
    description: One row per parameter set and key finding.
    data_tests:
      - holds:
          name: findings_are_finite_in_every_set
          arguments: {condition: isfinite(value)}
