"""California's harvest and air-emission tables."""

import re

from forest_emissions.ingest.problems import CellError
from forest_emissions.ingest.sources.states import STATE
from forest_emissions.ingest.tables.declaration import Column, Notice, Rule, Source, unique
from forest_emissions.ingest.values.kinds import (
    Choice,
    Conventions,
    Kind,
    Label,
    Number,
    Share,
    WholeNumber,
    Year,
)
from forest_emissions.ingest.values.spelling import squash, without_zero_decimals

YEAR = Column("year", Year(), required=True)
_CHECK_UNIT = "Check the unit."


class InventoryCode(Kind):
    """CARB's 14-digit emission inventory code, with or without its dashes."""

    def parse(self, text: str, conventions: Conventions) -> str:
        digits = squash(without_zero_decimals(text.strip()))
        match = re.fullmatch(r"(\d{3})(\d{3})(\d{4})(\d{4})", digits.zfill(14))
        if not match or len(digits) < 13:
            raise CellError(
                "is not a 14-digit code such as 670-666-0200-0000. Use the file as downloaded."
            )
        return "-".join(match.groups())


class Area(Label):
    def parse(self, text: str, conventions: Conventions) -> str:
        name = squash(text)
        is_whole_state = name in {"ca", "california", "state"} or "statewide" in name
        return "statewide" if is_whole_state else super().parse(text, conventions)


_OWNERSHIP = Choice(
    {
        "national_forest": ("national forests", "national forest system", "usfs"),
        "other_public": (),
        "forest_industry": (),
        "other_private": ("nonindustrial private",),
        "private": ("private and tribal", "all private", "undifferentiated private"),
        "unallocated": (
            *("total", "totals", "grand total", "state total", "statewide", "statewide total"),
            *(
                f"{total} all {owners}"
                for total in ("", "total", "total for", "total of")
                for owners in ("", "owners", "ownership", "ownerships", "owner classes", "lands")
            ),
        ),
    }
)
_MMCF = "million cubic feet"
_IS_CA_COUNTY_ROW = "state = 'CA' and owner_code is not null"


def _year_has(condition: str) -> str:
    return f"count(*) filter ({condition}) over (partition by state, year) > 0"


_IS_OWNER = "coalesce(ownership, owner_code) <> 'unallocated'"
_IS_BESIDE_OWNERS = f"ownership = 'unallocated' and {_year_has(_IS_OWNER)}"


def _differs_from_owners(volume: str) -> str:
    """Each figure of the year, the total too, may be off by half of its last digit."""
    year = "over (partition by state, year)"
    last_digit = f"if(bool_and({volume} = round({volume})) {year}, 1, 0.1)"
    owners = f"sum({volume}) filter ({_IS_OWNER}) {year}"
    return f"abs({volume} - {owners}) > {last_digit} / 2 * count(*) {year}"


TPO = Source(
    "tpo",
    (
        Column("state", STATE, ("state_name",), default="CA"),
        YEAR,
        Column("ownership", _OWNERSHIP),
        Column("roundwood_mmcf", Number(0, 3_000, _MMCF), ("roundwood products",)),
        Column("logging_residues_mmcf", Number(0, 1_000, _MMCF), ("logging residues",)),
        Column("county", Label(), ("county_name",)),
        Column(
            "owner_code",
            Choice(
                {"national_forest": ("1",), "other_public": ("2",), "private": ("4",)},
                remedy="Use 1 (national forest), 2 (other public) or 4 (private).",
            ),
            ("owncd",),
        ),
        Column("removal_class_code", WholeNumber(0, 99), ("remclasscd",)),
        Column("removal_class", Label(), ("remclasscd_meaning",)),
        Column("volume_mcf", Number(0, 500_000, "thousand cubic feet"), ("mcfvol",)),
    ),
    layouts=(
        ("ownership", "roundwood_mmcf", "logging_residues_mmcf"),
        ("owner_code", "removal_class_code", "removal_class", "volume_mcf"),
    ),
    rules=(
        Rule(
            "ownership",
            "coalesce(ownership, owner_code) is null",
            "gives no ownership. Fill it in or remove the row.",
        ),
        *(
            Rule(
                name, f"ownership is not null and {name} is null", "is blank. Give a volume, or 0."
            )
            for name in ("roundwood_mmcf", "logging_residues_mmcf")
        ),
        Rule(
            "removal_class",
            "owner_code is not null and removal_class is null",
            "is blank, and logging residue is recognised by it. Fill it in.",
        ),
        Rule(
            "ownership",
            _IS_BESIDE_OWNERS,
            "stands for all owners, and would count the others twice. Keep it or them.",
        ),
        unique("state", "year", "ownership", where="ownership is not null"),
        Rule(
            "roundwood_mmcf",
            "state = 'CA' and sum(roundwood_mmcf) over (partition by state, year) < 2",
            f"is in a year that totals under 2 {_MMCF}. {_CHECK_UNIT}",
        ),
        Rule(
            "volume_mcf",
            "sum(volume_mcf) over (partition by state, year) > 5e6",
            f"is in a year that totals over 5 billion cubic feet. {_CHECK_UNIT}",
        ),
        Rule(
            "volume_mcf",
            f"{_IS_CA_COUNTY_ROW} and not ("
            + _year_has("removal_class_code = 1 and volume_mcf is not null")
            + " and "
            + _year_has(
                "removal_class similar to '.*logging.?residue.*' and volume_mcf is not null"
            )
            + ")",
            "is in a year that lacks either roundwood (class 1) or logging residue. "
            "Export every removal class.",
        ),
        Rule(
            "volume_mcf",
            f"{_IS_CA_COUNTY_ROW} and sum(volume_mcf) over (partition by state, year) < 2000",
            "is in a year that totals under 2,000 thousand cubic feet. "
            "Check the unit, and that every county is there.",
        ),
        Rule(
            "ownership",
            "ownership = 'private' and "
            + _year_has("ownership = 'forest_industry'")
            + " and "
            + _year_has("ownership = 'other_private'"),
            "would count forest industry and other private twice. Keep it or its two parts.",
        ),
        Rule(
            "county",
            "county = 'statewide' and " + _year_has("county <> 'statewide'"),
            "would count the counties twice. Keep the statewide rows or the counties.",
        ),
    ),
    notices=(
        Notice(
            f"ownership = 'unallocated' and year is not null and ("
            f"{_differs_from_owners('roundwood_mmcf')} or "
            f"{_differs_from_owners('logging_residues_mmcf')})",
            "give a total that is not the sum of their year's ownerships, first row {first_row}. "
            "The ownerships are used: check that none is missing or mistyped.",
            needs_column="ownership",
            sees_skipped_rows=True,
        ),
    ),
    row_labels=("year", "state", "ownership", "county", "owner_code", "removal_class"),
    is_trailer_when=f"{_IS_BESIDE_OWNERS} and ownership_text not ilike '%unallocated%'",
    sheet="County Production",
)

_MMBF = "million board feet"
_OWNERS = ("private_mmbf", "state_mmbf", "tribal_mmbf", "blm_mmbf", "national_forest_mmbf")

HARVEST_BY_OWNER = Source(
    "harvest_by_owner",
    (
        YEAR,
        Column("private_mmbf", Number(0, 15_000, _MMBF)),
        Column("state_mmbf", Number(0, 500, _MMBF)),
        Column("tribal_mmbf", Number(0, 500, _MMBF)),
        Column("blm_mmbf", Number(0, 500, _MMBF)),
        Column("national_forest_mmbf", Number(0, 8_000, _MMBF)),
    ),
    layouts=(tuple(name for name in _OWNERS if name != "tribal_mmbf"),),
    rules=(
        unique("year"),
        Rule(
            "private_mmbf",
            " + ".join(f"coalesce({name}, 0)" for name in _OWNERS) + " < 20",
            f"is in a year that totals under 20 {_MMBF}. {_CHECK_UNIT}",
        ),
    ),
    notices=(
        # The series gives no national forest harvest before 1952.
        Notice(
            "private_mmbf is null or (national_forest_mmbf is null and year >= 1952)",
            "leave the private or national forest harvest blank, so their year is understated.",
        ),
    ),
    is_typed_by_people=True,
)

BOE = Source(
    "boe",
    (
        YEAR,
        Column("total_mmbf", Number(20, 20_000, _MMBF), required=True),
        Column("government_mmbf", Number(0, 8_000, _MMBF), ("gvt_mmbf", "gvt vol"), required=True),
        Column("private_mmbf", Number(0, 15_000, _MMBF), ("pvt_mmbf", "pvt vol"), required=True),
    ),
    rules=(
        unique("year"),
        Rule(
            "total_mmbf",
            "abs(total_mmbf - government_mmbf - private_mmbf) > 0.01 * total_mmbf",
            "differs from government plus private by over 1%. Correct one of the three.",
        ),
    ),
)

_IS_FIRE = "left(eic, 7) in ('670-666', '670-667', '930-934')"

CARB_CRITERIA = Source(
    "carb_criteria",
    (
        YEAR,
        Column("area", Area(), required=True),
        Column(
            "season",
            Choice(
                {"annual": ("annual average", "a")},
                remedy="A summer or winter inventory cannot be scaled to a year: "
                "download the annual average.",
            ),
            default="annual",
        ),
        Column("eic", InventoryCode(), required=True),
        Column("eicsoun", Label()),
        Column("pm2_5", Number(0, 30_000, "short tons a day")),
    ),
    layouts=(("pm2_5",),),
    rules=(
        Rule("pm2_5", f"{_IS_FIRE} and pm2_5 is null", "is blank for a fire category. Fill it in."),
        Rule(
            "pm2_5",
            "left(eic, 7) = '670-666' and pm2_5 > 1000",
            f"is too large for forest management burning in short tons a day. {_CHECK_UNIT}",
        ),
        unique("year", "area", "eic"),
    ),
    row_labels=("year", "eic"),
    # A row that may be a fire's and has lost its code is a bad row, never a trailer.
    is_trailer_when="""
        trim(eic_text) = '' and case
            when eicsoun is not null
                then not regexp_matches(eicsoun, 'forest management|fire|all vegetation')
            else row_number > max(if(eic is null, 0, row_number)) over (partition by year, area)
        end
    """,
)

CARB_GHG = Source(
    "carb_ghg",
    (
        YEAR,
        Column("category", Label(), required=True),
        Column("mmtco2e", Number(-150, 150, "million tonnes CO2e"), required=True),
    ),
    rules=(unique("year", "category"),),
    row_labels=("year", "category"),
)

BIOENERGY_SHARE = Source(
    "bioenergy_share",
    (YEAR, Column("bioenergy_share", Share(), ("share",), required=True)),
    rules=(unique("year"),),
    is_typed_by_people=True,
)

ALL = (TPO, HARVEST_BY_OWNER, BOE, CARB_CRITERIA, CARB_GHG, BIOENERGY_SHARE)
