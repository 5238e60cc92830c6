name: forest_emissions
config-version: 2
profile: forest_emissions

flags:
  send_anonymous_usage_stats: false

vars:
  # A later file replaces the rows of an earlier one that share this key.
  layer_keys:
    tpo: (state, year)
    harvest_by_owner: year
    boe: year
    carb_criteria: (year, area)
    carb_ghg: (year, category)
    facts_summary: (region_code, year)
    sawmill_survey: lower(mill_id)
    sawmill_summary: size_class
    forest_inventory: year
    hwp_workbook: "true"

# Only marts and audit are published. The rest holds every draw, and lives in `scratch`.
models:
  forest_emissions:
    +materialized: table
    staging:
      +database: scratch
      +schema: staging
    intermediate:
      +database: scratch
      +schema: intermediate
    marts:
      +schema: marts
      +persist_docs: {relation: true, columns: true}
    audit:
      +schema: audit
      +persist_docs: {relation: true, columns: true}
      recomputed:
        +database: scratch
        +persist_docs: {relation: false, columns: false}

seeds:
  forest_emissions:
    +database: scratch
    +schema: seeds
