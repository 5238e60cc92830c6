"""What a national FACTS file adds to a refresh, beside a bare DuckDB load of its columns.

Ten million records need about 8 GB of temporary space.
"""

import argparse
import shutil
import statistics
import tempfile
import time
from pathlib import Path

from measuring import COMMAND, Run, checkout, measure, median

from forest_emissions import sql
from forest_emissions.paths import DEFAULT_WAREHOUSE, WorkFolder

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


def bare_load_s(path: Path) -> tuple[float, float]:
    """The time on the clock, and the CPU time."""
    with sql.connect() as connection:
        started_s, cpu_before_s = time.monotonic(), time.process_time()
        rows = f"read_csv({sql.file_pattern(path)}, all_varchar = true)"
        connection.execute(f"create table fuels as select {', '.join(_NEEDED)} from {rows}")
        return time.monotonic() - started_s, time.process_time() - cpu_before_s


def refresh_from_scratch(folder: Path, raw: Path, settings: dict[str, str]) -> Run:
    work = WorkFolder(folder / DEFAULT_WAREHOUSE)
    work.warehouse.unlink(missing_ok=True)
    work.checksums.unlink(missing_ok=True)
    shutil.rmtree(work.parsed, ignore_errors=True)
    return measure([*COMMAND, "refresh", "--raw", str(raw)], folder, settings)


def main(scratch: Path, sizes: list[int], commit: str | None, repeats: int) -> None:
    nothing, national = scratch / "nothing", scratch / "national"
    nothing.mkdir()
    versions: dict[str, dict[str, str]] = {"this tree": {}}
    if commit:
        versions[commit] = checkout(commit, scratch / "checkout")
    folders = {version: Path(tempfile.mkdtemp(dir=scratch)) for version in versions}
    for version, settings in versions.items():
        # Unmeasured: warms dbt's parse cache.
        refresh_from_scratch(folders[version], nothing, settings)
    for records in sizes:
        path = national / "facts_fuels/fuels.csv"
        generate(path, records)
        loads = [bare_load_s(path) for _ in range(repeats)]
        bare_s, bare_cpu_s = map(statistics.median, zip(*loads, strict=True))
        print(
            f"{records:,} records, {path.stat().st_size / 1e9:.2f} GB: "
            f"bare load {bare_s:.1f} s, {bare_cpu_s:.1f} s of CPU"
        )
        for version, settings in versions.items():
            rounds = [
                [
                    refresh_from_scratch(folders[version], raw, settings)
                    for raw in (nothing, national)
                ]
                for _ in range(repeats)
            ]
            without, with_file = map(median, zip(*rounds, strict=True))
            added_s = with_file.duration_s - without.duration_s
            added_cpu_s = with_file.cpu_s - without.cpu_s
            print(
                f"  {version}: refresh {with_file}; adds {added_s:.1f} s "
                f"({added_s / bare_s:.1f} times the bare load), and {added_cpu_s:.1f} s of CPU "
                f"({added_cpu_s / bare_cpu_s:.1f} times)",
                flush=True,
            )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("records", nargs="*", type=int, default=[1_000_000, 10_000_000])
    parser.add_argument("--commit", help="another commit to measure too")
    parser.add_argument("--repeats", type=int, default=3, help="default: %(default)s")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder), arguments.records, arguments.commit, arguments.repeats)
