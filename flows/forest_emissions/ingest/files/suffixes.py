"""What a file's name says about how to treat it."""

from pathlib import Path, PurePath

TEXT = {".csv", ".tsv", ".tab", ".txt"}
WORKBOOK = {".xlsx", ".xlsm", ".xls"}
PARQUET = {".parquet", ".pq"}
TABLE = TEXT | WORKBOOK | PARQUET | {".dbf", ".gdb"}
READABLE = TABLE | {".zip", ".gz"}

_SHAPEFILE_COMPANIONS = {".shp", ".shx", ".prj", ".cpg", ".sbn", ".sbx", ".qix", ".qmd", ".xml"}
_SYSTEM_FILES = {"thumbs.db", "desktop.ini", "__macosx"}


def suffix_of(path: PurePath) -> str:
    return path.suffix.lower()


def is_hidden_or_lock(path: PurePath) -> bool:
    name = path.name.lower()
    return name.startswith((".", "~$")) or name.endswith(".lock") or name in _SYSTEM_FILES


def is_companion(path: PurePath, neighbours: list[PurePath]) -> bool:
    """Part of a shapefile whose attribute table is there to be read."""
    stem = str(path.with_suffix("")).lower().removesuffix(".shp")
    has_table = any(str(other).lower() == f"{stem}.dbf" for other in neighbours)
    return has_table and suffix_of(path) in _SHAPEFILE_COMPANIONS


def visible_in(folder: Path) -> list[Path]:
    paths = folder.iterdir() if folder.is_dir() else []
    visible = (path for path in paths if not is_hidden_or_lock(path))
    return sorted(visible, key=lambda path: (path.name.lower(), path.name))
