"""The sheets of an HWP-C-vR workbook, and the columns that are read from each."""

from dataclasses import dataclass

from forest_emissions.ingest.values.kinds import (
    Kind,
    Label,
    Name,
    Number,
    WholeNumber,
    Year,
    choice_of,
)


@dataclass(frozen=True)
class Sheet:
    fields: dict[str, Kind]
    key: tuple[str, ...] = ()
    other_fields: Kind | None = None
    """The kind of every other column, where those are years or owners. A blank is zero."""
    other_fields_are_years: bool = False
    optional: tuple[str, ...] = ()
    """Fields whose cells may be blank."""
    may_be_absent: tuple[str, ...] = ()


MATERIALS = ("wood", "paper")
DESTINATIONS = ("DEC", "BWoEC", "Recovered", "Composted", "Landfills", "Dumps")
UNCERTAIN_BY_MATERIAL = (
    "DiscardedDispositionRatios",
    "LandfillDecayLimits",
    "Landfill_HalfLives",
    "Dump_HalfLives",
    "Recovered_HalfLives",
)
UNCERTAIN_BY_YEAR = ("Harvest", "TimberProdRatios", "PrimaryProdRatios")
UNCERTAIN_OVERALL = ("CCFtoMTC", "EndUse_HalfLives", "EndUseRatios")

_ID = WholeNumber(0, 1_000_000)
_SHARE = Number(0, 1)
_HALF_LIFE = Number(0, 10_000, "years")
_HARVEST = Number(0, 50_000_000, "thousand board feet")


def _shares_by_year(fields: dict[str, Kind]) -> Sheet:
    return Sheet(fields, tuple(fields), _SHARE, other_fields_are_years=True)


SHEETS = {
    "HWP_MODEL_OPTIONS": Sheet(
        {
            "DATASET.NAME": Name(),
            "PIU.WOOD.LOSS": _SHARE,
            "PIU.PAPER.LOSS": _SHARE,
            "R": Number(0, 0.999),
        },
        optional=("DATASET.NAME",),
        may_be_absent=("DATASET.NAME",),
    ),
    "Harvest_MBF": Sheet(
        {"Year": Year(), "Total": _HARVEST}, ("Year",), _HARVEST, optional=("Total",)
    ),
    "BFCF": Sheet(
        {
            "Conversion": Number(1, 15, "board feet per cubic foot"),
            "StartYear": WholeNumber(0, 9_999),
            "EndYear": WholeNumber(0, 9_999),
        }
    ),
    "TimberProdRatios": _shares_by_year({"TimberProductID": _ID}),
    "PrimaryProdRatios": _shares_by_year({"PrimaryProductID": _ID}),
    "EndUseRatios": _shares_by_year({"EndUseID": _ID}),
    "RatioCategories": Sheet(
        {
            "TimberProductID": _ID,
            "PrimaryProductID": _ID,
            "EndUseID": _ID,
            "EndUseProduct": Label(),
        },
        ("EndUseID",),
    ),
    "CCF_MT_Conversion": Sheet(
        {"PrimaryProductID": _ID, "CCFtoMTconv": Number(0, 5, "tC per hundred cubic feet")},
        ("PrimaryProductID",),
    ),
    "EU_HalfLives": Sheet({"EndUseID": _ID, "EU_HalfLife": _HALF_LIFE}, ("EndUseID",)),
    "DiscardFates": _shares_by_year(
        {"DiscardType": choice_of(*MATERIALS), "DiscardDestination": choice_of(*DESTINATIONS)}
    ),
    "Discard_HalfLives": Sheet(
        {
            "Type": choice_of(*MATERIALS),
            "Dumps": _HALF_LIFE,
            "Landfills_fixed": _SHARE,
            "Landfills_decay": _HALF_LIFE,
            "Recovered": _HALF_LIFE,
        },
        ("Type",),
    ),
    "MonteCarloValues": Sheet(
        {
            "Parameter_Name": choice_of(
                *UNCERTAIN_OVERALL, *UNCERTAIN_BY_MATERIAL, *UNCERTAIN_BY_YEAR
            ),
            "Paper": WholeNumber(0, 1),
            "First_Year": WholeNumber(0, 9_999),
            "Last_Year": WholeNumber(0, 9_999),
            "MinCI": Number(0, 1),
            "MaxCI": Number(1, 2),
            "CI": Number(0.01, 1),
        },
        ("Parameter_Name", "Paper", "First_Year"),
        optional=("Paper", "First_Year", "Last_Year"),
    ),
}
