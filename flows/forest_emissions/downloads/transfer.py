"""Downloads one file into its source's folder. Only a whole, readable file replaces the last."""

import filecmp
import json
import os
import re
import shutil
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import httpx
from filelock import FileLock, Timeout

from forest_emissions.errors import UsageError, UserError
from forest_emissions.ingest.files import limits, suffixes
from forest_emissions.ingest.files.catalogue import CATALOGUE_NAME
from forest_emissions.ingest.problems import FileError
from forest_emissions.ingest.reader import read_file
from forest_emissions.ingest.sources import SOURCES, source_named
from forest_emissions.paths import BUNDLED_RAW
from forest_emissions.progress import say
from forest_emissions.yaml_files import read_yaml

SILENCE_TIMEOUT_S = 120
_LONGEST_DOWNLOAD_H = 6
_PROGRESS_EVERY_S = 5
_PASSING_STATUSES = {408, 425, 429, 500, 502, 503, 504}
_PLAIN_NAME = re.compile(r"(?!bundled_)\w[\w .()+-]{0,199}", re.IGNORECASE)
_CONDITIONS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}


class PassingError(UserError):
    """A failure that another try may not meet."""


@dataclass(frozen=True)
class Download:
    source: str
    file: str
    url: str

    @property
    def label(self) -> str:
        return f"{self.source}/{self.file}"


def list_downloads(raw: Path, source: str | None = None) -> list[Download]:
    """Those of the raw folder's own sources.yml if it has one, otherwise the defaults."""
    if source is not None:
        source_named(source)
    if raw.exists() and not raw.is_dir():
        raise UsageError(f"{raw} is not a folder. Give the folder that holds your files.")
    path = (raw if (raw / CATALOGUE_NAME).exists() else BUNDLED_RAW) / CATALOGUE_NAME
    listed = [d for name, entry in read_yaml(path).items() for d in _listed(name, entry, path)]
    labels = [download.label.lower() for download in listed]
    if repeated := [d.label for d in listed if labels.count(d.label.lower()) > 1]:
        raise UserError(f"{path}: {repeated[0]} is listed twice. Rename one.")
    wanted = [download for download in listed if source in (None, download.source)]
    if not wanted:
        raise UserError(
            f"{path} lists no downloads{f' for {source}' if source else ''}. Add `downloads:` "
            f"with a `file` and a `url` in {raw / CATALOGUE_NAME}. See docs/sources.md."
        )
    return wanted


def _listed(source: Any, entry: Any, path: Path) -> list[Download]:
    where = f"{path}, {source}"
    if source not in SOURCES:
        raise UserError(f"{where}: is not a source. Use one of {', '.join(SOURCES)}.")
    entry = entry or {}
    is_known = isinstance(entry, dict) and entry.keys() <= {"bundled", "downloads"}
    items = (entry.get("downloads") or []) if is_known else None
    if not isinstance(items, list) or not all(
        isinstance(item, dict) and item.keys() == {"file", "url"} for item in items
    ):
        raise UserError(f"{where}: must hold `downloads:`, a list with `file` and `url` in each.")
    downloads = [Download(source, str(item["file"]), str(item["url"])) for item in items]
    for item in downloads:
        is_readable = suffixes.suffix_of(Path(item.file)) in suffixes.READABLE - {".gdb"}
        if not (_PLAIN_NAME.fullmatch(item.file) and is_readable):
            raise UserError(
                f"{where}: file {item.file!r} must be a plain name such as table.csv: no folder, "
                "an extension that is read, and no bundled_ in front."
            )
        if not _is_web_address(item.url):
            raise UserError(f"{where}: the url of {item.file} must be an http or https address.")
    return downloads


def _is_web_address(url: str) -> bool:
    try:
        address = httpx.URL(url)
    except httpx.InvalidURL:
        return False
    return address.scheme in ("http", "https") and bool(address.host)


def download(item: Download, raw: Path, timeout_s: float = SILENCE_TIMEOUT_S) -> str:
    """Returns a line that says what became of the file."""
    target = raw / item.source / item.file
    # A hidden folder beside the target: a refresh passes it over, and the move is one rename.
    work = _beside(target, "part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(_beside(target, "lock"), timeout=0):
            shutil.rmtree(work, ignore_errors=True)
            work.mkdir()
            try:
                return f"{item.label}: {_update(item, target, work / item.file, timeout_s)}"
            finally:
                shutil.rmtree(work, ignore_errors=True)
    except Timeout:
        raise UserError(f"{item.label}: another fetch is downloading it. Wait for that.") from None
    except (httpx.TimeoutException, httpx.NetworkError, httpx.RemoteProtocolError) as error:
        raise PassingError(
            f"{item.label}: the connection failed or was cut ({error}). Try again later."
        ) from None
    except (httpx.HTTPError, httpx.InvalidURL, OSError) as error:
        raise UserError(f"{item.label}: could not be downloaded ({error}).") from None
    except UserError as error:
        raise type(error)(f"{item.label}: {error}") from None


def _beside(target: Path, purpose: str) -> Path:
    return target.with_name(f".{target.name}.{purpose}")


def _update(item: Download, target: Path, part: Path, timeout_s: float) -> str:
    say(f"Fetching {item.label}")
    conditions = _conditions(item, target)
    headers = {"Accept-Encoding": "identity", **conditions}
    with httpx.stream(
        "GET", item.url, headers=headers, timeout=timeout_s, follow_redirects=True
    ) as response:
        if response.status_code == 304 and conditions:
            return "unchanged"
        _require_success(response)
        _save(response, part, item.label)
    if target.exists() and filecmp.cmp(part, target, shallow=False):
        outcome = "unchanged"
    else:
        rows = _count_rows(item, part)
        _require_whole(response, part, target)
        part.replace(target)
        outcome = f"downloaded, {rows:,} rows"
    _remember(item, target, response)
    return outcome


def _require_success(response: httpx.Response) -> None:
    answer = f"the server answered {response.status_code} {response.reason_phrase}"
    if response.status_code in _PASSING_STATUSES:
        raise PassingError(f"{answer}. Try again later.")
    if response.status_code != 200:
        raise UserError(f"{answer}. Check the url in {CATALOGUE_NAME}.")


def _save(response: httpx.Response, part: Path, label: str) -> None:
    expected_bytes = int(response.headers.get("Content-Length", 0))
    limits.check_file_size(expected_bytes)
    of_expected = f" of {expected_bytes / limits.MIB:,.0f}" if expected_bytes else ""
    started = reported = time.monotonic()
    with part.open("wb") as output:
        for chunk in response.iter_bytes():
            output.write(chunk)
            limits.check_file_size(output.tell())
            if (now := time.monotonic()) - reported >= _PROGRESS_EVERY_S:
                say(f"  {label}: {output.tell() / limits.MIB:,.0f}{of_expected} MiB")
                reported = now
            if now - started > _LONGEST_DOWNLOAD_H * 3600:
                raise UserError(f"was not done in {_LONGEST_DOWNLOAD_H} hours. Try again later.")
        output.flush()
        os.fsync(output.fileno())


def _count_rows(item: Download, part: Path) -> int:
    say(f"  checking {item.label}")
    parsed_folder = part.with_name("parsed")
    parsed_folder.mkdir()
    try:
        parsed = read_file(part, SOURCES[item.source], parsed_folder)
    except FileError as error:
        raise UserError(f"the download was not kept. {error}") from None
    return sum(table.rows_loaded for table in parsed.tables)


def _require_whole(response: httpx.Response, part: Path, target: Path) -> None:
    """Text that was cut short can still read well, so its size has to be judged too."""
    # With neither header, a dropped connection looks like the end of the file.
    end_is_marked = any(h in response.headers for h in ("Content-Length", "Transfer-Encoding"))
    may_be_cut = not end_is_marked and suffixes.suffix_of(part) in suffixes.TEXT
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


def _remember(item: Download, target: Path, response: httpx.Response) -> None:
    conditions = {
        condition: response.headers[name]
        for name, condition in _CONDITIONS.items()
        if name in response.headers and response.headers[name].isascii()
    }
    note = {"origin": _origin(item, target), "conditions": conditions}
    _beside(target, "fetched").write_text(json.dumps(note), encoding="utf-8")
