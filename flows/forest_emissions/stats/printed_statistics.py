"""The thesis's tests, recomputed for the reconciliation alone."""

import pandas as pd
from scipy import stats

from forest_emissions.stats.frames import NUMBER, TEXT, typed_frame


def fuel_t_tests(emissions: pd.DataFrame) -> pd.DataFrame:
    """The two systems' yearly totals are proportional, so the marts give only their ratio."""
    rows = emissions[emissions["parameter_set"] == "published"]
    values = {}
    for label, groups in {
        "all": ["fuel", "lubricant"],
        "fuel": ["fuel"],
        "lube": ["lubricant"],
    }.items():
        totals = (
            rows[rows["fuel_group"].isin(groups)].groupby(["system", "year"])["carbon_tc"].sum()
        )
        values[f"wv_ttest_{label}"] = stats.ttest_ind(totals["manual"], totals["mechanized"]).pvalue
    return _figures(values)


def printed_f_tests(printed: dict[str, float]) -> pd.DataFrame:
    """What follows from the printed F values and the back-solved numbers of mills."""
    classes = printed["size_classes"]
    values = {
        f"mill_anova_{name}_p": stats.f.sf(
            printed[f"anova_{name}_f"], classes - 1, printed[f"anova_{name}_mills"] - classes
        )
        for name in ("carbon", "hours")
    }
    f, mills, terms = (printed[f"regression_{name}"] for name in ("f", "mills", "terms"))
    residual_df = mills - terms
    unexplained = residual_df / (f * terms + residual_df)
    values["mill_reg_p"] = stats.f.sf(f, terms, residual_df)
    values["mill_reg_adj_r2"] = 1 - unexplained * mills / residual_df
    return _figures(values)


def _figures(values: dict[str, float]) -> pd.DataFrame:
    rows = ({"parameter_set": "published", "figure_id": k, "value": v} for k, v in values.items())
    return typed_frame(rows, {"parameter_set": TEXT, "figure_id": TEXT, "value": NUMBER})
