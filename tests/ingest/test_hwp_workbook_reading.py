import pytest
from reading import read, refusal
from small_hwp_workbook import small_sheets, write_workbook


@pytest.fixture
def path(tmp_path):
    return tmp_path / "model.xlsx"


def records(path):
    """Each sheet's rows, whatever their order."""
    result, rows = read("hwp_workbook", path), {}
    for number, cell in zip(result.row_numbers, result.rows, strict=True):
        value = cell["number"] if cell["label"] is None else cell["label"]
        rows.setdefault((cell["sheet"], number), set()).add((cell["field"], value))
    return {(sheet, frozenset(cells)) for (sheet, _), cells in rows.items()}


def test_each_cell_is_a_row_and_a_blank_owner_is_zero(path):
    cells = {("Year", 2001), ("Private", 600_000), ("Public", 0), ("Total", 1_000_000)}
    assert ("Harvest_MBF", frozenset(cells)) in records(write_workbook(path, small_sheets()))


def test_the_order_of_sheets_rows_and_columns_does_not_matter(path):
    expected = records(write_workbook(path, small_sheets()))
    reversed_sheets = {
        name: [row[::-1] for row in (header, *reversed(rows))]
        for name, (header, *rows) in reversed(small_sheets().items())
    }
    assert records(write_workbook(path, reversed_sheets)) == expected


@pytest.mark.parametrize(
    "header, name, expected",
    [("DATASET.NAME", "Oregon", ["Oregon"]), ("DATASET.NAME", None, []), ("Note", "Oregon", [])],
)
def test_the_data_set_keeps_its_name_and_need_not_have_one(path, header, name, expected):
    sheets = small_sheets()
    sheets["HWP_MODEL_OPTIONS"][0][0], sheets["HWP_MODEL_OPTIONS"][1][0] = header, name
    rows = read("hwp_workbook", write_workbook(path, sheets)).rows
    assert [r["label"] for r in rows if r["field"] == "DATASET.NAME" and r["label"]] == expected


def test_a_missing_sheet_is_named(path):
    sheets = small_sheets()
    del sheets["DiscardFates"]
    message = refusal("hwp_workbook", write_workbook(path, sheets))
    assert message.startswith("model.xlsx: has no sheet DiscardFates")


@pytest.mark.parametrize(
    "sheet, row, column, value, cause",
    [
        ("EU_HalfLives", 3, "EndUseID", 99, "row 3, column EndUseID: 99 is not in sheet"),
        ("RatioCategories", 6, "PrimaryProductID", 9, "row 6, column PrimaryProductID: 9 is not"),
        ("EndUseRatios", 3, 2004, 0.5, "row 3, 4, column 2004: the shares sum to 0.8000"),
        ("TimberProdRatios", 2, 2000, 0.802, "row 2, 3, column 2000: the shares sum to 1.0020"),
        ("DiscardFates", 2, 2001, None, "row 2, 3, 4, 5, 6, 7, column 2001: the shares sum"),
        ("CCF_MT_Conversion", 3, "PrimaryProductID", 1, "row 3: repeats"),
        ("EU_HalfLives", 3, "EU_HalfLife", None, "row 3, column EU_HalfLife: '' is blank"),
        ("Harvest_MBF", 4, "Total", 5, "row 4, column Total: is less than its owners"),
        ("Harvest_MBF", 4, "Public", "lots", "row 4, column Public: 'lots' is not a number"),
        ("Harvest_MBF", 7, "Year", 2007, "row 7: year 2007 follows a gap"),
        ("MonteCarloValues", 2, "MaxCI", 1.5, "row 2, column MaxCI"),
        ("MonteCarloValues", 5, "Paper", None, "row 5, column Paper: is blank"),
        ("MonteCarloValues", 16, "First_Year", 2001, "row 16, column First_Year"),
    ],
)
def test_a_fault_is_refused_by_sheet_and_row(path, sheet, row, column, value, cause):
    sheets = small_sheets()
    sheets[sheet][row - 1][sheets[sheet][0].index(column)] = value
    assert f"sheet {sheet}, {cause}" in refusal("hwp_workbook", write_workbook(path, sheets))


def test_shares_just_short_of_one_are_not_rescaled(path):
    sheets = small_sheets()
    sheets["TimberProdRatios"][1][1] = 0.7999
    assert 0.7999 in read("hwp_workbook", write_workbook(path, sheets)).column("number")


def test_a_file_that_is_no_workbook():
    assert "is not a workbook" in refusal("hwp_workbook", "Year,Total\n2000,1\n")
