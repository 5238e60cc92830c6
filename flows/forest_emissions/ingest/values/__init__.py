"""Step 4: gives each cell its type."""
