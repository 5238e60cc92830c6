"""The posterior of a normal mean with known variance. An emission's mean cannot be negative."""

from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from forest_emissions.stats.frames import COUNT, NUMBER, TEXT, random_stream, typed_frame

POSTERIOR_DRAWS = 1_000
_KEYS = {"subject": TEXT, "series": TEXT, "haul_km": NUMBER, "data_basis": TEXT}
_QUANTILES = {"p025": 0.025, "p50": 0.5, "p975": 0.975}
_INPUTS = ("sample_mean", "sample_sd", "prior_mean", "prior_sd")


def posteriors(inputs: pd.DataFrame) -> pd.DataFrame:
    named = inputs.rename(columns={name: f"{name}_tc_per_tcm" for name in _INPUTS})
    rows = [row | _posterior(row) | _sample_interval(row) for row in named.to_dict("records")]
    names = (*_INPUTS, "mean", "sd", *_QUANTILES, "sample_p05", "sample_p95")
    numbers = {f"{name}_tc_per_tcm": NUMBER for name in names}
    columns = {"parameter_set": TEXT, **_KEYS, "observations": COUNT, **numbers}
    return typed_frame(rows, columns | {"no_estimate_reason": TEXT})


def _normal(row: dict[str, Any]) -> tuple[float, float]:
    """The posterior's mean and SD, before it is cut off at zero."""
    precision = row["observations"] / row["sample_sd_tc_per_tcm"] ** 2
    weighted_sum = precision * row["sample_mean_tc_per_tcm"]
    if pd.notna(prior_sd := row["prior_sd_tc_per_tcm"]):
        precision += prior_sd**-2
        weighted_sum += row["prior_mean_tc_per_tcm"] * prior_sd**-2
    return weighted_sum / precision, precision**-0.5


def _posterior(row: dict[str, Any]) -> dict[str, Any]:
    if row["observations"] < 2:
        return {"no_estimate_reason": "fewer than two observations"}
    if not row["sample_sd_tc_per_tcm"] > 0:
        return {"no_estimate_reason": "the observations do not vary"}
    centre, spread = _normal(row)
    above_zero = (-centre / spread, np.inf, centre, spread)
    mean, variance = stats.truncnorm.stats(*above_zero)
    quantiles = stats.truncnorm.ppf(list(_QUANTILES.values()), *above_zero)
    values = {"mean": mean, "sd": variance**0.5, **dict(zip(_QUANTILES, quantiles, strict=True))}
    return {f"{name}_tc_per_tcm": float(value) for name, value in values.items()}


def _sample_interval(row: dict[str, Any]) -> dict[str, float]:
    """Student's 90% interval of the mean, which needs no prior and widens for a small sample."""
    count, mean = row["observations"], row["sample_mean_tc_per_tcm"]
    if count < 2:
        return {}
    margin = stats.t.ppf(0.95, count - 1) * row["sample_sd_tc_per_tcm"] / count**0.5
    return {"sample_p05_tc_per_tcm": max(mean - margin, 0), "sample_p95_tc_per_tcm": mean + margin}


def posterior_draws(fitted: pd.DataFrame, seed: int) -> pd.DataFrame:
    rows = []
    for row in fitted.dropna(subset="mean_tc_per_tcm").to_dict("records"):
        keys = {name: row[name] for name in _KEYS}
        stream = random_stream(seed, f"{row['subject']} {row['series']} {row['haul_km']}")
        values = stream.normal(*_normal(row), POSTERIOR_DRAWS)
        while (is_negative := values < 0).any():
            values[is_negative] = stream.normal(*_normal(row), is_negative.sum())
        rows += [keys | {"draw_number": n, "carbon_tc_per_tcm": v} for n, v in enumerate(values, 1)]
    return typed_frame(rows, _KEYS | {"draw_number": COUNT, "carbon_tc_per_tcm": NUMBER})
