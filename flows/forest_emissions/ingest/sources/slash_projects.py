"""A user's own projects: how much slash each has, and what becomes of it."""

from forest_emissions.ingest.tables.declaration import Column, Rule, Source
from forest_emissions.ingest.values.kinds import Choice, Code, Number, Share, Year

_FATE = Choice(
    {
        "left_scattered": (),
        "left_piled": (),
        "pile_burn": ("pile burning",),
        "broadcast_burn": ("broadcast burning",),
        "bioenergy": (),
    }
)

SOURCE = Source(
    "slash_projects",
    (
        Column("project_id", Code(), required=True),
        Column("year", Year(), required=True),
        Column("fate", _FATE, required=True),
        Column("dry_tonnes", Number(0, 100_000_000, "dry tonnes")),
        Column("acres", Number(0, 5_000_000, "acres")),
        Column("haul_km", Number(0, 5_000, "km")),
        Column("moisture_wet_basis", Share(high=0.65)),
        Column("reference_fate", _FATE),
    ),
    layouts=(("dry_tonnes",), ("acres",)),
    rules=(
        Rule(
            "dry_tonnes",
            "dry_tonnes is null and acres is null",
            "leaves the row with no amount. Give dry_tonnes or acres.",
        ),
        Rule(
            "acres",
            "dry_tonnes is not null and acres is not null",
            "is given beside dry_tonnes. Keep one of the two, and leave the other blank.",
        ),
        Rule(
            "reference_fate",
            "reference_fate = 'bioenergy'",
            "cannot be the reference. Name what would otherwise happen: left_scattered, "
            "left_piled, pile_burn or broadcast_burn.",
        ),
    ),
    row_labels=("project_id", "year"),
    is_typed_by_people=True,
)
