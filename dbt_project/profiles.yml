forest_emissions:
  target: dev
  outputs:
    # A refresh runs dbt in a work folder, where it has loaded draft.duckdb's raw schema.
    draft: &draft
      type: duckdb
      path: draft.duckdb
      threads: 1
      disable_transactions: true
      attach:
        - path: ":memory:"
          alias: scratch
      config_options:
        storage_compatibility_version: v1.0.0
        autoinstall_known_extensions: false
        memory_limit: 2GB
        # Parallel sums of doubles differ in their last digit from run to run.
        threads: 1

    # `forest-emissions dbt`. Scratch is a file, so that a command finds what an earlier one built.
    sandbox:
      <<: *draft
      attach:
        - path: scratch.duckdb
          alias: scratch

    # A plain `dbt` in this folder. The plugin loads the raw files, and nothing is published.
    dev:
      <<: *draft
      path: target/dev.duckdb
      attach:
        - path: target/scratch.duckdb
          alias: scratch
      plugins:
        - module: forest_emissions.commands.dbt_plugin
