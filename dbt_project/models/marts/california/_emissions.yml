version: 2

models:
  - name: ca_balance
    description: >-
      One row per year: California's management emissions, substitution and their net. It leaves
      out change in forest stock.
    data_tests:
      - unique_key:
          name: ca_balance_key
          arguments: {columns: [year]}
    columns:
      - {name: year, description: '{{ doc("year") }}'}
      - name: pile_burning_gwp20_t
        description: "Pile burning, at 20-year warming potentials. Unit: t CO2e."
      - name: logging_residue_decay_gwp20_t
        description: "Decay of logging residue, at 20-year warming potentials. Unit: t CO2e."
      - name: noncommercial_residue_decay_gwp20_t
        description: >-
          Decay of slash from non-commercial treatments, at 20-year warming potentials. Unit: t
          CO2e.
      - name: management_gwp20_t
        description: >-
          Sum of those three and of any broadcast burning; null if one of the three is missing.
          Unit: t CO2e.
      - name: wood_substitution_gwp20_t
        description: "Emissions avoided by wood, negative. Unit: t CO2e."
      - name: net_gwp20_t
        description: >-
          Management plus substitution, at 20-year warming potentials; null if a category is
          missing. Unit: t CO2e.
      - name: net_gwp20_t_p05
        description: "5th percentile of net_gwp20_t in the draws. Unit: t CO2e."
      - name: net_gwp20_t_p95
        description: "95th percentile of net_gwp20_t in the draws. Unit: t CO2e."
      - name: net_gwp100_t
        description: "The same at 100-year warming potentials. Unit: t CO2e."
      - name: net_gwp100_t_p05
        description: "5th percentile of net_gwp100_t in the draws. Unit: t CO2e."
      - name: net_gwp100_t_p95
        description: "95th percentile of net_gwp100_t in the draws. Unit: t CO2e."
      - name: missing_categories
        description: The categories that the year lacks.
      - {name: is_interpolated, description: '{{ doc("is_interpolated") }}'}
      - {name: is_projected, description: '{{ doc("is_projected") }}'}
      - name: is_capped
        description: >-
          True where piles exceed the logging residue, so that its decay has no estimate and the
          net is a lower bound.
      - name: broadcast_burning_gwp20_t
        description: >-
          Broadcast burning, at 20-year warming potentials; null where all burning is taken as
          piles. Unit: t CO2e.

  - name: ca_parameter_influence
    description: >-
      One row per uncertain parameter that bears on the net balance, moved alone from its 5th to
      its 95th percentile.
    data_tests:
      - unique_key:
          name: ca_parameter_influence_key
          arguments: {columns: [name]}
    columns:
      - name: influence_rank
        description: "1 for the widest swing. Unit: rank."
      - {name: name, description: '{{ doc("name") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - name: net_at_p05_t
        description: "Net at 20 years with the parameter at its 5th percentile. Unit: t CO2e."
      - name: net_at_p95_t
        description: "Net at 20 years with the parameter at its 95th percentile. Unit: t CO2e."
      - name: swing_t
        description: "Distance from the lowest net to the highest. Unit: t CO2e."
      - name: net_lowest_t
        description: "Lowest net at five even steps between those percentiles. Unit: t CO2e."
      - name: net_highest_t
        description: "Highest net at those steps. Unit: t CO2e."

  - name: ca_smoke
    description: "One row per year and fire category: statewide smoke and black carbon."
    data_tests:
      - unique_key:
          name: ca_smoke_key
          arguments: {columns: [year, category]}
      - holds:
          name: ca_smoke_ranges
          arguments:
            condition: black_carbon_t between 0 and pm25_t
    columns:
      - {name: year, description: '{{ doc("year") }}'}
      - name: category
        description: pile_burning, broadcast_burning, wildland_fire_use or wildfire.
      - {name: pm25_t, description: '{{ doc("pm25_t") }}'}
      - {name: black_carbon_t, description: '{{ doc("black_carbon_t") }}'}
      - name: black_carbon_t_p05
        description: "5th percentile of black_carbon_t in the draws. Unit: t."
      - name: black_carbon_t_p95
        description: "95th percentile of black_carbon_t in the draws. Unit: t."
      - {name: is_interpolated, description: '{{ doc("is_interpolated") }}'}
      - {name: is_projected, description: '{{ doc("is_projected") }}'}

  - name: ca_smoke_by_area
    description: >-
      One row per year, county or air basin, and fire category. Areas may overlap, and none feeds
      the ledger.
    data_tests:
      - unique_key:
          name: ca_smoke_by_area_key
          arguments: {columns: [year, area, category]}
    columns:
      - {name: year, description: '{{ doc("year") }}'}
      - name: area
        description: County or air basin, as CARB names it.
      - name: category
        description: pile_burning, broadcast_burning, wildland_fire_use or wildfire.
      - {name: pm25_t, description: '{{ doc("pm25_t") }}'}
      - {name: black_carbon_t, description: '{{ doc("black_carbon_t") }}'}
      - {name: is_projected, description: '{{ doc("is_projected") }}'}

  - name: ca_pile_burning
    description: "One row per year: statewide pile burning, scaled from CARB's PM2.5."
    data_tests:
      - unique_key:
          name: ca_pile_burning_key
          arguments: {columns: [year]}
    columns:
      - {name: year, description: '{{ doc("year") }}'}
      - {name: pm25_t, description: '{{ doc("pm25_t") }}'}
      - name: biomass_t
        description: "Dry mass of the piles. Unit: t."
      - name: consumed_t
        description: "Dry mass that burns. Unit: t."
      - {name: co2_t, description: '{{ doc("co2_t") }}'}
      - {name: ch4_t, description: '{{ doc("ch4_t") }}'}
      - {name: black_carbon_t, description: '{{ doc("black_carbon_t") }}'}
      - {name: co2e_gwp20_t, description: '{{ doc("co2e_gwp20_t") }}'}
      - {name: co2e_gwp100_t, description: '{{ doc("co2e_gwp100_t") }}'}
      - name: rough_co2e_gwp20_t
        description: >-
          The report's rough estimate: the mean of CARB's timber slash CO2, plus black carbon.
          Unit: t CO2e.
      - {name: is_interpolated, description: '{{ doc("is_interpolated") }}'}
      - {name: is_projected, description: '{{ doc("is_projected") }}'}

  - name: ca_logging_residue
    description: >-
      One row per year and ownership: logging residue split into bioenergy, piles and decay. The
      emissions are those of decay alone.
    data_tests:
      - unique_key:
          name: ca_logging_residue_key
          arguments: {columns: [year, ownership]}
    columns:
      - {name: year, description: '{{ doc("year") }}'}
      - {name: ownership, description: '{{ doc("ownership") }}'}
      - name: residue_t
        description: "Dry logging residue. Unit: t."
      - name: bioenergy_t
        description: "Residue used for energy. Unit: t."
      - name: piles_t
        description: "Residue consumed in piles. Unit: t."
      - {name: decay_t, description: '{{ doc("decay_t") }}'}
      - {name: co2_t, description: '{{ doc("co2_t") }}'}
      - {name: ch4_t, description: '{{ doc("ch4_t") }}'}
      - name: is_capped
        description: >-
          True where pile burning exceeds the residue that remains. The zero for decay is then a
          lower bound, and no estimate.
      - {name: is_interpolated, description: '{{ doc("is_interpolated") }}'}
      - {name: co2e_gwp20_t, description: '{{ doc("co2e_gwp20_t") }}'}
      - {name: co2e_gwp100_t, description: '{{ doc("co2e_gwp100_t") }}'}
      - {name: is_projected, description: '{{ doc("is_projected") }}'}

  - name: ca_residue_statistics
    description: "One row per kind of residue and owner: statistics of its yearly volume."
    data_tests:
      - unique_key:
          name: ca_residue_statistics_key
          arguments: {columns: [residue, owner]}
    columns:
      - name: residue
        description: logging (TPO's surveys) or noncommercial (FACTS, full years).
      - name: owner
        description: Owner as the source names it.
      - name: years
        description: "Years with a value. Unit: count."
      - name: mean_mmcf
        description: "Mean of the yearly volumes. Unit: million ft3."
      - name: sd_mmcf
        description: "Standard deviation of the yearly volumes. Unit: million ft3."
      - name: min_mmcf
        description: "Smallest of the yearly volumes. Unit: million ft3."
      - name: p25_mmcf
        description: "Lower quartile of the yearly volumes. Unit: million ft3."
      - name: median_mmcf
        description: "Median of the yearly volumes. Unit: million ft3."
      - name: p75_mmcf
        description: "Upper quartile of the yearly volumes. Unit: million ft3."
      - name: max_mmcf
        description: "Largest of the yearly volumes. Unit: million ft3."

  - name: ca_carb_reference
    description: One row per category of CARB's own inventories, for comparison. Not in the ledger.
    data_tests:
      - unique_key:
          name: ca_carb_reference_key
          arguments: {columns: [inventory, category]}
    columns:
      - name: inventory
        description: greenhouse_gases or short_lived_pollutants.
      - name: category
        description: Category as CARB names it.
      - name: first_year
        description: "First year of the mean. Unit: calendar year."
      - name: last_year
        description: "Last year of the mean. Unit: calendar year."
      - name: yearly_co2e_t
        description: "Emissions in a year. Unit: t CO2e."
      - {name: citation, description: '{{ doc("citation") }}'}
