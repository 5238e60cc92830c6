version: 2

models:
  - name: int_record_years
    description: >-
      One row per record source, area and year, with what the tests of coverage look at. In
      California, records with and without a district are separate rows.

  - name: int_record_coverage
    description: >-
      One row per parameter set and row of int_record_years, with the tests that it fails.

  - name: int_coverage_failures
    description: One row per test that a year of any source fails in the baseline, in words.

  - name: int_filled_years
    description: One row per source and year that the ledger needs and that no file gives.
