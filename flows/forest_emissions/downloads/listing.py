"""Reads the downloads that sources.yml lists."""

import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

import httpx

from forest_emissions.errors import UsageError, UserError
from forest_emissions.ingest.files import suffixes
from forest_emissions.ingest.files.catalogue import CATALOGUE_NAME
from forest_emissions.ingest.sources import SOURCES, source_named
from forest_emissions.paths import BUNDLED_RAW
from forest_emissions.yaml_files import read_yaml

_PLAIN_NAME = re.compile(r"(?!bundled_)\w[\w .()+-]{0,199}", re.IGNORECASE)
_YEAR = "{year}"
_RANGE_KEYS = {"first_year", "last_year"}


@dataclass(frozen=True)
class Download:
    source: str
    file: str
    url: str

    @property
    def label(self) -> str:
        return f"{self.source}/{self.file}"

    @property
    def server(self) -> str:
        return httpx.URL(self.url).netloc.decode()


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
            f"with a `file` and a `url` in {raw / CATALOGUE_NAME}. See docs/fetching.md."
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
        isinstance(item, dict) and item.keys() - _RANGE_KEYS == {"file", "url"} for item in items
    ):
        raise UserError(f"{where}: must hold `downloads:`, a list with `file` and `url` in each.")
    downloads = [download for item in items for download in _each_year(source, item, where)]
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


def _each_year(source: str, item: dict[str, Any], where: str) -> list[Download]:
    file, url = str(item["file"]), str(item["url"])
    if not (item.keys() & _RANGE_KEYS or _YEAR in file + url):
        return [Download(source, file, url)]
    if "first_year" not in item or _YEAR not in file or _YEAR not in url:
        raise UserError(
            f"{where}: for a range of years, {file} needs `first_year`, and {_YEAR} in both its "
            "`file` and its `url`."
        )
    first, last = item["first_year"], item.get("last_year", 2100)
    if not (isinstance(first, int) and isinstance(last, int) and 1900 <= first <= last <= 2100):
        raise UserError(
            f"{where}: `first_year` and `last_year` of {file} must be years such as 2016, in order."
        )
    # A year that has not ended would be a forecast, or a part passing as the whole.
    years = map(str, range(first, min(last + 1, date.today().year)))
    return [Download(source, file.replace(_YEAR, y), url.replace(_YEAR, y)) for y in years]


def _is_web_address(url: str) -> bool:
    try:
        address = httpx.URL(url)
    except httpx.InvalidURL:
        return False
    return address.scheme in ("http", "https") and bool(address.host)
