import csv

import duckdb
import openpyxl
import pyarrow.parquet as pq
from own_files import FORMULA, MARKUP

from forest_emissions.outputs.xlsx_files import write_workbook


def test_parquet_holds_every_mart_whole(own, tmp_path):
    own.run("export", tmp_path)
    counts = {path.stem: pq.read_metadata(path).num_rows for path in tmp_path.iterdir()}
    assert counts == {name: len(rows) for name, rows in own.marts().items()}


def test_csv_hands_a_spreadsheet_no_formula_and_keeps_negative_numbers(own, tmp_path):
    own.run("export", tmp_path, "--format", "csv")

    def column(mart, name):
        with (tmp_path / f"{mart}.csv").open(encoding="utf-8", newline="") as file:
            return [row[name] for row in csv.DictReader(file)]

    assert {MARKUP, f"'{FORMULA}", "Mühle"} <= set(column("mill_energy", "mill_id"))
    assert min(map(float, column("key_findings", "value"))) < 0


def test_the_workbook_has_a_dictionary_and_keeps_text_as_text(own, tmp_path):
    own.run("export", tmp_path, "--format", "xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "forest_emissions.xlsx", read_only=True)
    assert workbook.sheetnames[0] == "data_dictionary"
    assert set(workbook.sheetnames) == set(own.marts())
    mills = {(row[0].value, row[0].data_type) for row in workbook["mill_energy"].iter_rows()}
    assert {(MARKUP, "s"), (FORMULA, "s")} <= mills


def test_a_table_too_long_for_a_sheet_goes_on_in_the_next(tmp_path):
    texts = ["{=1+1}", "<r><t>x</t></r>", "http://example.org", "-1", "last"]
    table = duckdb.sql("select unnest($texts) as text", params={"texts": texts})
    write_workbook({"long": table}, tmp_path / "long.xlsx", sheet_rows=2)
    workbook = openpyxl.load_workbook(tmp_path / "long.xlsx")
    assert workbook.sheetnames == ["long", "long_2", "long_3"]
    cells = [cell for sheet in workbook for [cell] in sheet.iter_rows(min_row=2)]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in texts]
