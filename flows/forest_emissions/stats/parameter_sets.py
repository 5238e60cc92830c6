"""One row per parameter set: the baseline, scenarios, swings and Monte Carlo draws."""

from statistics import NormalDist
from typing import Any

import numpy as np
import pandas as pd

from forest_emissions.stats.frames import random_stream

_Z_95 = NormalDist().inv_cdf(0.95)


def parameter_sets(
    parameters: pd.DataFrame, scenarios: pd.DataFrame, draws: int, seed: int
) -> pd.DataFrame:
    parameters = parameters.set_index("name")
    baseline = parameters["value"].to_dict()
    named = {"baseline": baseline}
    for scenario, rows in scenarios.groupby("scenario"):
        # The reconciliation with the studies ignores the user's overrides.
        start = parameters["default_value"].to_dict() if scenario == "published" else baseline
        named[scenario] = start | dict(zip(rows["name"], rows["value"], strict=True))
    scenario_names = named.keys() - {"published"}
    drawn = {name: np.full(draws, value) for name, value in baseline.items()}
    for row in parameters[parameters["distribution"].notna()].itertuples():
        drawn[row.Index] = _values(row, random_stream(seed, row.Index).standard_normal(draws))
        for end, z in (("low", -_Z_95), ("high", _Z_95)):
            named[f"{end}:{row.Index}"] = baseline | {row.Index: float(_values(row, z))}
    numbers = range(1, draws + 1)
    values = pd.concat([pd.DataFrame(named.values()), pd.DataFrame(drawn)], ignore_index=True)
    names = pd.Series([*named, *(f"draw:{number}" for number in numbers)])
    keys = {
        "parameter_set": names,
        "is_scenario": names.isin(scenario_names),
        "draw_number": pd.array([*[None] * len(named), *numbers], dtype="Int32"),
    }
    return pd.concat([pd.DataFrame(keys), values], axis=1)


def _values(parameter: Any, z: Any) -> Any:
    values = parameter.value + parameter.sd * z
    if parameter.distribution == "normal":
        return values
    return np.clip(values, 0, 1 if parameter.unit == "fraction" else None)
