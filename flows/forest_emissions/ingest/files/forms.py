"""What a file's content says it is. Exports are often named for a format that they are not."""

import codecs
import re
import zipfile
from enum import Enum, auto
from pathlib import Path

from forest_emissions.ingest.files import suffixes
from forest_emissions.ingest.problems import FileError


class Form(Enum):
    TEXT = auto()
    JSON = auto()
    WORKBOOK = auto()
    PARQUET = auto()
    DBF = auto()
    GEODATABASE = auto()
    GEOPACKAGE = auto()
    ZIP = auto()
    GZIP = auto()


_START_BYTES = 4096
_SIGNATURES = {
    rb"PK(\x03\x04|\x05\x06)": Form.ZIP,
    rb"\x1f\x8b": Form.GZIP,
    rb"\xd0\xcf\x11\xe0": Form.WORKBOOK,
    rb"PAR1": Form.PARQUET,
    rb"SQLite format 3\0": Form.GEOPACKAGE,
    # A version, the date of the last change, three sizes, and two reserved bytes.
    rb"[\x03\x04\x30\x31\x83\x8b].[\x01-\x0c][\x01-\x1f].{8}\0\0": Form.DBF,
}
_NOT_READ = {
    rb"version https://git-lfs": (
        "is a Git LFS pointer, not the file that it stands for. "
        "Run `git lfs pull`, or download the file itself."
    ),
    rb"\0\0\x27\x0a": "holds only a shapefile's geometry. Give the .dbf beside it, or the zip.",
    rb"%PDF": "is a PDF. Download the table as CSV or as a workbook.",
    rb".{257}ustar[\0 ][0 ]": "is a tar archive. Unpack it first.",
    rb"7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh\d1AY|\x28\xb5\x2f\xfd": (
        "is an archive that is neither zip nor gzip. Unpack it first."
    ),
}
_BINARY_BY_NAME = {
    **dict.fromkeys(suffixes.WORKBOOK, Form.WORKBOOK),
    **dict.fromkeys(suffixes.PARQUET, Form.PARQUET),
    ".dbf": Form.DBF,
    ".gpkg": Form.GEOPACKAGE,
    ".zip": Form.ZIP,
    ".gz": Form.GZIP,
}
_WORKBOOK_MEMBERS = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}
_JSON_START = re.compile(r'\s*(\[\s*)?\{\s*("[^"]*"\s*:|\})')
_MARKUP_START = re.compile(r"\W*<(!doctype|html|head|body|table|\?xml)", re.IGNORECASE)


def form_of(path: Path) -> Form:
    """Raises for a form that is known and not read."""
    if path.is_dir():
        for part in path.glob("*.gdbtable"):
            _refuse_unread(_start(part))
        return Form.GEODATABASE
    start, suffix = _start(path), suffixes.suffix_of(path)
    _refuse_unread(start)
    for signature, form in _SIGNATURES.items():
        if re.match(signature, start, re.DOTALL):
            return Form.WORKBOOK if form is Form.ZIP and _is_workbook(path) else form
    text = start.decode(encoding_of(path), errors="replace")
    if _MARKUP_START.match(text):
        raise FileError(
            "is a web page or XML, not a table. Download the file itself, or if a spreadsheet "
            "opens it, save it from there as .xlsx."
        )
    if _JSON_START.match(text) or (suffix in suffixes.JSON and re.match(r"\s*[{\[/`]", text)):
        return Form.JSON
    # A binary file whose start is damaged is left to its own format's reader to describe.
    return _BINARY_BY_NAME.get(suffix, Form.TEXT) if "\0" in text else Form.TEXT


def encoding_of(path: Path) -> str:
    """UTF-8, unless the start of a text file shows otherwise."""
    start = _start(path)
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if start.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    # UTF-16 without a mark: every other byte of Latin text is zero.
    odd, even = start[1::2], start[::2]
    for encoding, zeros, letters in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        if zeros.count(0) > 0.8 * len(zeros) and letters.count(0) < 0.2 * len(letters):
            return encoding
    return "utf-8"


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_START_BYTES)


def _refuse_unread(start: bytes) -> None:
    for signature, reason in _NOT_READ.items():
        if re.match(signature, start, re.DOTALL):
            raise FileError(reason)


def _is_workbook(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return any(name.lower() in _WORKBOOK_MEMBERS for name in archive.namelist())
    except (zipfile.BadZipFile, NotImplementedError, UnicodeError):
        return suffixes.suffix_of(path) in suffixes.WORKBOOK
