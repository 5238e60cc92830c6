"""The production approach's tables. Both are empty without a workbook."""

import numpy as np
import pandas as pd

from forest_emissions.stats.frames import COUNT, NUMBER, TEXT, typed_frame
from forest_emissions.wood_products.inputs import Inputs, read_inputs
from forest_emissions.wood_products.model import (
    FLOWS,
    STOCKS,
    WITH_ENERGY,
    WITHOUT_ENERGY,
    simulate,
)
from forest_emissions.wood_products.sampling import sample_multipliers

_SUMS = {
    "in_use": ("in_use_primary", "in_use_recovered"),
    "disposal_sites": ("landfill_fixed", "landfill_decaying", "dumps"),
    "emitted_with_energy": WITH_ENERGY,
    "emitted_without_energy": WITHOUT_ENERGY,
}
_REPORTED = {"stock": STOCKS, "in_use": _SUMS["in_use"], "disposal_sites": _SUMS["disposal_sites"]}
_SUFFIXES = ("", "_p05", "_p50", "_p95")
# Few enough that a year's arrays stay in the processor's cache.
_DRAWS_AT_ONCE = 250
_ROUNDING_SHARE = 1e-12


def named(rows: pd.DataFrame, data_set: pd.DataFrame) -> pd.DataFrame:
    """Says on every row whose harvest it is."""
    types = {"data_set": TEXT, "is_california": "boolean"}
    return rows.merge(data_set[list(types)], how="cross").astype(types)


def pools_by_owner(cells: pd.DataFrame) -> pd.DataFrame:
    names = (*_SUMS, *STOCKS, *WITH_ENERGY, *WITHOUT_ENERGY, *FLOWS)
    rows = []
    if len(cells):
        inputs = read_inputs(cells)
        owners = _owners_ccf(inputs)
        results = simulate(inputs, np.array(list(owners.values())))
        for year, values in zip(inputs.years, results, strict=True):
            values |= {name: np.sum([values[p] for p in parts], 0) for name, parts in _SUMS.items()}
            rows += [
                {"year": year, "owner": owner} | {f"{n}_tc": values[n][lane] for n in names}
                for lane, owner in enumerate(owners)
            ]
    return typed_frame(rows, {"year": COUNT, "owner": TEXT} | {f"{n}_tc": NUMBER for n in names})


def _owners_ccf(inputs: Inputs) -> dict[str, np.ndarray]:
    owners = dict(inputs.owners_ccf)
    rest = inputs.total_ccf - sum(owners.values())
    rest[np.abs(rest) <= _ROUNDING_SHARE * inputs.total_ccf] = 0
    if rest.any() or not owners:
        owners["unallocated"] = owners.get("unallocated", 0) + rest
    return owners


def stock_intervals(cells: pd.DataFrame, draws: int, seed: int) -> pd.DataFrame:
    numbers = [f"{name}_tc{suffix}" for name in _REPORTED for suffix in _SUFFIXES]
    columns = {"year": COUNT, **dict.fromkeys([*numbers, "worst_imbalance_share"], NUMBER)}
    if not len(cells):
        return typed_frame([], columns)
    inputs = read_inputs(cells)
    sample = sample_multipliers(inputs.uncertainty, inputs.correlation, draws, seed)
    drawn = []
    for start in range(0, draws, _DRAWS_AT_ONCE):
        lanes = slice(start, min(start + _DRAWS_AT_ONCE, draws))
        harvest = np.tile(inputs.total_ccf, (lanes.stop - start, 1))
        drawn.append(_totals(list(simulate(inputs, harvest, sample.multiplier(lanes)))))
    baseline = _totals(list(simulate(inputs, inputs.total_ccf[None, :])))
    table = {"year": inputs.years}
    for name in _REPORTED:
        quantiles = np.quantile(
            np.hstack([part[name] for part in drawn]), [0.05, 0.5, 0.95], axis=1
        )
        for suffix, values in zip(_SUFFIXES, [baseline[name][:, 0], *quantiles], strict=True):
            table[f"{name}_tc{suffix}"] = values
    table["worst_imbalance_share"] = np.hstack([part["imbalance"] for part in drawn]).max(axis=1)
    return pd.DataFrame(table).astype(columns)


def _totals(years: list[dict[str, np.ndarray]]) -> dict[str, np.ndarray]:
    """Years by lanes."""

    def total(*names: str) -> np.ndarray:
        return np.array([sum(values[name] for name in names) for values in years])

    totals = {name: total(*parts) for name, parts in _REPORTED.items()}
    taken_in = total("input").cumsum(axis=0)
    gone = total(*WITH_ENERGY, *WITHOUT_ENERGY, "share_rounding").cumsum(axis=0)
    totals["imbalance"] = np.abs(taken_in - gone - totals["stock"]) / np.maximum(taken_in, 1)
    return totals
