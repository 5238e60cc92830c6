"""Step 2: one loader per format, which fills `cells` with the needed columns as text."""
