"""Step 1: finds the files, checks their size, and unpacks them."""
