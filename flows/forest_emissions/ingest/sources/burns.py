"""Prescribed burns, from CARB's Prescribed Fire Information Reporting System (PFIRS)."""

import math
from dataclasses import dataclass

from forest_emissions.ingest.problems import CellError
from forest_emissions.ingest.tables.declaration import Column, Rule, Source, unique
from forest_emissions.ingest.values.kinds import (
    Choice,
    Code,
    Conventions,
    Date,
    Label,
    Name,
    Number,
    WholeNumber,
    Year,
)
from forest_emissions.ingest.values.spelling import squash


@dataclass(frozen=True)
class ReportedTons(Number):
    """Any number loads: the models replace those that cannot be true."""

    low: float = -math.inf
    high: float = math.inf

    def parse(self, text: str, conventions: Conventions) -> float | None:
        return (
            None if squash(text) in ("unk", "unknown", "na") else super().parse(text, conventions)
        )


@dataclass(frozen=True)
class Coordinate(Number):
    """A bad one loses the place, never the burn."""

    low: float = -math.inf
    high: float = math.inf

    def parse(self, text: str, conventions: Conventions) -> float | None:
        try:
            return super().parse(text, conventions)
        except CellError:
            return None


PFIRS = Source(
    "pfirs",
    (
        Column("burn_date", Date(), required=True),
        Column("burn_unit", Code()),
        Column("agency", Name()),
        Column("acres_burned", Number(0, 200_000, "acres"), ("acres_burn",), required=True),
        Column("latitude", Coordinate()),
        Column("longitude", Coordinate()),
        Column("fuel_type", Label()),
        Column("total_tons", ReportedTons()),
        Column("burn_type", Label()),
    ),
    layouts=(("burn_unit", "total_tons", "burn_type"),),
    row_labels=("burn_date",),
    holds_records=True,
)

_YEARLY_TONS = Number(0, 50_000_000, "short tons")

PFIRS_SUMMARY = Source(
    "pfirs_summary",
    (
        Column("year", Year(), required=True),
        Column(
            "burn_kind",
            Choice({"pile": ("piles",), "broadcast": (), "unknown": ("unk",)}),
            required=True,
        ),
        Column("burns", WholeNumber(0, 1_000_000), required=True),
        Column("acres", Number(0, 3_000_000, "acres"), required=True),
        Column("fuel_short_tons", _YEARLY_TONS, required=True),
        Column("filled_short_tons", _YEARLY_TONS, required=True),
    ),
    rules=(
        unique("year", "burn_kind"),
        Rule(
            "filled_short_tons",
            "filled_short_tons > fuel_short_tons",
            "is more than fuel_short_tons, of which it is a part. Correct one of the two.",
        ),
    ),
    row_labels=("year", "burn_kind"),
)

ALL = (PFIRS, PFIRS_SUMMARY)
