"""The production approach to carbon in harvested wood products."""
