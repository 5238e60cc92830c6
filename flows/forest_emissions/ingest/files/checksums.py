"""Checksums of input files and of code, which decide what is redone."""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from forest_emissions.ingest.files import limits, suffixes
from forest_emissions.ingest.problems import FileError

_CODE_SUFFIXES = {".py", ".sql", ".yml", ".csv", ".md"}


def checksum_of(paths: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for path in sorted({path for path in paths if path.suffix in _CODE_SUFFIXES}):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()


def _parts(path: Path) -> list[Path]:
    """A geodatabase is a folder of files."""
    if not path.is_dir():
        return [path]
    return [part for part in suffixes.visible_in(path) if part.is_file()]


def stamp_of(path: Path) -> str:
    stats = [part.stat() for part in _parts(path)]
    return str([(stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns) for stat in stats])


class Checksums:
    """SHA-256 of each file, remembered for as long as its sizes and times stay the same."""

    def __init__(self, cache: Path) -> None:
        self._cache = cache
        self._known: dict[str, list[str]] = {}
        self._seen: dict[str, list[str]] = {}
        with suppress(OSError, ValueError):
            self._known = json.loads(cache.read_text(encoding="utf-8"))

    def of(self, path: Path) -> tuple[str, str]:
        stamp = stamp_of(path)
        sha256, known_stamp = self._known.get(str(path), ("", ""))
        if stamp != known_stamp:
            digest = hashlib.sha256()
            for part in _parts(path):
                try:
                    limits.check_file_size(part.stat().st_size)
                except FileError as error:
                    raise FileError(f"{path.parent.name}/{path.name}: {error}") from None
                with part.open("rb") as file:
                    while chunk := file.read(limits.MIB):
                        digest.update(chunk)
            sha256 = digest.hexdigest()
        self._seen[str(path)] = [sha256, stamp]
        return sha256, stamp

    def save(self) -> None:
        # Only a speed-up, so a read-only or full disk is no reason to stop.
        with suppress(OSError):
            if self._seen != self._known:
                self._cache.write_text(json.dumps(self._seen), encoding="utf-8")
