"""Least squares of a mill's yearly electricity carbon on its yearly lumber and hours."""

from typing import Any

import numpy as np
import pandas as pd
from statsmodels.regression.linear_model import OLS

from forest_emissions.stats.frames import COUNT, NUMBER, TEXT, typed_frame

_UNITS = {"intercept": "tC/yr", "lumber_m3_per_year": "tC/m3", "hours_per_year": "tC/h"}
_NUMBERS = ("estimate", "standard_error", "t_statistic", "p_value")
_MODEL_NUMBERS = ("model_f_statistic", "model_p_value", "adjusted_r_squared")


def coefficients(mills: pd.DataFrame) -> pd.DataFrame:
    used, fit, reason = _fit(mills)
    rows = []
    for term, unit in _UNITS.items():
        row = {"term": term, "unit": unit, "mills": len(used), "no_estimate_reason": reason}
        if fit:
            values = [series[term] for series in (fit.params, fit.bse, fit.tvalues, fit.pvalues)]
            values += [fit.fvalue, fit.f_pvalue, fit.rsquared_adj]
            row |= dict(zip((*_NUMBERS, *_MODEL_NUMBERS), values, strict=True))
        rows.append(row | {"data_basis": mills["data_basis"].iloc[0]})
    numbers = dict.fromkeys((*_NUMBERS, *_MODEL_NUMBERS), NUMBER)
    ending = {"mills": COUNT, "no_estimate_reason": TEXT, "data_basis": TEXT}
    return typed_frame(rows, {"term": TEXT, "unit": TEXT, **numbers, **ending})


def residuals(mills: pd.DataFrame) -> pd.DataFrame:
    used, fit, _ = _fit(mills)
    rows = []
    if fit:
        fitted = used.assign(fitted_tc_per_year=fit.fittedvalues, residual_tc_per_year=fit.resid)
        rows = fitted.to_dict("records")
    numbers = {f"{name}_tc_per_year": NUMBER for name in ("electricity", "fitted", "residual")}
    return typed_frame(rows, {"mill_id": TEXT, **numbers, "data_basis": TEXT})


def _fit(mills: pd.DataFrame) -> tuple[pd.DataFrame, Any, str | None]:
    """The mills used, and either the fit or why there is none."""
    used = mills.assign(
        intercept=1.0,
        lumber_m3_per_year=mills["lumber_m3_per_week"] * mills["weeks_per_year"],
        hours_per_year=mills["hours_per_week"] * mills["weeks_per_year"],
    ).dropna(subset=["electricity_tc_per_year", *_UNITS])
    terms, carbon = used[list(_UNITS)].astype(float), used["electricity_tc_per_year"].astype(float)
    if len(used) <= len(_UNITS):
        return used, None, f"too few mills: {len(_UNITS) + 1} with all the answers are needed"
    if np.linalg.matrix_rank(terms / terms.max()) < len(_UNITS) or carbon.nunique() == 1:
        return used, None, "lumber, hours and carbon do not vary independently"
    return used, OLS(carbon, terms).fit(), None
