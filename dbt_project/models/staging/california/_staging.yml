version: 2

models:
  - name: stg_carb_criteria
    description: "One row per year, area and fire category: PM2.5 in tonnes a year."

  - name: stg_facts_fuels
    description: >-
      One row per current fuel treatment record, with its region, district and subunit filled from
      its SUID.

  - name: stg_facts_timber
    description: "One row per current timber record: the place and id that mark a timber sale."

  - name: stg_harvest_by_owner
    description: One row per year and owner, in million board feet. A blank is zero.

  - name: stg_hwp_workbook
    description: One row per cell of the current workbook.

  - name: stg_tpo_files
    description: >-
      One row per file, year and owner of California's TPO, in million cubic feet, before
      layering.

  - name: stg_tpo
    description: One row per year and owner, from the last file that holds the whole year.

  - name: stg_pfirs
    description: >-
      One row per distinct burn, with its kind, a place only if it is possible, and faulty tons
      filled.

  - name: stg_forest_carbon
    description: One row per state, year and forest pool, in t CO2e, with no totals.
