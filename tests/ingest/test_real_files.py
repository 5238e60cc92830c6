import pytest
from reading import read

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


@pytest.mark.parametrize("pattern", ["*.xlsx", "*.csv"])
def test_both_boe_files_give_the_bundled_table(real_files, pattern):
    [path] = (real_files / "boe").glob(pattern)
    assert read("boe", path).rows == read("boe", BUNDLED_RAW / "boe/bundled_boe.csv").rows
