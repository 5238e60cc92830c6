version: 2

models:
  - name: stg_sawmill_survey
    description: >-
      One row per mill, in metric units, with its state's grid subregion and its kWh from dollars
      where need be.
