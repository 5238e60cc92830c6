# `forest-emissions` runs dbt in a work folder, where it has loaded draft.duckdb's raw schema.
forest_emissions:
  target: draft
  outputs:
    draft:
      type: duckdb
      path: draft.duckdb
      threads: 1
      attach:
        - path: "{{ env_var('FOREST_EMISSIONS_SCRATCH', ':memory:') }}"
          alias: scratch
      config_options:
        storage_compatibility_version: v1.0.0
        autoinstall_known_extensions: false
        memory_limit: 2GB
      settings:
        # Parallel sums of doubles differ in their last digit from run to run.
        threads: 1
