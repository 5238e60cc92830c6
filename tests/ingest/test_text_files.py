import pytest
from reading import BOE, FUELS_HEADER, SURVEY, fuel, read, refusal

HEADER, FIRST, SECOND = BOE.splitlines(keepends=True)
FORMS = {
    "utf-8 mark": BOE.encode("utf-8-sig"),
    "utf-16": BOE.encode("utf-16"),
    "utf-16 unmarked": BOE.encode("utf-16-be"),
    "excel utf-8": BOE.replace("\n", "\r\n").encode("utf-8-sig"),
    "excel unicode text": BOE.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "cr": BOE.replace("\n", "\r"),
    "lf then crlf": HEADER + FIRST.replace("\n", "\r\n") + SECOND,
    "crlf then lf": HEADER.replace("\n", "\r\n") + FIRST + SECOND,
    "no last line end": BOE.strip(),
    "end-of-file mark": BOE + "\x1a",
    "nul padding": BOE.replace("188", "188\0\0"),
    "bars": BOE.replace(",", "|"),
    "decimal commas": "sep=;\n" + BOE.replace(",", ";").replace(".", ","),
    "thousands commas": BOE.replace("1288", '"1,288"').replace("1307.5", '"1,307.5"'),
    "thousands points": BOE.replace(",", ";").replace(".", ",").replace("1288", "1.288"),
    "thousands spaces": BOE.replace("1288", "1\u00a0288"),
    "spaces and quotes": BOE.replace(",", ", ").replace("1288", '"1,288"'),
    "header in words": "Year,Total (MMBF), GOVERNMENT mmbf ,Private-MMBF\n" + FIRST + SECOND,
    "wrapped header": BOE.replace("total_mmbf", '"Total\nMMBF"'),
    "wrapped title": '"Timber harvest,\nCalifornia"\n\n' + BOE,
    "title with a quotation mark": 'Logs over 6" wide\n' + BOE,
    "separator after every row": HEADER + (FIRST + SECOND).replace("\n", ",\n"),
    "blank rows": "\n" + HEADER + "\n" + FIRST + ",,,\n  \n" + SECOND + "\n\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_each_way_of_saving_gives_the_same_rows(form):
    result = read("boe", FORMS[form])
    assert [list(row.values()) for row in result.rows] == [
        [2011, 1288, 188, 1100],
        [2012, 1307.5, 207, 1100.5],
    ]
    assert not result.warnings


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_rows_are_numbered_as_a_spreadsheet_shows_them(line_end):
    text = 'Title\n\n"Two\nlines"\n' + SURVEY.replace("A,W", '"A\nmill",W').replace("B,", "\nB,")
    assert read("sawmill_survey", text.replace("\n", line_end)).row_numbers == [5, 7]


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_late_blank_line_in_a_large_file_keeps_its_number(ending):
    text = FUELS_HEADER + fuel() * 40_000 + "\n" + fuel(acres="x")
    result = read("facts_fuels", text.replace("\n", ending))
    assert [problem.row_number for problem in result.table.rejected] == [40_003]
    assert result.table.rows_loaded == 40_000


@pytest.mark.parametrize("name", ["Peña’s “Mill”", 'Logs 6" and up'])
def test_windows_1252_and_inch_marks_are_kept(name):
    content = SURVEY.replace("A,WV", f"{name},WV").encode("cp1252")
    assert read("sawmill_survey", content).column("mill_id") == [name, "B"]


@pytest.mark.parametrize("name, encoding", [("Лесопилка", "cp1251"), ("ゲシイ", "cp932")])
def test_another_code_page_is_refused(name, encoding):
    content = SURVEY.replace("A,WV", f"{name},WV").encode(encoding)
    assert "Save it as CSV UTF-8" in refusal("sawmill_survey", content)


def test_an_unquoted_thousands_comma_is_never_read_as_two_values():
    # The row's last cell is blank, so that the field too many is an empty one.
    message = refusal("sawmill_survey", SURVEY.replace("24200", "124,100"))
    assert "row 3" in message and "more or fewer fields" in message


@pytest.mark.parametrize(
    "content, cause",
    [
        ("", "is empty"),
        ("\ufeff\r\n", "is empty"),
        (HEADER, "no data rows"),
        (FIRST + SECOND, "has no header row"),
        (FIRST + HEADER + SECOND, "row 1 is data, but lies above the header"),
        (BOE.replace("private_mmbf", "other"), "lacks private_mmbf"),
        (BOE.replace("\n", ",Year\n", 1), "column year twice"),
        (BOE[:-12], "row 3.*more or fewer fields"),
        (BOE.replace("1288", '"1288'), "quotation mark"),
        (HEADER + FIRST + "\0" * 4096 + SECOND, "empty bytes"),
        ("\n<!DOCTYPE html>\n<html>Not found</html>", "web page"),
        (b"PK\x03\x04 and so on", "damaged or incomplete"),
        (BOE.encode("utf-16")[:-1], "encoding"),
        (BOE.replace("1100.5", '"1100,5"'), "one decimal mark"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "bytes",
)
def test_a_broken_file_is_refused_with_the_cause(content, cause):
    message = refusal("boe", content)
    assert message.startswith("table.csv: ")
    assert all(part in message for part in cause.split(".*"))


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("note", ['"never closed', '"'])
def test_an_unclosed_quote_never_swallows_the_rows_after_it(note, line_end):
    rows = [fuel().replace("\n", f",{text}\n") for text in ["ok"] * 300 + [note] + ["ok"] * 50]
    text = FUELS_HEADER.replace("\n", ",COMMENT\n") + "".join(rows)
    message = refusal("facts_fuels", text.replace("\n", line_end))
    assert "row 302 has a quotation mark" in message


@pytest.mark.parametrize("ending", ["", "\n"])
def test_a_value_that_spans_lines_adds_no_row(ending):
    table = read("sawmill_survey", SURVEY.replace("A,W", '"A\nmill",W').strip() + ending).table
    assert (table.rows_read, table.rows_loaded) == (2, 2)


def test_a_number_that_reads_two_ways_is_refused():
    text = (FUELS_HEADER + fuel(acres="ACREAGE")).replace(",", ";").replace("ACREAGE", "1,234")
    assert "'1,234' is ambiguous" in refusal("facts_fuels", text)


def test_a_name_with_wildcards_means_that_file_alone(tmp_path):
    (tmp_path / "o'k 1.csv").write_text(HEADER + FIRST)
    (tmp_path / "o'k [1].csv").write_text(BOE)
    assert read("boe", tmp_path / "o'k [1].csv").column("year") == [2011, 2012]
