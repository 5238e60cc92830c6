"""Files to typed rows, in the source's own units. Nothing is filtered or converted here."""
