"""Prints some slash under each of the five fates, from the published warehouse."""

import shutil
import textwrap
from argparse import Namespace
from typing import Any

from jinja2 import Environment, StrictUndefined
from tabulate import tabulate

from forest_emissions import sql
from forest_emissions.errors import UsageError
from forest_emissions.formatting import about, amount
from forest_emissions.outputs.printing import print_rows
from forest_emissions.paths import DBT_PROJECT
from forest_emissions.progress import say
from forest_emissions.warehouse.files import open_warehouse

Row = dict[str, Any]

# Those of the source slash_projects, whose import would take longer than the whole command.
LIMITS = {"dry_tonnes": 100_000_000, "acres": 5_000_000, "haul_km": 5_000, "moisture": 0.65}
_MACRO_FILES = ("units.sql", "california.sql", "slash.sql", "slash_projects.sql")
_QUERY = """
create temp table alternatives as
with project as (
    select
        null::text as project_id, null::integer as year, 'pile_burn' as fate,
        $dry_tonnes::double as dry_tonnes, $acres::double as acres,
        $haul_km::double as haul_km, $moisture::double as moisture_wet_basis,
        null::text as reference_fate, null::text as file, null::bigint as row_number
)
select * exclude (is_chosen)
from ({{ slash_project_fates('project', 'marts.slash_fates', 'baseline') }})
order by {{ fate_order('fate') }}
"""
_SHOWN = ("co2e_timed100_t", "credit_t", "net_co2e_timed100_t", "net_co2e_timed20_t", "pm25_kg")
_RIVALS = {"pile_burn": "pile burning", "left_scattered": "leaving the slash scattered"}
_LEFT_OUT = (
    "Left out: cost, black carbon, who breathes the smoke, and any fire hazard from slash left in "
    "the forest. Wood's CO2 counts in every fate, so only the differences mean anything."
)


def run(arguments: Namespace) -> None:
    inputs = {name: _checked(name, getattr(arguments, name)) for name in LIMITS}
    with open_warehouse(arguments.warehouse) as connection:
        # Read first, so that an older warehouse is reported as lacking a table.
        published = "from marts.slash_fate_comparisons where grid = 'non_baseload'"
        per_tonne = {row["reference_fate"]: row for row in sql.records(connection, published)}
        connection.execute(
            "create temp table baseline as "
            "pivot (select name, value from marts.parameters) on name using first(value)"
        )
        connection.execute(_rendered(_QUERY), inputs)
        fates = {row["fate"]: row for row in sql.records(connection, "from alternatives")}
        heading = _heading(fates["bioenergy"], arguments.acres)
        verdicts = [_verdict(fates["bioenergy"], fates[fate], per_tonne[fate]) for fate in _RIVALS]
        notes = [" ".join(verdicts), _LEFT_OUT]
        if arguments.format == "table":
            print("\n\n".join([_wrapped(heading), _table(fates), *map(_wrapped, notes)]))
        else:
            print_rows(connection.sql("from alternatives"), arguments.format)
            say("\n".join([heading, *notes]))


def _checked(name: str, value: float | None) -> float | None:
    if value is None:
        return None
    option, most = f"--{name.replace('_', '-')}", LIMITS[name]
    if name == "moisture" and 1 < value <= 100 * most:
        raise UsageError(f"{option} is a fraction: for {value:g}%, give {value / 100:g}.")
    if name in ("dry_tonnes", "acres") and not 0 < value <= most:
        raise UsageError(f"{option} must be above 0 and at most {most:,}, not {value:g}.")
    if not 0 <= value <= most:
        raise UsageError(f"{option} must be from 0 to {most:,}, not {value:g}.")
    return value + 0.0  # never -0.0


def _rendered(query: str) -> str:
    """The query with the dbt project's own macros, so that no formula is written twice."""
    macros = "".join((DBT_PROJECT / "macros" / name).read_text("utf-8") for name in _MACRO_FILES)
    return Environment(undefined=StrictUndefined).from_string(macros + query).render()


def _heading(plant: Row, acres: float | None) -> str:
    origin = f", estimated from {acres:,.10g} acres by residue_bdt_per_acre" if acres else ""
    return (
        f"{amount(plant['dry_t'])} dry t of slash{origin}. The plant is {plant['haul_km']:g} km "
        f"away and the chips' moisture is {plant['moisture_wet_basis']:g}. A net is the fate's "
        "warming, less the non-baseload grid credit, less pile burning's."
    )


def _table(fates: dict[str, Row]) -> str:
    cells = [[fate, *(about(row[name], 3) for name in _SHOWN)] for fate, row in fates.items()]
    sides = ["left", *["right"] * len(_SHOWN)]
    return tabulate(cells, ["fate", *_SHOWN], disable_numparse=True, colalign=sides)


def _verdict(plant: Row, other: Row, per_tonne: Row) -> str:
    """Bioenergy against one other fate. `per_tonne` is that fate's published comparison."""
    net_t, net20_t, pm25_kg = (
        plant[name] - other[name]
        for name in ("net_co2e_timed100_t", "net_co2e_timed20_t", "pm25_kg")
    )
    # The draws are not published, so their interval is moved to this haul and moisture.
    shift_t = net_t - plant["dry_t"] * per_tonne["net_co2e_timed100_t"]
    low_t, high_t = (
        shift_t + plant["dry_t"] * per_tonne[f"net_co2e_timed100_t_{end}"] for end in ("p05", "p95")
    )
    interval = f"(90% interval {about(low_t)} to {'+' * (high_t > 0)}{about(high_t)} t CO2e)"
    if low_t <= 0 <= high_t:
        warming = f"is a tie over 100 years {interval}"
    else:
        warming = f"{_change(net_t)} t CO2e over 100 years {interval}"
        if net_t < 0 <= net_t + plant["credit_t"]:
            warming += ", all of it through the energy credit"
    if low_t <= 0 < net20_t:
        warming += f", but {_change(net20_t)} t over the first 20"
    return (
        f"Against {_RIVALS[other['fate']]}, bioenergy {warming}. It {_change(pm25_kg)} kg of PM2.5."
    )


def _change(net: float) -> str:
    return f"{'avoids' if net < 0 else 'adds'} about {about(abs(net))}"


def _wrapped(text: str) -> str:
    return textwrap.fill(text, min(shutil.get_terminal_size().columns, 100))
