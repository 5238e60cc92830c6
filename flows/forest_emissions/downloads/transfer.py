"""Downloads one file into its source's folder. Only a whole, readable file replaces the last."""

import filecmp
import gzip
import json
import os
import shutil
import zlib
from contextlib import suppress
from pathlib import Path

import httpx
from filelock import FileLock, Timeout

from forest_emissions.downloads.listing import Download
from forest_emissions.downloads.receiving import Body, receive
from forest_emissions.downloads.waiting import PassingError
from forest_emissions.errors import UserError
from forest_emissions.ingest.files import limits, suffixes
from forest_emissions.ingest.files.forms import Form, form_of
from forest_emissions.ingest.problems import FileError
from forest_emissions.ingest.reader import read_file
from forest_emissions.ingest.sources import SOURCES
from forest_emissions.progress import say

SILENCE_TIMEOUT_S = 120
_CONDITIONS = {"etag": "If-None-Match", "last-modified": "If-Modified-Since"}


def download(item: Download, raw: Path, timeout_s: float = SILENCE_TIMEOUT_S) -> str:
    """Returns a line that says what became of the file."""
    target = raw / item.source / item.file
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(_beside(target, "lock"), timeout=0):
            return f"{item.label}: {_update(item, target, timeout_s)}"
    except Timeout:
        raise UserError(f"{item.label}: another fetch is downloading it. Wait for that.") from None
    except (httpx.HTTPError, httpx.InvalidURL, OSError) as error:
        raise UserError(f"{item.label}: could not be downloaded ({error}).") from None
    except UserError as error:
        error.args = (f"{item.label}: {error}",)
        raise


def _beside(target: Path, purpose: str) -> Path:
    return target.with_name(f".{target.name}.{purpose}")


def _update(item: Download, target: Path, timeout_s: float) -> str:
    say(f"Fetching {item.label}")
    # A hidden folder beside the target: a refresh passes it over, and the move is one rename.
    work = _beside(target, "part")
    body = receive(item, work, _conditions(item, target), timeout_s)
    try:
        if body is None:
            return "unchanged"
        part = _decoded(body, work / item.file)
        if target.exists() and filecmp.cmp(part, target, shallow=False):
            outcome = "unchanged"
        else:
            rows = _count_rows(item, part)
            _require_whole(body, part, target)
            with part.open("rb+") as file:
                os.fsync(file.fileno())
            part.replace(target)
            outcome = f"downloaded, {rows:,} rows"
        _remember(item, target, body)
        return outcome
    finally:
        shutil.rmtree(work, ignore_errors=True)


def _decoded(body: Body, part: Path) -> Path:
    """Undoes the server's Content-Encoding."""
    if body.encoding == "identity":
        return body.path.replace(part)
    if body.encoding not in ("gzip", "x-gzip"):
        raise UserError(f"the server sent it as {body.encoding!r}. Download it with a browser.")
    packed_bytes = body.path.stat().st_size
    try:
        with gzip.open(body.path) as packed, part.open("wb") as output:
            while chunk := packed.read(limits.MIB):
                output.write(chunk)
                limits.check_unpacked_size(output.tell(), packed_bytes, limits.FILE_BYTES)
    except (EOFError, gzip.BadGzipFile, zlib.error):
        raise PassingError("its gzip stream is cut or damaged. Try again later.") from None
    # Many servers call a .gz file's own compression an encoding.
    if suffixes.suffix_of(part) == ".gz" and form_of(part) is not Form.GZIP:
        body.path.replace(part)
    return part


def _count_rows(item: Download, part: Path) -> int:
    say(f"  checking {item.label}")
    parsed_folder = part.with_name("parsed")
    shutil.rmtree(parsed_folder, ignore_errors=True)
    parsed_folder.mkdir()
    try:
        parsed = read_file(part, SOURCES[item.source], parsed_folder)
    except FileError as error:
        raise UserError(f"the download was not kept. {error}") from None
    return sum(table.rows_loaded for table in parsed.tables)


def _require_whole(body: Body, part: Path, target: Path) -> None:
    """Text that was cut short can still read well, so its size has to be judged too."""
    may_be_cut = not body.end_is_marked and suffixes.suffix_of(part) in suffixes.TEXT
    if may_be_cut:
        with part.open("rb") as file:
            file.seek(-2, os.SEEK_END)
            if not file.read().rstrip(b"\0").endswith((b"\n", b"\r")):
                raise PassingError("the download stops in the middle of a line. Try again later.")
    old_bytes, new_bytes = target.stat().st_size if target.exists() else 0, part.stat().st_size
    if new_bytes < old_bytes * (1 if may_be_cut else 0.5):
        raise UserError(
            f"the download has {new_bytes:,} bytes where your file has {old_bytes:,}, so it may "
            "be incomplete and was not kept. Remove your file to accept it."
        )


def _origin(item: Download, target: Path) -> list[object]:
    stat = target.stat()
    return [item.url, stat.st_size, stat.st_mtime_ns]


def _conditions(item: Download, target: Path) -> dict[str, str]:
    """Headers that ask only for a newer file, if ours is still the one that this address gave."""
    with suppress(OSError, ValueError, LookupError, TypeError):
        note = json.loads(_beside(target, "fetched").read_text(encoding="utf-8"))
        if note["origin"] == _origin(item, target):
            return dict(note["conditions"])
    return {}


def _remember(item: Download, target: Path, body: Body) -> None:
    conditions = {
        condition: body.headers[name]
        for name, condition in _CONDITIONS.items()
        if name in body.headers and body.headers[name].isascii()
    }
    note = {"origin": _origin(item, target), "conditions": conditions}
    _beside(target, "fetched").write_text(json.dumps(note), encoding="utf-8")
