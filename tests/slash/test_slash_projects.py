"""A user's projects, and the command that answers for one without a build."""

import csv

import duckdb
import pytest
from pytest import approx
from slash_files import FATES, by_fate, compared, records

from forest_emissions.commands.compare import LIMITS
from forest_emissions.ingest.sources.slash_projects import SOURCE

UNNAMED = dict.fromkeys(["project_id", "year", "file", "row_number"])


@pytest.mark.parametrize(
    "project, options",
    [
        ("By acres", ["--acres", 100, "--haul-km", 120, "--moisture", 0.3]),
        ("By tonnes", ["--dry-tonnes", 40]),
    ],
)
def test_compare_equals_the_mart_under_overrides(varied, project, options):
    mart = by_fate(varied, f"from marts.slash_projects where project_id = '{project}'")
    rows = compared(varied, *options)
    assert list(rows) == FATES
    for fate in FATES:
        assert list(rows[fate]) == list(mart[fate])
        assert rows[fate] == approx(mart[fate] | UNNAMED, abs=1e-8)
    assert rows["bioenergy"]["dry_t"] == approx(40 if project == "By tonnes" else 3000 * 0.90718474)
    assert rows["bioenergy"]["is_from_acres"] == (project == "By acres")


def test_a_row_with_its_own_haul_equals_a_build_with_that_haul(varied):
    plant = compared(varied, "--dry-tonnes", 1, "--haul-km", 44)["bioenergy"]
    drier = compared(varied, "--dry-tonnes", 1, "--moisture", 0.32)["bioenergy"]
    for row, name in [(plant, "chip_haul_km"), (drier, "chip_moisture_wet_basis")]:
        query = f"from marts.scenario_slash_fates where scenario = 'nudged {name}'"
        built = by_fate(varied, query)["bioenergy"]
        built |= {name.replace("_year0", ""): value for name, value in built.items()}
        shared = row.keys() & built.keys()
        assert len(shared) == 17
        assert {name: row[name] for name in shared} == approx({n: built[n] for n in shared})


def test_a_net_is_the_fate_less_the_credit_less_the_rows_own_reference(varied):
    tonne = {f: r["co2e_timed100_t"] for f, r in by_fate(varied, "from marts.slash_fates").items()}
    rows = by_fate(varied, "from marts.slash_projects where project_id = 'Ridge'")
    plant, burn = rows["bioenergy"], rows["broadcast_burn"]
    assert (plant["haul_km"], plant["moisture_wet_basis"]) == (0, 0)
    assert plant["diesel_l"] == approx(10 * 3.3)
    assert plant["credit_t"] == approx(plant["electricity_mwh"] * 0.5 + plant["heat_gj"] * 0.0632)
    assert plant["net_co2e_timed100_t"] == approx(
        plant["co2e_timed100_t"] - plant["credit_t"] - 10 * tonne["left_scattered"]
    )
    assert (burn["credit_t"], burn["haul_km"]) == (0, None)
    assert burn["net_co2e_timed100_t"] == approx(
        20 * (tonne["broadcast_burn"] - tonne["left_piled"])
    )


def test_a_later_file_replaces_a_whole_project(varied):
    assert varied.rows(
        "select project_id, file, row_number, dry_t from marts.slash_projects "
        "where project_id not like 'By %'"
    ) == [
        ("Kept", "1 earlier.csv", 3, 5),
        ("Ridge", "2 later.csv", 12, 10),
        ("Ridge", "2 later.csv", 13, 20),
        ("Nothing", "2 later.csv", 14, 0),
    ]


def test_each_row_is_shown_under_all_five_fates(varied):
    rows = records(varied, "from marts.slash_project_alternatives where project_id = 'Kept'")
    assert [(row["fate"], row["dry_t"], row["is_chosen"]) for row in rows] == [
        (fate, 5, fate == "left_piled") for fate in FATES
    ]


def test_the_calendar_years_sum_to_the_projects(varied):
    same = "sum(dry_t), sum(co2_kg), sum(ch4_kg), sum(pm25_kg), sum(credit_t), sum(net_pm25_kg)"
    years = varied.rows(
        f"select {same}, sum(co2e_gwp100_t), sum(net_co2e_gwp100_t) "
        "from marts.slash_project_years group by fate order by fate"
    )
    projects = varied.rows(
        f"select {same}, sum(co2e_static100_t), sum(net_co2e_static100_t) "
        "from marts.slash_projects group by fate order by fate"
    )
    assert len(years) == 5
    assert years == [approx(row, abs=1e-6) for row in projects]


def test_a_projects_century_runs_from_its_own_year(varied):
    assert varied.row("select min(year), max(year) from marts.slash_project_years") == (2021, 2130)
    first_year_kg = varied.value(
        "select co2_kg from marts.slash_fate_years "
        "where fate = 'left_piled' and years_since_treatment = 1"
    )
    assert varied.column(
        "select co2_kg from marts.slash_project_years where year < 2023 order by year"
    ) == approx([0, 5 * first_year_kg])


def test_there_are_no_projects_without_a_file(bundled):
    assert bundled.rows("from marts.slash_projects") == []


def test_the_table_says_what_it_shows_and_what_it_leaves_out(bundled):
    before = bundled.warehouse.stat().st_mtime_ns
    output = bundled.run("compare", "--acres", 100, "--haul-km", 120, "--moisture", 0.3).stdout
    text = " ".join(output.split())
    assert "2,041 dry t of slash, estimated from 100 acres" in text
    assert "bioenergy 3,830 984 -932 -1,040 256" in text
    assert "Against pile burning, bioenergy avoids about 930 t CO2e over 100 years" in text
    assert "all of it through the energy credit. It avoids about 13,000 kg of PM2.5." in text
    assert "scattered, bioenergy is a tie over 100 years" in text
    assert "but adds about 1,300 t over the first 20" in text
    assert "Left out: cost" in text
    assert bundled.warehouse.stat().st_mtime_ns == before


def test_a_haul_far_past_break_even_turns_the_verdict(bundled):
    text = " ".join(bundled.run("compare", "--dry-tonnes", 1000, "--haul-km", 5000).stdout.split())
    assert "Against pile burning, bioenergy adds about 490 t CO2e" in text
    assert "a tie" not in text


def test_csv_holds_rows_alone(bundled):
    result = bundled.run("compare", "--dry-tonnes", 1, "--format", "csv")
    assert [row["fate"] for row in csv.DictReader(result.stdout.splitlines())] == FATES
    assert "Left out" in result.stderr


@pytest.mark.parametrize(
    "options, message",
    [
        ("--acres 1 --moisture 30", "--moisture is a fraction: for 30%, give 0.3."),
        ("--acres 1 --moisture 0.7", "--moisture must be from 0 to 0.65, not 0.7."),
        ("--acres 1 --haul-km -1", "--haul-km must be from 0 to 5,000, not -1."),
        ("--acres 1 --haul-km nan", "--haul-km must be from 0 to 5,000, not nan."),
        ("--acres -5", "--acres must be above 0"),
        ("--dry-tonnes 0", "--dry-tonnes must be above 0"),
        ("--dry-tonnes inf", "at most 100,000,000, not inf."),
        ("--dry-tonnes 1 --acres 1", "not allowed with"),
        ("--haul-km 5", "one of the arguments --dry-tonnes --acres is required"),
    ],
)
def test_a_wrong_value_is_refused(empty, options, message):
    assert message in empty.run("compare", *options.split(), status=2).stderr


def test_compare_takes_what_a_project_file_takes():
    most = {column.name: getattr(column.kind, "high", None) for column in SOURCE.columns}
    most["moisture"] = most["moisture_wet_basis"]
    assert {name: most[name] for name in LIMITS} == LIMITS


def test_without_a_warehouse_compare_asks_for_a_refresh(empty):
    assert "refresh" in empty.run("compare", "--acres", 1, status=1).stderr
    assert list(empty.folder.iterdir()) == []


def test_a_warehouse_from_before_the_slash_fates_asks_for_a_refresh(copy):
    with duckdb.connect(copy.warehouse) as connection:
        connection.execute("drop table marts.slash_fates; drop table marts.slash_fate_comparisons")
    assert "Run `forest-emissions refresh`" in copy.run("compare", "--acres", 1, status=1).stderr
