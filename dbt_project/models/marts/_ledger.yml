version: 2

models:
  - name: fct_emissions
    description: >-
      The ledger: one row per year, state, category, ownership and pollutant. Categories cover
      different years, so filter on is_in_net before you sum by year: that sum is California's
      net. Avoided emissions are negative, and the wildfire rows are black carbon alone. Never add
      it to the slash fates or to sector_carbon.
    data_tests:
      - unique_key:
          name: fct_emissions_key
          arguments: {columns: [year, state, category, ownership, pollutant]}
      - holds:
          name: fct_emissions_ranges
          arguments:
            condition: >-
              isfinite(mass_t + co2e_gwp20_t + co2e_gwp100_t) and if(category =
              'wood_substitution', mass_t <= 0, mass_t >= 0)
      - holds:
          name: fct_emissions_labels
          arguments:
            condition: >-
              year between 1900 and 2100 and state in ('CA', 'WV') and data_basis in ('records',
              'published') and ownership in ('national_forest', 'other_public', 'private',
              'unallocated')
    columns:
      - {name: year, description: '{{ doc("year") }}'}
      - {name: state, description: '{{ doc("state") }}'}
      - {name: category, description: '{{ doc("category") }}'}
      - {name: ownership, description: '{{ doc("ownership") }}'}
      - {name: pollutant, description: '{{ doc("pollutant") }}'}
      - {name: mass_t, description: '{{ doc("mass_t") }}'}
      - {name: co2e_gwp20_t, description: '{{ doc("co2e_gwp20_t") }}'}
      - {name: co2e_gwp100_t, description: '{{ doc("co2e_gwp100_t") }}'}
      - {name: is_management, description: '{{ doc("is_management") }}'}
      - {name: is_interpolated, description: '{{ doc("is_interpolated") }}'}
      - {name: data_basis, description: '{{ doc("data_basis") }}'}
      - {name: is_projected, description: '{{ doc("is_projected") }}'}
      - {name: is_in_net, description: '{{ doc("is_in_net") }}'}

  - name: emission_intervals
    description: >-
      One row per year, state and category, with percentiles of the draws. Intervals cover the
      uncertain parameters alone, and do not add up.
    data_tests:
      - unique_key:
          name: emission_intervals_key
          arguments: {columns: [year, state, category]}
    columns:
      - {name: year, description: '{{ doc("year") }}'}
      - {name: state, description: '{{ doc("state") }}'}
      - {name: category, description: '{{ doc("category") }}'}
      - {name: co2e_gwp20_t, description: '{{ doc("co2e_gwp20_t") }}'}
      - name: co2e_gwp20_t_p05
        description: "5th percentile of co2e_gwp20_t in the draws. Unit: t CO2e."
      - name: co2e_gwp20_t_p50
        description: "50th percentile of co2e_gwp20_t in the draws. Unit: t CO2e."
      - name: co2e_gwp20_t_p95
        description: "95th percentile of co2e_gwp20_t in the draws. Unit: t CO2e."
      - {name: co2e_gwp100_t, description: '{{ doc("co2e_gwp100_t") }}'}
      - name: co2e_gwp100_t_p05
        description: "5th percentile of co2e_gwp100_t in the draws. Unit: t CO2e."
      - name: co2e_gwp100_t_p50
        description: "50th percentile of co2e_gwp100_t in the draws. Unit: t CO2e."
      - name: co2e_gwp100_t_p95
        description: "95th percentile of co2e_gwp100_t in the draws. Unit: t CO2e."
      - {name: is_interpolated, description: '{{ doc("is_interpolated") }}'}
      - {name: is_projected, description: '{{ doc("is_projected") }}'}

  - name: scenario_emissions
    description: >-
      One row per scenario and row of the ledger. Filter to one scenario, and on is_in_net, before
      you sum by year.
    data_tests:
      - unique_key:
          name: scenario_emissions_key
          arguments: {columns: [scenario, year, state, category, ownership, pollutant]}
    columns:
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: state, description: '{{ doc("state") }}'}
      - {name: category, description: '{{ doc("category") }}'}
      - {name: ownership, description: '{{ doc("ownership") }}'}
      - {name: pollutant, description: '{{ doc("pollutant") }}'}
      - {name: mass_t, description: '{{ doc("mass_t") }}'}
      - {name: co2e_gwp20_t, description: '{{ doc("co2e_gwp20_t") }}'}
      - {name: co2e_gwp100_t, description: '{{ doc("co2e_gwp100_t") }}'}
      - {name: is_management, description: '{{ doc("is_management") }}'}
      - {name: is_interpolated, description: '{{ doc("is_interpolated") }}'}
      - {name: data_basis, description: '{{ doc("data_basis") }}'}
      - {name: is_projected, description: '{{ doc("is_projected") }}'}
      - {name: is_in_net, description: '{{ doc("is_in_net") }}'}

  - name: key_findings
    description: One row per headline result, with its interval and its main limit.
    data_tests:
      - unique_key:
          name: key_findings_key
          arguments: {columns: [finding_id]}
      - holds:
          name: key_findings_ranges
          arguments:
            condition: >-
              isfinite(value) and coalesce(p05 <= p95, true) and caveat <> '' and data_basis <> 'synthetic'
    columns:
      - {name: finding_id, description: '{{ doc("finding_id") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - name: value
        description: "Baseline estimate. Unit: see the unit column."
      - name: p05
        description: "5th percentile of the draws. Unit: see the unit column."
      - name: p95
        description: "95th percentile of the draws. Unit: see the unit column."
      - {name: unit, description: '{{ doc("unit") }}'}
      - name: statement
        description: The finding as a sentence.
      - {name: caveat, description: '{{ doc("caveat") }}'}
      - {name: data_basis, description: '{{ doc("data_basis") }}'}
      - name: display_order
        description: "Order in which to show the findings. Unit: count from 1."
      - name: filled_inputs
        description: >-
          The inputs that were not measured for this result, such as 'tpo (carried)'; null if
          none.
      - name: value_text
        description: >-
          The value, rounded to what its interval supports; null where the method gives no
          estimate and the value is a bound.
      - name: interval_text
        description: >-
          p05 and p95, rounded alike and on the scale of value_text; null if there is no interval.

  - name: scenario_findings
    description: >-
      One row per scenario and key finding, except the production approach, which no parameter
      changes.
    data_tests:
      - unique_key:
          name: scenario_findings_key
          arguments: {columns: [scenario, finding_id]}
    columns:
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: finding_id, description: '{{ doc("finding_id") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - name: value
        description: "The finding under the scenario. Unit: see the unit column."
      - name: change_from_baseline
        description: "That value minus the baseline's. Unit: see the unit column."
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: caveat, description: '{{ doc("caveat") }}'}

  - name: scenarios
    description: One row per scenario and parameter that it changes.
    data_tests:
      - unique_key:
          name: scenarios_key
          arguments: {columns: [scenario, name]}
    columns:
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: name, description: '{{ doc("name") }}'}
      - name: value
        description: "The parameter's value in the scenario. Unit: see the unit column."
      - name: baseline_value
        description: "Its value in the baseline. Unit: see the unit column."
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: citation, description: '{{ doc("citation") }}'}

  - name: parameters
    description: One row per scalar factor of this build.
    data_tests:
      - unique_key:
          name: parameters_key
          arguments: {columns: [name]}
      - holds:
          name: parameters_ranges
          arguments:
            condition: value between minimum and maximum and citation is not null
    columns:
      - {name: name, description: '{{ doc("name") }}'}
      - name: value
        description: "Value used in this build. Unit: see the unit column."
      - {name: unit, description: '{{ doc("unit") }}'}
      - {name: citation, description: '{{ doc("citation") }}'}
      - name: is_overridden
        description: True if the user set the value.
      - name: default_value
        description: "Value when it is not set. Unit: see the unit column."
      - name: minimum
        description: "Lowest value accepted. Unit: see the unit column."
      - name: maximum
        description: "Highest value accepted. Unit: see the unit column."
      - name: distribution
        description: >-
          normal, clipped_normal (never below 0, and a fraction never above 1), or null if the
          value is fixed.
      - name: sd
        description: "Standard deviation of the draws. Unit: see the unit column."
      - {name: standing, description: '{{ doc("standing") }}'}
      - name: description
        description: What the parameter means.

  - name: distributions
    description: >-
      One row per histogram bin of the draws, for black carbon and for the forest balance.
    data_tests:
      - unique_key:
          name: distributions_key
          arguments: {columns: [quantity, series, bin_low]}
    columns:
      - name: quantity
        description: black_carbon or forest_balance.
      - name: series
        description: The fire category, or whether dead trees are counted.
      - {name: year, description: '{{ doc("year") }}'}
      - name: bin_low
        description: "Lower edge of the bin. Unit: see the unit column."
      - name: bin_high
        description: "Upper edge of the bin. Unit: see the unit column."
      - {name: unit, description: '{{ doc("unit") }}'}
      - name: share_of_draws
        description: "Draws that fall in the bin. Unit: fraction."

  - name: warming_potentials
    description: One row per pollutant, horizon and scenario that gives a global warming potential.
    data_tests:
      - unique_key:
          name: warming_potentials_key
          arguments: {columns: [pollutant, horizon_years, scenario]}
    columns:
      - name: pollutant
        description: ch4 or black_carbon.
      - name: horizon_years
        description: "Time horizon. Unit: years."
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - name: gwp
        description: "Global warming potential. Unit: t CO2e/t."
      - name: gwp_sd
        description: "Its standard deviation, where the source gives one. Unit: t CO2e/t."
      - {name: citation, description: '{{ doc("citation") }}'}
