import gzip
import io
import random
import sqlite3
import tarfile
from contextlib import closing
from datetime import date, datetime

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pyogrio
import pytest
from reading import (
    BOE,
    FUELS_HEADER,
    as_arrow,
    as_spreadsheet_cells,
    fuel,
    read,
    refusal,
    write_layer,
    write_xls,
    write_xlsx,
    zipped,
)
from small_hwp_workbook import write_workbook

from forest_emissions.ingest.files import limits
from forest_emissions.ingest.problems import FileError

FUELS = FUELS_HEADER + fuel("0004070027", "1.234") + fuel("B000000002", "", "") + fuel() * 50
SHORT_NAMES = [
    "ORG",
    "FACTS_ID",
    "SUBUNIT",
    "ACTIVITY",
    "METHOD",
    "NBR_UNITS1",
    "UOM",
    "DATE_COMPL",
]
FORMATS = ["xlsx", "xls", "parquet", "csv.gz", "zip", "dbf", "shp.zip", "gdb", "gdb.zip"]
FORMATS += ["gpkg", "geojson", "geojson.zip"]


def typed_fuels():
    table = as_arrow(FUELS).rename_columns(SHORT_NAMES)
    for index, kind in ((5, pa.float64()), (7, pa.date32())):
        values = pa.array([text or None for text in table[index].to_pylist()])
        table = table.set_column(index, SHORT_NAMES[index], values.cast(kind))
    return table


def saved_as(form, folder):
    path, layers = folder / f"fuels.{form}", folder / "layers"
    layers.mkdir()
    if form in ("xlsx", "xls"):
        return (write_xlsx if form == "xlsx" else write_xls)(path, as_spreadsheet_cells(FUELS))
    if form == "parquet":
        pq.write_table(typed_fuels(), path)
    elif form == "csv.gz":
        path.write_bytes(gzip.compress(FUELS.encode()))
    elif form == "zip":
        path.write_bytes(zipped({"export/fuels.csv": FUELS, "__MACOSX/._fuels.csv": "x"}))
    else:
        extension = form.removesuffix(".zip").replace("dbf", "shp")
        layer = write_layer(layers / f"fuels.{extension}", typed_fuels())
        if not form.endswith("zip"):
            return layer.with_suffix(f".{form}")
        path.write_bytes(zipped(layers))
    return path


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_gives_the_rows_of_the_csv(form, tmp_path):
    result = read("facts_fuels", saved_as(form, tmp_path))
    assert result.rows == read("facts_fuels", FUELS).rows
    assert not result.warnings


def table_file(path):
    """The file that holds the records."""
    return max(path.glob("*.gdbtable")) if path.is_dir() else path


@pytest.mark.parametrize("share", [0, 0.7])
@pytest.mark.parametrize("form", FORMATS)
def test_a_file_cut_short_is_refused(form, share, tmp_path):
    path = saved_as(form, tmp_path)
    content = table_file(path).read_bytes()
    table_file(path).write_bytes(content[: int(len(content) * share)])
    assert " again" in refusal("facts_fuels", path)


@pytest.mark.parametrize("form", FORMATS)
def test_scrambled_bytes_give_rows_or_a_message_but_no_crash(form, tmp_path):
    path, chance = saved_as(form, tmp_path), random.Random(1)
    content = table_file(path).read_bytes()
    for _ in range(5):
        start = chance.randrange(len(content))
        table_file(path).write_bytes(content[:start] + chance.randbytes(8) + content[start + 8 :])
        try:
            assert read("facts_fuels", path).rows
        except FileError as error:
            assert str(error).startswith(path.name)


def test_a_shapefile_with_fewer_shapes_than_records_loses_none(tmp_path):
    whole = write_layer(tmp_path / "whole.shp", typed_fuels())
    short = write_layer(tmp_path / "short.shp", typed_fuels().slice(0, 1))
    whole.with_suffix(".dbf").replace(short.with_suffix(".dbf"))
    assert len(read("facts_fuels", short.with_suffix(".dbf")).rows) == 52
    assert "Give the .dbf" in refusal("facts_fuels", short)


def test_a_dbf_in_latin_1_is_read(tmp_path):
    content = saved_as("dbf", tmp_path).read_bytes().replace(b"Manual", b"Ca\xf1ada")
    assert read("facts_fuels", content, "fuels.dbf").rows[0]["method"] == "cañada"


@pytest.mark.parametrize("name", ["facts.gdb", "facts #1?.gpkg"])
def test_the_layer_with_the_columns_is_found_and_two_are_refused(name, tmp_path):
    path = write_layer(tmp_path / name, pa.table({"NAME": ["x"]}), "forests")
    write_layer(path, typed_fuels(), "fuels")
    assert len(read("facts_fuels", path).rows) == 52
    write_layer(path, typed_fuels(), "more")
    assert "several layers (fuels, more)" in refusal("facts_fuels", path)


def test_an_archive_names_what_it_does_not_read():
    content = zipped(
        {"boe.csv": BOE, "readme.txt": "Year\nof harvest", "map.pdf": "x", "e.txt": ""}
    )
    result = read("boe", content, "a.zip")
    assert result.table.file == "a.zip/boe.csv"
    assert all(f"{name}: not read" in result.warnings for name in ("readme.txt", "map.pdf"))
    assert "holds no boe table" in refusal("boe", zipped({"map.pdf": "x"}), "a.zip")


def test_every_table_of_an_archive_is_read_or_stops_it():
    result = read("boe", zipped({"a.csv": BOE, "b.csv": BOE.replace("201", "199")}), "a.zip")
    assert result.column("year") == [2011, 2012, 1991, 1992]
    assert "holds 2 tables" in result.warnings
    content = zipped({"a.csv": BOE, "b.csv": BOE.replace("1288", "x")})
    assert refusal("boe", content, "a.zip").startswith("a.zip/b.csv: has 1 bad row")


def test_a_tar_archive_is_not_taken_for_text():
    output = io.BytesIO()
    with tarfile.open(fileobj=output, mode="w:gz", format=tarfile.USTAR_FORMAT) as archive:
        member = tarfile.TarInfo("fuels.csv")
        member.size = len(FUELS)
        archive.addfile(member, io.BytesIO(FUELS.encode()))
    assert "tar archive" in refusal("facts_fuels", output.getvalue(), "fuels.tar.gz")


@pytest.mark.parametrize("name", ["../out.csv", "..\\out.csv", "{folder}/out.csv"])
def test_no_member_is_written_outside_the_work_folder(name, tmp_path):
    content = zipped({name.format(folder=tmp_path): BOE})
    assert "points outside the archive" in refusal("boe", content, "a.zip")
    assert not list(tmp_path.iterdir())


def test_the_file_size_limit(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as sparse:
        sparse.truncate(limits.FILE_BYTES + 1)
    assert "over the limit of 16 GiB" in refusal("boe", tmp_path / "huge.csv")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_the_line_length_limit(encoding):
    def with_shape(length):
        return BOE.replace("\n", ",shape\n").replace("1100,shape", "1100," + "x" * length)

    assert len(read("boe", with_shape(3 * limits.MIB).encode(encoding)).rows) == 2
    assert "limit of 8 MiB" in refusal("boe", with_shape(limits.LINE_BYTES).encode(encoding))


def test_the_unpacked_size_limit():
    filler = b" " * limits.MIB
    assert "unpacks to more than" in refusal("boe", gzip.compress(filler) * 260, "a.csv.gz")
    content = zipped({"a.csv": filler * 260})
    for name in ("a.zip", "a.xlsx"):
        assert "unpacks to more than" in refusal("boe", content, name)


def test_the_member_count_limit():
    content = zipped({f"{n}.csv": "" for n in range(limits.ARCHIVE_MEMBERS + 1)})
    assert "over 10,000 members" in refusal("boe", content, "a.zip")


def test_a_table_that_fills_a_sheet_is_probably_cut_short():
    assert "cut short" in read("facts_fuels", FUELS_HEADER + fuel() * 65_535).warnings


def test_other_sheets_are_named_and_a_second_table_is_refused(tmp_path):
    rows = as_spreadsheet_cells(BOE)
    path = write_workbook(tmp_path / "a.xlsx", {"Notes": [["Read me"]], "Data": rows, "Empty": []})
    assert read("boe", path).warnings == "a.xlsx: sheet Notes is not read, as it is no boe table."
    write_workbook(path, {"2011": rows, "2012": rows})
    assert "several sheets (2011, 2012)" in refusal("boe", path)


def openpyxl_fuels(column, value):
    """The table starts at C3, and `value` is in its first record."""
    workbook = openpyxl.Workbook()
    rows = [[], [], *([None, None, *row] for row in as_spreadsheet_cells(FUELS))]
    for row in rows:
        workbook.active.append(row)
    workbook.active.cell(4, 3 + SHORT_NAMES.index(column), value)
    return workbook


def content_of(workbook):
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


@pytest.mark.parametrize("epoch", [datetime(1899, 12, 30), datetime(1904, 1, 1)])
def test_date_cells_in_either_date_system_beside_a_chart_sheet(epoch):
    workbook = openpyxl_fuels("DATE_COMPL", datetime(2011, 12, 16, 23, 30))
    workbook.epoch = epoch
    workbook.create_chartsheet().add_chart(openpyxl.chart.BarChart())
    result = read("facts_fuels", content_of(workbook), "a.xlsx")
    assert (result.row_numbers[0], result.rows[0]["date_completed"]) == (4, date(2011, 12, 16))


@pytest.mark.parametrize("error", ["#DIV/0!", "#N/A", "#REF!"])
def test_an_error_cell_is_no_blank(error):
    message = refusal("facts_fuels", content_of(openpyxl_fuels("NBR_UNITS1", error)), "a.xlsx")
    assert "row 4, column NBR_UNITS_ACCOMPLISHED" in message


def test_a_number_keeps_all_its_digits():
    content = content_of(openpyxl_fuels("NBR_UNITS1", 0.123456789012345))
    assert read("facts_fuels", content, "a.xlsx").rows[0]["units_accomplished"] == 0.123456789012345


def test_a_cell_typed_with_a_decimal_comma_does_not_change_the_real_numbers(tmp_path):
    rows = as_spreadsheet_cells(FUELS + fuel() * 50)
    rows[3][5] = "2,5"
    result = read("facts_fuels", write_xlsx(tmp_path / "a.xlsx", rows))
    assert result.rows[0]["units_accomplished"] == 1.234
    assert [problem.value for problem in result.table.rejected] == ["2,5"]


@pytest.mark.parametrize(
    "form", ["xlsx", "xls", "parquet", "csv.gz", "zip", "dbf", "gpkg", "geojson"]
)
def test_a_format_is_told_by_its_content(form, tmp_path):
    content = saved_as(form, tmp_path).read_bytes()
    name = "a.xls" if form == "xlsx" else "a.csv"
    assert read("facts_fuels", content, name).column("facts_id")[:2] == ["0004070027", "B000000002"]


@pytest.mark.parametrize(
    "name, encoding",
    [("a.xls", "utf-8"), ("a.xls", "utf-16"), ("a.csv.gz", "utf-8"), ("a.json", "utf-8")],
)
def test_text_is_read_under_another_formats_name(name, encoding):
    assert read("boe", BOE.encode(encoding), name).column("year") == [2011, 2012]


LFS_POINTER = f"version https://git-lfs.github.com/spec/v1\noid sha256:{'0' * 64}\nsize 154969\n"


@pytest.mark.parametrize(
    "source, content, name, cause",
    [
        ("boe", LFS_POINTER, "a.csv", "Git LFS pointer"),
        ("facts_fuels", LFS_POINTER, "a.gdb.zip", "Git LFS pointer"),
        ("hwp_workbook", LFS_POINTER, "a.xlsx", "Git LFS pointer"),
        ("facts_fuels", zipped({"a.gdb/a1.gdbtable": LFS_POINTER}), "a.zip", "Git LFS pointer"),
        ("pfirs", "<table><tr><td>Burn Date</td></tr></table>", "a.xls", "save it from there"),
        ("boe", "%PDF-1.7", "a.csv", "is a PDF"),
        ("boe", b"7z\xbc\xaf\x27\x1c", "a.zip", "neither zip nor gzip"),
        ("boe", gzip.compress(zipped({"a.csv": BOE})), "a.zip.gz", "archive inside an archive"),
        ("boe", BOE, "a.csv.bak", "extension is not one that is read"),
    ],
    ids=lambda value: value[:12] if isinstance(value, str) else "bytes",
)
def test_a_form_that_is_not_read_is_named(source, content, name, cause):
    assert cause in refusal(source, content, name)


def test_text_in_a_geopackages_number_column_is_a_bad_row(tmp_path):
    path = tmp_path / "a.gpkg"
    pyogrio.write_arrow(typed_fuels(), path)
    with closing(sqlite3.connect(path, isolation_level=None)) as package:
        package.execute("update a set NBR_UNITS1 = 'ten' where fid = 3")
    assert "row 3, column NBR_UNITS1: 'ten' is not a number" in refusal("facts_fuels", path)


def test_a_geopackage_is_not_read_while_its_changes_lie_beside_it(tmp_path):
    path = tmp_path / "a.gpkg"
    pyogrio.write_arrow(typed_fuels(), path)
    with closing(sqlite3.connect(path, isolation_level=None)) as package:
        package.executescript("pragma journal_mode = wal; delete from a where fid > 2")
        assert "Close it in your GIS" in refusal("facts_fuels", path)
    assert len(read("facts_fuels", path).rows) == 2
    assert list(tmp_path.iterdir()) == [path]
