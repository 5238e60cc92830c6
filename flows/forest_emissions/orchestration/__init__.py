"""Starting Prefect and dbt quietly, and stopping them with their parent."""
