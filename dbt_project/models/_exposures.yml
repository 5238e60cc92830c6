version: 2

exposures:
  - name: report
    label: HTML report
    type: dashboard
    description: The page that `forest-emissions report` writes.
    owner: {name: forest-emissions}
    depends_on:
      - ref('ca_balance')
      - ref('ca_burn_records')
      - ref('ca_harvest')
      - ref('ca_harvest_comparison')
      - ref('ca_logging_residue')
      - ref('ca_parameter_influence')
      - ref('ca_prescribed_burns')
      - ref('ca_smoke')
      - ref('ca_smoke_comparison')
      - ref('ca_substitution')
      - ref('ca_substitution_tpo')
      - ref('ca_wood_flows')
      - ref('calfire_residues')
      - ref('data_coverage')
      - ref('distributions')
      - ref('facts_funnel')
      - ref('hwp_disposition')
      - ref('hwp_intervals')
      - ref('key_findings')
      - ref('mill_carbon_balance')
      - ref('mill_electricity_mixes')
      - ref('mill_energy')
      - ref('mill_flux_ratios')
      - ref('mill_motor_savings')
      - ref('mill_payoff_curves')
      - ref('mill_size_classes')
      - ref('noncommercial_residues')
      - ref('notes')
      - ref('parameters')
      - ref('published_figures')
      - ref('scenario_findings')
      - ref('sector_carbon')
      - ref('source_files')
      - ref('warnings')
      - ref('wv_forest_balance')
      - ref('wv_fuel_rates')
      - ref('wv_harvest_systems')
      - ref('wv_hauling')
      - ref('wv_projection')
      - ref('wv_skidding')
