import pytest
from reading import read, rows_of

from forest_emissions.paths import BUNDLED_RAW


@pytest.mark.parametrize(
    "source, loaded, set_aside",
    [
        ("calfire_treatments", 1_666, 1),
        ("carb_criteria", 3_495, 0),
        ("facts_fuels", 17_443, 0),
        ("facts_timber", 23, 0),
        ("hwp_workbook", 42_820, 0),
    ],
)
def test_an_agency_file_loads_unedited(real_files, source, loaded, set_aside):
    [path] = (real_files / source).iterdir()
    table = read(source, path).table
    assert (table.rows_loaded, len(table.rejected), table.rows_skipped) == (loaded, set_aside, 0)


@pytest.mark.parametrize("source", ["calfire_treatments", "facts_fuels", "pfirs", "sawmill_survey"])
def test_every_line_of_a_recent_file_loads(reference, source):
    [path] = (reference / "recent" / source).iterdir()
    result = read(source, path)
    assert (len(result.rows), result.warnings) == (len(rows_of(path.read_text())) - 1, "")


def test_the_forest_services_carbon_file_holds_the_bundled_table(reference):
    [path] = (reference / "recent/forest_carbon").iterdir()
    bundled = read("forest_carbon", BUNDLED_RAW / "forest_carbon/bundled_forest_carbon.csv")
    result = read("forest_carbon", path)
    assert {tuple(row.values()) for row in bundled.rows} < {tuple(r.values()) for r in result.rows}
    assert not result.warnings


def test_oregons_workbook_keeps_its_name(reference):
    [path] = (reference / "recent/hwp_workbook").iterdir()
    assert "New Oregon" in read("hwp_workbook", path).column("label")


@pytest.mark.parametrize("pattern", ["*.xlsx", "*.csv"])
def test_both_boe_files_give_the_bundled_table(real_files, pattern):
    [path] = (real_files / "boe").glob(pattern)
    assert read("boe", path).rows == read("boe", BUNDLED_RAW / "boe/bundled_boe.csv").rows
