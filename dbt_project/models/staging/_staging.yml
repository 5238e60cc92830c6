version: 2

models:
  - name: stg_partial_years
    description: >-
      One row per test of coverage that a year of a user's table fails. Such a year replaces
      nothing. It is judged once per build, by the baseline's thresholds.

  - name: stg_replaced_rows
    description: One row per raw row that a later one replaces, with the file that does.
