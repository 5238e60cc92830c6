version: 2

models:
  - name: published_figures
    description: One row per figure that the studies print, beside what these models give.
    data_tests:
      - unique_key:
          name: published_figures_key
          arguments: {columns: [figure_id]}
    columns:
      - name: figure_id
        description: Name of the figure.
      - name: printed
        description: "Value as the study prints it. Unit: see the unit column."
      - name: recomputed
        description: >-
          Value from these models under the study's own assumptions. Unit: see the unit column.
      - name: baseline
        description: >-
          Value under this build's baseline, where there is one. Unit: see the unit column.
      - name: status
        description: >-
          reproducible, calibrated (an input was back-solved from it, so a match is no evidence),
          erratum, needs_records or not_reproducible.
      - name: matches
        description: >-
          Whether recomputed is within tolerance of printed or, for an erratum, of corrected. Null
          if it cannot be judged. Newer data may make it false.
      - name: note
        description: Why the values differ.
      - name: study
        description: Tittmann 2016 or Saud 2011.
      - name: place
        description: Table, figure or section of the study.
      - name: quantity
        description: What the figure is.
      - {name: unit, description: '{{ doc("unit") }}'}
      - name: corrected
        description: "For an erratum, the value without its one slip. Unit: see the unit column."
      - name: tolerance
        description: "Largest difference that counts as a match. Unit: see the unit column."
      - name: evidence
        description: >-
          What the row tests: production_model (a model that the marts use), restated_formula (the
          study's own formula, written again under audit), input_arithmetic (arithmetic on inputs)
          or fed_back (the printed figure is itself an input). Null if nothing is computed.
