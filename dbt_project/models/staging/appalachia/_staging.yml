version: 2

models:
  - name: stg_sawmill_survey
    description: >-
      One row per mill, in metric units, with its state's grid subregion and its kWh from dollars
      where need be, and its electricity per lumber against the survey's median.

  - name: stg_forest_inventory
    description: >-
      One row per year, species and owner of the file. Partial years are left out. A bundled year
      that the user's replaces stays, for the reconciliation.

  - name: stg_sawmill_summary
    description: One row per size class and origin, which is the user's summary or the thesis.
