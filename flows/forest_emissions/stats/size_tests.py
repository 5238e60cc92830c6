"""Whether mills differ by size class: one-way ANOVA, then Tukey-Kramer pairs."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from forest_emissions.stats.frames import COUNT, NUMBER, TEXT, typed_frame

SIZE_CLASSES = ("small", "medium", "large")
_MEASURES = {
    "electricity_tc_per_year": "tC/yr",
    "hours_per_week": "h/week",
    "lumber_m3_per_week": "m3/week",
}
_CONFIDENCE = 0.95
_ENDING = {"no_estimate_reason": TEXT, "data_basis": TEXT}

Groups = dict[str, np.ndarray]


def anova(mills: pd.DataFrame) -> pd.DataFrame:
    rows = []
    for row, groups in _by_measure(mills):
        row["mills"] = sum(map(len, groups.values()))
        if not row["no_estimate_reason"]:
            result = stats.f_oneway(*groups.values())
            row |= {"between_df": len(groups) - 1, "within_df": row["mills"] - len(groups)}
            row |= {"f_statistic": result.statistic, "p_value": result.pvalue}
        rows.append(row)
    counts = dict.fromkeys(("mills", "between_df", "within_df"), COUNT)
    numbers = dict.fromkeys(("f_statistic", "p_value"), NUMBER)
    return typed_frame(rows, {"measure": TEXT, **counts, **numbers, **_ENDING})


def tukey_pairs(mills: pd.DataFrame) -> pd.DataFrame:
    rows = []
    for measure_row, groups in _by_measure(mills):
        pairs = {} if measure_row["no_estimate_reason"] else _tukey_kramer(groups)
        for smaller, larger in combinations(SIZE_CLASSES, 2):
            count = sum(len(groups.get(name, ())) for name in (smaller, larger))
            row = measure_row | {"smaller_class": smaller, "larger_class": larger, "mills": count}
            reason = row["no_estimate_reason"] or "no mill in one of the two classes"
            rows.append(row | pairs.get((smaller, larger), {"no_estimate_reason": reason}))
    texts = dict.fromkeys(("measure", "smaller_class", "larger_class", "unit"), TEXT)
    numbers = dict.fromkeys(("difference", "ci95_low", "ci95_high", "p_value"), NUMBER)
    return typed_frame(rows, {**texts, "mills": COUNT, **numbers, **_ENDING})


def _tukey_kramer(groups: Groups) -> dict[tuple[str, str], dict[str, float]]:
    # scipy's own tukey_hsd refuses a class with one mill, which the method allows.
    within_df = sum(len(values) - 1 for values in groups.values())
    variance = sum(values.var() * len(values) for values in groups.values()) / within_df
    studentized = stats.studentized_range(len(groups), within_df)
    critical = studentized.ppf(_CONFIDENCE)
    pairs = {}
    for smaller, larger in combinations(groups, 2):
        difference = groups[larger].mean() - groups[smaller].mean()
        error = np.sqrt(variance / 2 * (1 / len(groups[smaller]) + 1 / len(groups[larger])))
        pairs[smaller, larger] = {
            "difference": difference,
            "ci95_low": difference - critical * error,
            "ci95_high": difference + critical * error,
            "p_value": studentized.sf(abs(difference) / error),
        }
    return pairs


def _by_measure(mills: pd.DataFrame) -> Iterator[tuple[dict[str, Any], Groups]]:
    for measure, unit in _MEASURES.items():
        answered = mills.dropna(subset=measure)
        groups = {
            name: values.to_numpy(float)
            for name in SIZE_CLASSES
            if len(values := answered.loc[answered["size_class"] == name, measure])
        }
        row = {"measure": measure, "unit": unit, "data_basis": mills["data_basis"].iloc[0]}
        yield row | {"no_estimate_reason": _obstacle(groups)}, groups


def _obstacle(groups: Groups) -> str | None:
    if len(groups) < 2:
        return "fewer than two size classes answered"
    if all(len(values) == 1 for values in groups.values()):
        return "too few mills: no class has two"
    if all(np.ptp(values) == 0 for values in groups.values()):
        return "the answers do not vary within any class"
    return None
