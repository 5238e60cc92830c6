"""The findings that people see first, in the terminal and in the report."""

MAIN_FINDINGS = (
    "pile_burning",
    "broadcast_burning",
    "logging_residue_decay",
    "noncommercial_residue_decay",
    "wood_substitution",
    "net_balance",
    "bioenergy_vs_pile_burning",
    "bioenergy_vs_leaving_slash",
    "sector_carbon",
    "forest_balance",
    "sawmill_electricity",
)


def spelled_out(unit: str) -> str:
    """Few readers know that a TCM is a thousand cubic metres."""
    return unit.replace("/TCM", " per 1,000 m³")
