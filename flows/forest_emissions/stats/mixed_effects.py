"""Carbon per TCM by size class, with a random intercept for each kind of equipment (REML)."""

import warnings
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.regression.mixed_linear_model import MixedLM

from forest_emissions.stats.frames import COUNT, NUMBER, TEXT, typed_frame
from forest_emissions.stats.size_tests import SIZE_CLASSES

EQUIPMENT = ("head_saw", "lighting", "air_compressor")
_CARBON = "electricity_tc_per_tcm"
_Z_95 = stats.norm.ppf(0.975)
# Below this share of the residual variance, the fit lies on the boundary.
_SINGULAR_SHARE = 1e-4
_COLUMNS = {
    **dict.fromkeys(("equipment", "effect", "term"), TEXT),
    **{f"{name}_tc_per_tcm": NUMBER for name in ("estimate", "ci95_low", "ci95_high")},
    "mills": COUNT,
    **dict.fromkeys(("no_estimate_reason", "data_basis"), TEXT),
}

Row = dict[str, Any]


def mixed_effects(mills: pd.DataFrame) -> pd.DataFrame:
    rows = []
    for equipment in EQUIPMENT:
        used = mills.dropna(subset=[_CARBON, equipment])
        common = {
            "equipment": equipment,
            "mills": len(used),
            "data_basis": mills["data_basis"].iloc[0],
        }
        rows += [common | row for row in _effects(used, equipment)]
    return typed_frame(rows, _COLUMNS)


def _effects(mills: pd.DataFrame, equipment: str) -> list[Row]:
    classes = [name for name in SIZE_CLASSES if (mills["size_class"] == name).any()]
    kinds = mills[equipment].nunique()
    if len(classes) < 2:
        return _no_estimate("fewer than two size classes answered")
    if kinds < 2:
        return _no_estimate("fewer than two kinds of this equipment were reported")
    if len(mills) <= len(classes) + kinds:
        return _no_estimate("too few mills for the classes and kinds of equipment")
    # With no intercept, each fixed effect is its class's mean.
    design = pd.get_dummies(mills["size_class"], dtype=float)[classes]
    carbon = mills[_CARBON].astype(float)
    if carbon.groupby(mills["size_class"]).nunique().max() == 1:
        return _no_estimate("the answers do not vary within any class")
    try:
        with warnings.catch_warnings(action="ignore"):
            # A search without gradients also ends cleanly when the variance is zero.
            fit = MixedLM(carbon, design, mills[equipment].to_numpy(str)).fit(method="powell")
            return _rows(fit) if fit.converged else _no_estimate("the fit did not converge")
    except (np.linalg.LinAlgError, ValueError):
        return _no_estimate("the fit did not converge")


def _rows(fit: Any) -> list[Row]:
    rows = [_row("fixed", name, mean, fit.bse_fe[name]) for name, mean in fit.fe_params.items()]
    rows.append(_row("residual_sd", "all", np.sqrt(fit.scale)))
    variance = fit.cov_re.iloc[0, 0]
    if variance < _SINGULAR_SHARE * fit.scale:
        reason = "singular fit: the kinds of equipment differ no more than chance"
        return [*rows, {"effect": "random_sd", "term": "all", "no_estimate_reason": reason}]
    rows.append(_row("random_sd", "all", np.sqrt(variance)))
    for kind, effect in fit.random_effects.items():
        error = np.sqrt(fit.random_effects_cov[kind].iloc[0, 0])
        rows.append(_row("random", str(kind), effect.iloc[0], error))
    return rows


def _row(effect: str, term: str, estimate: float, error: float = np.nan) -> Row:
    return {
        "effect": effect,
        "term": term,
        "estimate_tc_per_tcm": estimate,
        "ci95_low_tc_per_tcm": estimate - _Z_95 * error,
        "ci95_high_tc_per_tcm": estimate + _Z_95 * error,
    }


def _no_estimate(reason: str) -> list[Row]:
    return [{"effect": "model", "term": "all", "no_estimate_reason": reason}]
