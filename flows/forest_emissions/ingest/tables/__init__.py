"""Step 3: finds the header, and sorts the rows into data, remarks and faults."""
