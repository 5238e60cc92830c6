version: 2

# Round inputs, so that each expected value can be worked by hand.
unit_tests:
  - name: forest_balance_subtracts_harvest_fire_and_dead_trees
    model: int_wv_forest_balance
    given:
      - input: ref('int_parameter_sets')
        rows:
          - forest_growth_tc_per_ha: 2
            forest_harvest_mtc: 2
            timberland_million_ha: 4
            forest_fire_tc_per_ha: 0.25
            forest_dead_tc_per_ha: 10
            dead_tree_decay_years: 20
    expect:
      rows:
        - {counts_dead_trees: false, balance_tc_per_ha: 1.25}
        - {counts_dead_trees: true, balance_tc_per_ha: 0.75}

  - name: trucks_return_empty_and_only_chainsaws_burn_all_their_oil
    model: int_wv_machine_carbon
    overrides:
      macros: {co2_per_carbon: 4}
    given:
      - input: ref('harvest_machines')
        format: csv
        rows: |
          system,function,machine,fuel,fuel_l_per_m3,lubricant_l_per_m3
          manual,felling,chainsaw,gasoline,1,0.5
          all,hauling,log_truck,diesel,,
      - input: ref('sensitivity_cases')
        rows: []
      - input: ref('int_parameter_sets')
        rows:
          - parameter_set: baseline
            kind: baseline
            haul_distance_km: 45
            haul_gravel_km: 10
            haul_payload_m3: 25
            truck_diesel_l_per_km: 0.5
            truck_lubricant_l_per_km: 0.25
            diesel_kg_co2_per_l: 3
            gasoline_kg_co2_per_l: 2
            lubricant_kg_co2_per_l: 4
            lubricant_oxidised_share: 0.25
    expect:
      format: csv
      rows: |
        function,fuel_group,l_per_m3,carbon_tc_per_tcm
        felling,fuel,1,0.5
        felling,lubricant,0.5,0.5
        hauling,fuel,2,1.5
        hauling,lubricant,1,0.25

  - name: payoff_is_the_last_year_that_the_stock_covers
    model: int_mill_payoff
    given:
      - input: ref('int_mill_payoff_curves')
        format: csv
        rows: |
          parameter_set,emission_case,horizon_years,age_years,emission_tc_per_tcm,net_stock_tc_per_tcm,landfill_tc_per_tcm
          baseline,middle,2,0,5,5,0
          baseline,middle,2,1,5,0,4
          baseline,middle,2,2,5,-3,8
          baseline,low,2,2,1,1,8
          baseline,high,2,0,20,-10,0
    expect:
      format: csv
      rows: |
        emission_case,payoff_year,payoff_status,landfill_covers_after_years
        middle,1,within_horizon,1.25
        low,2,beyond_horizon,0
        high,,never_covered,

  - name: flux_ratio_sets_energy_and_exports_against_lumber_in_use
    model: int_mill_flux_ratios
    given:
      - input: ref('int_mill_payoff_curves')
        format: csv
        rows: |
          parameter_set,product,age_years,emission_tc_per_tcm,stock_tc_per_tcm,in_use_tc_per_tcm
          baseline,lumber,0,12.5,100,100
          baseline,lumber,1,12.5,100,60
      - input: ref('int_parameter_sets')
        rows:
          - {parameter_set: baseline, kind: baseline, export_share: 0.125, exports_removed_from_stock: 0}
    expect:
      rows:
        - {years_of_production: 0, stock_tc: 100, flux_ratio: 0.25}
        - {years_of_production: 1, stock_tc: 160, flux_ratio: 0.3125}

  - name: a_mill_on_a_boundary_is_in_the_smaller_class_and_its_own_grid_factor_wins
    model: int_mills
    given:
      - input: ref('stg_sawmill_survey')
        format: csv
        rows: |
          mill_id,lumber_bf_per_week,own_kg_co2_per_kwh,subregion
          a,40000,0.25,rfcw
          b,200000,,rfcw
          c,200001,,
      - input: ref('int_parameter_sets')
        rows:
          - kind: baseline
            small_mill_max_bf_per_week: 40000
            medium_mill_max_bf_per_week: 200000
            rfcw_kg_co2_per_kwh: 0.75
            grid_kg_co2_per_kwh: 0.5
    expect:
      rows:
        - {mill_id: a, size_class: small, kg_co2_per_kwh: 0.25, uses_default_grid: false}
        - {mill_id: b, size_class: medium, kg_co2_per_kwh: 0.75, uses_default_grid: false}
        - {mill_id: c, size_class: large, kg_co2_per_kwh: 0.5, uses_default_grid: true}
