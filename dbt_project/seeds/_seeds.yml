version: 2

seeds:
  - name: product_fractions
    description: Carbon in use, in landfills and burnt for energy, by years since production.
    config:
      column_types: {in_use_fraction: double, landfill_fraction: double, energy_fraction: double}
