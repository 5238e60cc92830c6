version: 2

models:
  - name: int_activity_classes
    description: One row per programme and activity name. The user's classes win over the seed's.

  - name: int_facts_treatments
    description: >-
      One row per FACTS fuel record, with its class and the first rule that excludes it.

  - name: int_calfire_treatments
    description: >-
      One row per completed CAL FIRE record. Its acres are null on federal land or in another
      unit.

  - name: int_treatments
    description: >-
      One row per completed record of either programme. A null role means that it counts for
      coverage alone.

  - name: int_treatment_footprints
    description: >-
      One row per programme, region, state, forest and year: acres of slash left, and burned
      later.

  - name: int_treatment_years
    description: >-
      One row per parameter set, programme, area and year, from the best of records and summary.

  - name: int_treatment_decay
    description: The rows of int_treatment_years, with their slash and its emissions.

  - name: int_ca_harvest
    description: One row per year and owner, extended by BOE.

  - name: int_ca_ratios
    description: "One row per year: the bioenergy share and the residue ratio, filled."

  - name: int_ca_tpo_years
    description: "One row per year and ownership: TPO volumes, interpolated and carried."

  - name: int_ca_smoke_ratios
    description: "One row per parameter set and fire category: black carbon per PM2.5, by phase."

  - name: int_ca_smoke
    description: One row per parameter set, year, area and fire category.

  - name: int_ca_pile_burning
    description: One row per parameter set and year.

  - name: int_ca_substitution
    description: One row per parameter set, year and ownership.

  - name: int_ca_wood_flows
    description: One row per parameter set and year of BOE's harvest.

  - name: int_ca_balance
    description: One row per parameter set and year. The net is null if a category is missing.

  - name: int_hwp_disposition
    description: One row per parameter set, year and ownership.

  - name: int_hwp_data_set
    description: >-
      One row if there is a workbook: its name, and whether its harvest is California's.

  - name: int_california_findings
    description: One row per parameter set and finding.

  - name: int_california_statements
    description: >-
      One row per finding: its wording, which depends on how its year's inputs were filled.

  - name: int_ca_broadcast_burning
    description: One row per parameter set and year, where some burning is not piles.

  - name: int_ca_prescribed_burns
    description: >-
      One row per parameter set, year and kind of burn, from the best of records and summary.

  - name: int_sector_carbon
    description: One row per parameter set, state, year and pool.
