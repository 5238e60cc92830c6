"""What a refresh tells its user at the end."""

import textwrap
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from forest_emissions import sql
from forest_emissions.formatting import amount
from forest_emissions.warehouse import changes
from forest_emissions.warehouse.files import open_warehouse
from forest_emissions.warehouse.history import latest_refreshes


@dataclass(frozen=True)
class Summary:
    findings: list[dict[str, Any]]
    warnings: list[str]
    sections: dict[str, list[str]]
    """What changed since the refresh before, by heading."""

    def as_text(self, with_changes: bool = True) -> str:
        lines = ["Key findings (the 5% to 95% intervals cover the uncertain parameters alone)"]
        for finding in self.findings:
            value, low, high = (amount(finding[name]) for name in ("value", "p05", "p95"))
            year = f", {finding['year']}" if finding["year"] else ""
            lines.append(
                f"  {finding['finding_id']}{year}: {value} {finding['unit']} ({low} to {high})"
            )
            lines += textwrap.wrap(
                finding["caveat"], 96, initial_indent=" " * 6, subsequent_indent=" " * 6
            )
        sections = self.sections if with_changes else {}
        for heading, items in {**sections, "Warnings": self.warnings}.items():
            if items:
                lines += ["", heading, *(f"  {item}" for item in items)]
        return "\n".join(lines)


def summarise(warehouse: Path) -> Summary:
    with open_warehouse(warehouse) as connection:
        findings = sql.records(connection, "from marts.key_findings order by display_order")
        warnings = [row["message"] for row in sql.records(connection, "from audit.warnings")]
        new, *earlier = latest_refreshes(connection)
        sections = {}
        for old in earlier:
            moved = changes.moved_findings(connection, old, new)
            moved += changes.moved_totals(connection, old, new)
            sections = {
                "Inputs changed since the last refresh": changes.changed_inputs(old, new)
                or ["none"],
                "Results that moved": moved or ["none"],
            }
    return Summary(findings, warnings, sections)
