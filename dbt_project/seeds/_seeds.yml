version: 2

# Types are stated where DuckDB's guess from the values would be too narrow.
seeds:
  - name: parameter_defaults
    description: Every scalar factor, with its unit, range, distribution, standing and citation.
    config:
      column_types: {value: double, minimum: double, maximum: double, cv: double, sd: double}
  - name: scenario_overrides
    description: The bundled scenarios. `published` restores the studies' values, for audit alone.
    config:
      column_types: {value: double}
  - name: printed_figures
    description: What the studies print, and for an erratum its corrected value. Never an input.
    config:
      column_types: {printed: double, tolerance: double, corrected: double}
  - name: printed_inputs
    description: Numbers that only the studies' own formulas need.
    config:
      column_types: {value: double}
  - name: sensitivity_cases
    description: The distances, payloads and other cases that the sensitivity marts run.
    config:
      column_types: {value: double}
  - name: product_fractions
    description: Carbon in use, in landfills and burnt for energy, by years since production.
    config:
      column_types: {in_use_fraction: double, landfill_fraction: double, energy_fraction: double}
