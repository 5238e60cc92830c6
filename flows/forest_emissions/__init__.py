"""A warehouse of forest-sector emissions for California and central Appalachia."""
