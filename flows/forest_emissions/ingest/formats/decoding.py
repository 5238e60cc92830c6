"""Turns any text file into the one form that DuckDB reads: UTF-8 with plain line ends."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from forest_emissions.ingest import limits
from forest_emissions.ingest.problems import FileError

_CHUNK = limits.MIB
_SAVE_AS_UTF8 = "Save it as CSV UTF-8."
# Bytes that are not UTF-8 arrive as these surrogates.
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_LONG_FOREIGN_RUN = re.compile("[^\x00-\x7f]{4,}")
_BLANK_LINE = re.compile("\n(?=\n)")
_BLANK_LINE_BYTES = re.compile(b"\n\n")


def as_plain_utf8(path: Path, scratch: Path) -> Path:
    """The file itself if it is already so, otherwise a rewritten copy.

    Blank lines get a space: DuckDB drops empty ones, which would shift the row numbers.
    """
    encoding = _marked_encoding(path)
    if encoding == "utf-8" and _is_plain_utf8(path):
        return path
    copy = scratch / "decoded.txt"
    with copy.open("w", encoding="utf-8", newline="") as output:
        ends_a_line = True
        for text in _decoded_chunks(path, encoding):
            if ends_a_line and text.startswith("\n"):
                output.write(" ")
            output.write(_BLANK_LINE.sub("\n ", text))
            ends_a_line = text.endswith("\n")
    return copy


def _marked_encoding(path: Path) -> str:
    with path.open("rb") as file:
        start = file.read(4096)
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if start.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    if start.startswith((b"PK\x03\x04", b"\x1f\x8b", b"PAR1", b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise FileError("is not a text file. Give it the extension of its real format.")
    # UTF-16 without a mark: every other byte of Latin text is zero.
    for encoding, zeros in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if zeros.count(0) > 0.8 * len(zeros):
            return encoding
    return "utf-8"


def _is_plain_utf8(path: Path) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    line_bytes = 0
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK):
            starts_blank = line_bytes == 0 and chunk.startswith(b"\n")
            if starts_blank or b"\r" in chunk or b"\0" in chunk or _BLANK_LINE_BYTES.search(chunk):
                return False
            if decoder.getstate()[0] or not chunk.isascii():
                try:
                    decoder.decode(chunk)
                except UnicodeDecodeError:
                    return False
            line_bytes = _open_line(line_bytes, len(chunk), chunk.find(b"\n"), chunk.rfind(b"\n"))
    return not decoder.getstate()[0]


def _open_line(carried: int, length: int, first_end: int, last_end: int) -> int:
    """The length of the line left open after a chunk. Refuses one that is over the limit."""
    if carried + (length if first_end < 0 else first_end) > limits.LINE_BYTES:
        raise FileError(
            f"has a line longer than the limit of {limits.LINE_BYTES // limits.MIB} MiB. "
            "If it is a table, export it without the geometry column."
        )
    return carried + length if last_end < 0 else length - last_end - 1


def _decoded_chunks(path: Path, encoding: str) -> Iterator[str]:
    errors = "surrogateescape" if encoding.startswith("utf-8") else "strict"
    line_length = 0
    with path.open(encoding=encoding, errors=errors, newline=None) as file:
        try:
            while text := file.read(_CHUNK):
                line_length = _open_line(line_length, len(text), text.find("\n"), text.rfind("\n"))
                text = text.replace("\0", "")
                if text:
                    yield text if text.isascii() else _read_strays_as_windows_1252(text)
        except UnicodeError:
            raise FileError(
                f"has an encoding that is neither UTF-8, UTF-16 nor Windows-1252. {_SAVE_AS_UTF8}"
            ) from None


def _read_strays_as_windows_1252(text: str) -> str:
    # Western text has an accent here and there. A whole word of them is another code page.
    if any(_STRAY_BYTE.search(run) for run in _LONG_FOREIGN_RUN.findall(text)):
        raise UnicodeError
    return _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252"), text)
