"""What a national FACTS file adds to a refresh, beside a bare DuckDB load of its columns.

Usage: facts.py [RECORDS ...]. Ten million records need about 8 GB of temporary space.
"""

import shutil
import sys
import tempfile
import time
from pathlib import Path

from measuring import COMMAND, Run, measure, median

from forest_emissions import sql
from forest_emissions.paths import DEFAULT_WAREHOUSE, WorkFolder

REPEATS = 3
COLUMNS = 80
# Three records to a unit, with the national file's shape and made-up values.
_NEEDED = {
    "ADMIN_REGION_CODE": "format('{:02d}', 1 + hash(i // 3, 1) % 9)",
    "ORG": "ADMIN_REGION_CODE || format('{:04d}', 100 + hash(i // 3, 2) % 60)",
    "FACTS_ID": "format('F{:09d}', i // 3)",
    "SUBUNIT": "format('{:03d}', hash(i // 3, 3) % 20)",
    "SUID": "ORG || FACTS_ID || SUBUNIT",
    "ACTIVITY_CN": "format('{:d}010602', 1000000 + i)",
    "ACTIVITY": """['Precommercial Thin', 'Piling of Fuels, Hand or Machine', 'Commercial Thin',
        'Burning of Piled Material', 'Chipping of Fuels'][1 + (hash(i, 4) % 5)::integer]""",
    "METHOD": "['Manual', 'Mechanical', 'Prescribed Burn', null][1 + (hash(i, 5) % 4)::integer]",
    "NBR_UNITS_ACCOMPLISHED": "(hash(i, 6) % 5000) / 10",
    "UOM": "if(i % 50 = 0, 'MILES', 'ACRES')",
    "DATE_COMPLETED": "if(i % 5 = 0, null, date '2000-01-01' + (hash(i, 7) % 9000)::integer)",
}
_FILLERS = ("hash(i, {}) % 100000", "'Text ' || hash(i, {}) % 900", "if(i % 9 = 0, {}, null)")


def generate(path: Path, records: int) -> None:
    columns = [f"{value} as {name}" for name, value in _NEEDED.items()]
    columns += [
        f"{_FILLERS[number % len(_FILLERS)].format(number)} as OTHER_{number}"
        for number in range(COLUMNS - len(_NEEDED))
    ]
    path.parent.mkdir(parents=True, exist_ok=True)
    with sql.connect() as connection:
        rows = f"select {', '.join(columns)} from range({records}) as numbers (i)"
        connection.execute(f"copy ({rows}) to {sql.literal(path)}")


def bare_load_s(path: Path) -> float:
    with sql.connect() as connection:
        started_s = time.monotonic()
        rows = f"read_csv({sql.file_pattern(path)}, all_varchar = true)"
        connection.execute(f"create table fuels as select {', '.join(_NEEDED)} from {rows}")
        return time.monotonic() - started_s


def refresh_from_scratch(folder: Path, raw: Path) -> Run:
    work = WorkFolder(folder / DEFAULT_WAREHOUSE)
    work.warehouse.unlink(missing_ok=True)
    work.checksums.unlink(missing_ok=True)
    shutil.rmtree(work.parsed, ignore_errors=True)
    return measure([*COMMAND, "refresh", "--raw", str(raw)], folder)


def main(folder: Path, sizes: list[int]) -> None:
    nothing, national = folder / "nothing", folder / "national"
    nothing.mkdir()
    # Warms dbt's parse cache.
    refresh_from_scratch(folder, nothing)
    for records in sizes:
        path = national / "facts_fuels/fuels.csv"
        generate(path, records)
        rounds = [
            [refresh_from_scratch(folder, raw) for raw in (nothing, national)]
            for _ in range(REPEATS)
        ]
        without, with_file = map(median, zip(*rounds, strict=True))
        bare_s = sorted(bare_load_s(path) for _ in range(REPEATS))[REPEATS // 2]
        added_s = with_file.duration_s - without.duration_s
        print(
            f"{records:,} records, {path.stat().st_size / 1e9:.2f} GB: refresh {with_file}; "
            f"adds {added_s:.1f} s, {added_s / bare_s:.1f} times a bare load of {bare_s:.1f} s",
            flush=True,
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), [int(size) for size in sys.argv[1:]] or [1_000_000, 10_000_000])
