"""No override is silently without effect: one build has a scenario for each parameter."""

import json

import duckdb
import pytest
import yaml

from forest_emissions.building.parameters import check_ceilings
from forest_emissions.errors import UserError

# The assumptions themselves, which only echo an override.
ECHOES = {"int_parameter_sets"}
# Scenarios that change nothing. The baseline cannot be the control, since it has further rows.
CONTROL, UNCHANGED = "control", "unchanged"


def other_value(name, value, low, high, unit):
    """Well away from the default, so that a threshold is crossed, and still allowed."""
    steps = [5, -5] if unit == "year" else [-value / 2, value / 2, value / 50, 0.5]
    for step in steps:
        try:
            check_ceilings({name: value + step}, name, UserError)
        except UserError:
            continue
        if step and low <= value + step <= high:
            return value + step
    pytest.fail(f"{name} has no other value")


def moved_sets(connection, table, changes):
    """The sets that differ from the control, in a column that does not just echo their override."""
    moved = set()
    for (column,) in connection.execute(f"select column_name from (describe {table})").fetchall():
        if column == "parameter_set":
            continue
        rows = connection.execute(
            f"""select parameter_set, list_sort(list(
                coalesce(printf('%.9g', try_cast("{column}"::text as double)), "{column}"::text)
            )) from {table} where parameter_set in {[CONTROL, *changes]} group by 1"""
        ).fetchall()
        values = dict(rows)
        control = values.pop(CONTROL, [])
        moved |= {
            name
            for name, own in values.items()
            if own != control and set(own) - set(control) != {f"{changes[name]:.9g}"}
        }
    return moved


def tables_behind_marts(target):
    manifest = json.loads((target / "manifest.json").read_text(encoding="utf-8"))
    nodes = manifest["nodes"]
    read = {
        parent
        for node in nodes.values()
        if node["resource_type"] == "model" and node["schema"] == "marts"
        for parent in node["depends_on"]["nodes"]
    }
    return {nodes[name]["name"] for name in read if name in nodes} - ECHOES


def test_each_parameter_moves_a_result_or_gets_a_warning(bundled, empty):
    parameters = bundled.rows("select name, value, minimum, maximum, unit from marts.parameters")
    changes = {row[0]: other_value(*row) for row in parameters}
    scenarios = {name: {name: value} for name, value in changes.items()}
    name, default, *_ = parameters[0]
    scenarios |= {CONTROL: {name: default}, UNCHANGED: {name: default}}
    changes[UNCHANGED] = default
    empty.put("settings.yml", yaml.safe_dump({"scenarios": scenarios}))
    empty.run("dbt", "build", "--resource-type", "seed", "--resource-type", "model")

    sandbox = empty.work.sandbox
    with duckdb.connect(sandbox / "draft.duckdb", read_only=True) as connection:
        connection.execute(f"attach '{sandbox / 'scratch.duckdb'}' as scratch")
        per_set = connection.execute(
            """select table_name from duckdb_columns()
            where schema_name = 'intermediate' and column_name = 'parameter_set'"""
        ).fetchall()
        tables = tables_behind_marts(sandbox / "target") & {name for (name,) in per_set}
        moved = set().union(
            *(moved_sets(connection, f"scratch.intermediate.{name}", changes) for name in tables)
        )
        messages = connection.execute("select message from audit.warnings").fetchall()

    # The warning that a whole scenario changes no row would be given for any idle parameter.
    warned = {
        name
        for name in changes
        for (message,) in messages
        if message.startswith((f"{name} has no effect", f"Setting {name} "))
    }
    assert sorted(changes.keys() - moved - warned) == [UNCHANGED]
