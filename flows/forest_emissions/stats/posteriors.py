"""The posterior of a normal mean with known variance."""

from statistics import NormalDist
from typing import Any

import pandas as pd

from forest_emissions.stats.frames import COUNT, NUMBER, TEXT, random_stream, typed_frame

POSTERIOR_DRAWS = 1_000
_KEYS = {"subject": TEXT, "series": TEXT, "haul_km": NUMBER, "data_basis": TEXT}
_QUANTILES = {"p025": 0.025, "p50": 0.5, "p975": 0.975}
_INPUTS = ("sample_mean", "sample_sd", "prior_mean", "prior_sd")


def posteriors(inputs: pd.DataFrame) -> pd.DataFrame:
    rows = [
        row | {f"{name}_tc_per_tcm": row[name] for name in _INPUTS} | _posterior(row)
        for row in inputs.to_dict("records")
    ]
    numbers = {f"{name}_tc_per_tcm": NUMBER for name in (*_INPUTS, "mean", "sd", *_QUANTILES)}
    columns = {"parameter_set": TEXT, **_KEYS, "observations": COUNT, **numbers}
    return typed_frame(rows, columns | {"no_estimate_reason": TEXT})


def _posterior(row: dict[str, Any]) -> dict[str, Any]:
    if row["observations"] < 2:
        return {"no_estimate_reason": "fewer than two observations"}
    if not row["sample_sd"] > 0:
        return {"no_estimate_reason": "the observations do not vary"}
    precision = row["observations"] / row["sample_sd"] ** 2
    weighted_sum = precision * row["sample_mean"]
    if pd.notna(row["prior_sd"]):
        precision += row["prior_sd"] ** -2
        weighted_sum += row["prior_mean"] * row["prior_sd"] ** -2
    posterior = NormalDist(weighted_sum / precision, precision**-0.5)
    quantiles = {name: posterior.inv_cdf(share) for name, share in _QUANTILES.items()}
    values = {"mean": posterior.mean, "sd": posterior.stdev, **quantiles}
    return {f"{name}_tc_per_tcm": value for name, value in values.items()}


def posterior_draws(fitted: pd.DataFrame, seed: int) -> pd.DataFrame:
    rows = []
    for row in fitted.dropna(subset="mean_tc_per_tcm").to_dict("records"):
        keys = {name: row[name] for name in _KEYS}
        stream = random_stream(seed, f"{row['subject']} {row['series']} {row['haul_km']}")
        values = stream.normal(row["mean_tc_per_tcm"], row["sd_tc_per_tcm"], POSTERIOR_DRAWS)
        rows += [keys | {"draw_number": n, "carbon_tc_per_tcm": v} for n, v in enumerate(values, 1)]
    return typed_frame(rows, _KEYS | {"draw_number": COUNT, "carbon_tc_per_tcm": NUMBER})
