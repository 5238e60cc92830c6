"""The choices of one build: parameter overrides, scenarios, draws and seed."""

import csv
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from forest_emissions.errors import UsageError, UserError, suggest
from forest_emissions.ingest.files.inventory import SETTINGS_NAME
from forest_emissions.paths import DBT_PROJECT
from forest_emissions.yaml_files import read_yaml

DEFAULT_DRAWS, MOST_DRAWS = 2_000, 100_000
DEFAULT_SEED, LARGEST_SEED = 1, 2**32 - 1

Overrides = dict[str, float]


@dataclass(frozen=True)
class Settings:
    overrides: Overrides
    set_on_call: Overrides
    """The part of `overrides` that is not from the settings file."""
    scenarios: dict[str, Overrides]
    """The user's own. The bundled ones are a seed."""
    draws: int
    seed: int


def read_settings(
    raw: Path, overrides: Mapping[str, Any], draws: int | None, seed: int | None
) -> Settings:
    """`overrides` come from the call, and win over the settings file."""
    called = _checked(overrides, "--set", UsageError)
    draws = DEFAULT_DRAWS if draws is None else draws
    seed = DEFAULT_SEED if seed is None else seed
    if not 2 <= draws <= MOST_DRAWS:
        raise UsageError(f"--draws must be from 2 to {MOST_DRAWS:,}.")
    if not 0 <= seed <= LARGEST_SEED:
        raise UsageError(f"--seed must be from 0 to {LARGEST_SEED}.")
    path = raw / SETTINGS_NAME
    content = read_yaml(path) if path.exists() else {}
    for section in content.keys() - {"parameters", "scenarios"}:
        raise UserError(f"{path}: has a section {section!r}. Use `parameters` and `scenarios`.")
    stored = _checked(content.get("parameters"), f"{path}, parameters", UserError)
    _check_order(stored | called, *(("--set", UsageError) if called else (str(path), UserError)))
    scenarios = {}
    for name, values in _mapping(content.get("scenarios"), f"{path}, scenarios").items():
        where = f"{path}, scenario {name}"
        _check_scenario_name(str(name), where)
        scenarios[str(name)] = _checked(values, where, UserError)
        if not values:
            raise UserError(f"{where}: changes nothing. Give it a `name: value` line.")
        _check_order(stored | called | scenarios[str(name)], where, UserError)
    return Settings(stored | called, called, scenarios, draws, seed)


def parse_assignments(assignments: Sequence[str]) -> Overrides:
    texts: dict[str, str] = {}
    for assignment in assignments:
        name, equals, value = (part.strip() for part in assignment.partition("="))
        if not equals:
            raise UsageError(f"--set {assignment}: write it as NAME=VALUE.")
        if texts.setdefault(name, value) != value:
            raise UsageError(f"--set gives {name} two values. Keep one.")
    return _checked(texts, "--set", UsageError)


@cache
def _seed_rows(name: str) -> list[dict[str, str]]:
    """The rows of every topic's seed of this name."""
    paths = sorted(DBT_PROJECT.glob(f"seeds/*/*_{name}.csv"))
    return [row for path in paths for row in csv.DictReader(path.read_text("utf-8").splitlines())]


def _parameters() -> dict[str, dict[str, str]]:
    return {row["name"]: row for row in _seed_rows("parameters")}


def _mapping(content: object, where: str) -> Mapping[Any, Any]:
    if not isinstance(content, Mapping | None):
        raise UserError(f"{where}: must hold `name: value` lines.")
    return content or {}


def _checked(content: object, where: str, error: type[UserError]) -> Overrides:
    parameters, overrides = _parameters(), {}
    for name, given in _mapping(content, where).items():
        if name not in parameters:
            hint = suggest(str(name), parameters) or " marts.parameters lists them."
            raise error(f"{where}: there is no parameter {name!r}.{hint}")
        try:
            value = float(str(given))
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            raise error(f"{where}: {name} must be a number such as 22.5, not {given!r}.")
        low, high, unit = (parameters[name][field] for field in ("minimum", "maximum", "unit"))
        if not float(low) <= value <= float(high):
            raise error(f"{where}: {name} = {given} is outside its range, {low} to {high} {unit}.")
        if unit == "year" and not value.is_integer():
            raise error(f"{where}: {name} must be a whole year, not {given}.")
        overrides[name] = value
    return overrides


def _check_order(overrides: Overrides, where: str, error: type[UserError]) -> None:
    parameters = _parameters()
    for name, row in parameters.items():
        if ceiling := row["at_most"]:
            value, most = (overrides.get(n, float(parameters[n]["value"])) for n in (name, ceiling))
            if value > most:
                raise error(f"{where}: {name} ({value:g}) may not exceed {ceiling} ({most:g}).")


def _check_scenario_name(name: str, where: str) -> None:
    if not re.fullmatch(r"\w[\w .-]*", name):
        raise UserError(f"{where}: name it with letters, digits, spaces and _ . - alone.")
    if name.lower() in {"baseline", *(row["scenario"] for row in _seed_rows("scenarios"))}:
        raise UserError(f"{where}: that name belongs to a bundled scenario. Choose another.")
