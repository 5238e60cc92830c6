"""Fuel treatments and timber harvests: Forest Service FACTS, and CAL FIRE."""

import re

from forest_emissions.ingest.problems import CellError
from forest_emissions.ingest.tables.declaration import Column, Notice, Rule, Source, unique
from forest_emissions.ingest.values.kinds import (
    Conventions,
    Date,
    Identifier,
    Keyword,
    Kind,
    Label,
    Name,
    Number,
    Year,
)
from forest_emissions.ingest.values.spelling import plain


class Region(Kind):
    def parse(self, text: str, conventions: Conventions) -> str:
        match = re.fullmatch(r"(?:r|region)? ?'?(0?\d|10)(?:[.,]0+)?", plain(text))
        if not match:
            raise CellError("is not a Forest Service region. Use its number, 01 to 10.")
        return match[1].zfill(2)


def _unit_columns(*district_aliases: str) -> tuple[Column, ...]:
    return (
        Column("region_code", Region(), ("admin_region_code", "admin_regi")),
        Column("district", Identifier(6), district_aliases),
        Column("suid", Identifier(19)),
        Column("facts_id", Identifier(10), required=True),
    )


_HAS_NO_PLACE = "region_code is null and district is null and suid is null"
_PLACE_RULE = Rule(
    "region_code",
    _HAS_NO_PLACE,
    "leaves the record with no region, district or SUID, where others have one. Fill one in.",
    applies_if_any_row=f"not ({_HAS_NO_PLACE})",
)
_PLACE_NOTICE = Notice(
    _HAS_NO_PLACE, "give no region, district or SUID, and are taken as Region 05."
)

FACTS_FUELS = Source(
    "facts_fuels",
    (
        *_unit_columns("org"),
        Column("subunit", Identifier(3)),
        Column("activity_id", Identifier(), ("activity_cn", "activity_1")),
        Column("activity", Label(), required=True),
        Column("method", Label()),
        Column(
            "units_accomplished",
            Number(0, 2_000_000, "units"),
            ("nbr_units_accomplished", "nbr_units1"),
        ),
        Column("uom", Label()),
        Column("date_completed", Date(), ("date_compl",)),
    ),
    layouts=(("method", "units_accomplished", "uom", "date_completed"),),
    rules=(_PLACE_RULE,),
    notices=(_PLACE_NOTICE,),
    row_labels=("region_code", "district", "suid", "facts_id"),
    holds_records=True,
    is_national=True,
)

FACTS_TIMBER = Source(
    "facts_timber",
    (
        *_unit_columns("activity_unit_org", "activity_u", "org"),
        # In the fuels shapefile ACTIVITY_C is the activity code; here it is the id.
        Column("activity_id", Identifier(), ("activity_cn", "activity_c")),
    ),
    rules=(_PLACE_RULE,),
    notices=(_PLACE_NOTICE,),
    row_labels=("region_code", "district", "suid", "facts_id"),
    # Read as timber sales, fuel treatments would exclude themselves.
    foreign_headers=("ACTIVITY", "METHOD"),
    holds_records=True,
    is_national=True,
)

_YEARLY_ACRES = Number(0, 3_000_000, "acres")

FACTS_SUMMARY = Source(
    "facts_summary",
    (
        Column("region_code", Region(), required=True),
        Column("year", Year(), required=True),
        Column("acres_left_to_decay", _YEARLY_ACRES, required=True),
        Column("acres_burned_later", _YEARLY_ACRES, required=True),
    ),
    rules=(unique("region_code", "year"),),
    row_labels=("region_code", "year"),
)

CALFIRE_TREATMENTS = Source(
    "calfire_treatments",
    (
        Column("treat_id", Name(), required=True),
        Column("end_date", Date()),
        Column("status", Keyword()),
        Column("activity", Keyword(), ("descriptn", "description")),
        Column("jurisdiction", Keyword(), ("jurisdictn",)),
        Column("unit_of_measure", Keyword(), ("unitofmeas",)),
        Column("quantity", Number(0, 100_000_000, "units")),
    ),
    layouts=(("end_date", "status", "activity", "unit_of_measure", "quantity"),),
    rules=(
        Rule(
            "quantity",
            "unit_of_measure = 'acres' and quantity > 200000",
            "is too many acres for one treatment. Check the unit.",
        ),
        Rule(
            "status",
            "coalesce(status, activity) is null",
            "leaves the record with neither status nor activity. Fill them in.",
        ),
    ),
    notices=(Notice("jurisdiction is null", "give no jurisdiction, and count as non-federal."),),
    row_labels=("treat_id",),
    holds_records=True,
)

ALL = (FACTS_FUELS, FACTS_TIMBER, FACTS_SUMMARY, CALFIRE_TREATMENTS)
