"""What a refresh tells its user at the end, in one screen."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tabulate import tabulate

from forest_emissions import sql
from forest_emissions.warehouse import changes
from forest_emissions.warehouse.files import open_warehouse
from forest_emissions.warehouse.findings import MAIN_FINDINGS, spelled_out
from forest_emissions.warehouse.history import latest_refreshes

# The command adds two more, for the warehouse's path.
_MOST_LINES = 28
_LINES_OF_INPUTS, _FEWEST_LINES_OF_RESULTS = 3, 2


@dataclass(frozen=True)
class Summary:
    scenario: str | None
    findings: list[dict[str, Any]]
    notes: list[str]
    warnings: list[str]
    changed_inputs: list[str]
    moved_results: list[str]

    def as_text(self, with_changes: bool = True) -> str:
        opening = [*self._table(), *(f"Note: {note}" for note in self.notes)]
        ending = ["", "Next: `forest-emissions report`, for every finding with its limits."]
        room = _MOST_LINES - len(opening) - len(ending) - 1
        inputs = _listed("Changed", self.changed_inputs * with_changes, _LINES_OF_INPUTS, "")
        results = self.moved_results * with_changes
        room -= len(inputs)
        reserved = min(len(results), _FEWEST_LINES_OF_RESULTS)
        warnings = _listed("Warning", self.warnings, room - reserved, " in audit.warnings")
        moved = _listed("Moved", results, room - len(warnings), " in audit.category_history")
        middle = [*inputs, *moved, *warnings]
        return "\n".join([*opening, *([""] if middle else []), *middle, *ending])

    def _table(self) -> list[str]:
        heading = f"Findings under {self.scenario}" if self.scenario else "Findings"
        rows = [
            [
                finding["finding_id"],
                finding["year"],
                finding["value_text"] or "no estimate",
                spelled_out(finding["unit"]) if finding["value_text"] else "",
                finding["interval_text"] or "none",
            ]
            for finding in self.findings
        ]
        sides = ("left", "left", "right", "left", "left")
        names = [heading, "Year", "Value", "", "5% to 95%"]
        return tabulate(rows, names, disable_numparse=True, colalign=sides).splitlines()


def _listed(label: str, items: list[str], room: int, where_all: str) -> list[str]:
    if len(items) > room:
        items = [*items[: room - 1], f"and {len(items) - room + 1} more{where_all}"]
    return [f"{label}: {item}" for item in items]


def summarise(warehouse: Path) -> Summary:
    with open_warehouse(warehouse) as connection:
        findings = {r["finding_id"]: r for r in sql.records(connection, "from marts.key_findings")}
        notes, warnings = (
            [row["message"] for row in sql.records(connection, f"from audit.{table}")]
            for table in ("notes", "warnings")
        )
        new, *earlier = latest_refreshes(connection)
        inputs, moved = [], []
        for old in earlier:
            inputs = changes.changed_inputs(old, new) or ["no input"]
            moved = changes.moved_findings(connection, old, new)
            moved = [*moved, *changes.moved_totals(connection, old, new)] or ["no result"]
    main = [findings[name] for name in MAIN_FINDINGS if name in findings]
    return Summary(new.scenario, main, notes, warnings, inputs, moved)
