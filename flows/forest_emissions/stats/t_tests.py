"""One-sample t-tests of a user's yearly inventory series, against zero."""

from typing import Any

import pandas as pd
from scipy import stats

from forest_emissions.stats.frames import COUNT, NUMBER, TEXT, typed_frame

_COLUMNS = {
    "series": TEXT,
    "years": COUNT,
    **dict.fromkeys(("mean_tc_per_ha", "sd_tc_per_ha", "t_statistic", "p_value"), NUMBER),
    "no_estimate_reason": TEXT,
}


def one_sample_tests(series: pd.DataFrame) -> pd.DataFrame:
    rows = ({"series": name} | _test(series[name].dropna().astype(float)) for name in series)
    return typed_frame(rows, _COLUMNS)


def _test(values: pd.Series) -> dict[str, Any]:
    row = {"years": len(values), "mean_tc_per_ha": values.mean(), "sd_tc_per_ha": values.std()}
    if len(values) < 2:
        return row | {"no_estimate_reason": "forest_inventory gives fewer than two years of it"}
    if values.nunique() == 1:
        return row | {"no_estimate_reason": "the values do not vary"}
    result = stats.ttest_1samp(values, 0)
    return row | {"t_statistic": result.statistic, "p_value": result.pvalue}
