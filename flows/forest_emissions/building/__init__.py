"""One refresh: its settings, plan and lock, the load, and the publication."""
