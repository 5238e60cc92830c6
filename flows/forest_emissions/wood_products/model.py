"""The production approach: follows each year's harvest through use and disposal.

Every array's first axis is the lane, which is an owner or a Monte Carlo draw.
"""

from collections.abc import Callable, Iterator

import numpy as np

from forest_emissions.ingest.sources.hwp_sheets import DESTINATIONS, MATERIALS
from forest_emissions.wood_products.inputs import Inputs, Shares

Multiplier = Callable[[str, int, str], np.ndarray]
"""Gives a column with a value per lane, for a workbook parameter, a year and a material."""

STOCKS = ("in_use_primary", "in_use_recovered", "landfill_fixed", "landfill_decaying", "dumps")
WITH_ENERGY = ("emitted_fuelwood", "emitted_discard_energy")
WITHOUT_ENERGY = (
    "emitted_dumps",
    "emitted_landfill",
    "emitted_recovered",
    "emitted_compost",
    "emitted_burned",
)
FLOWS = ("input", "discarded", "share_rounding")

_DECAYING = {
    "in_use_recovered": ("Recovered", "Recovered_HalfLives", "emitted_recovered"),
    "landfill_decaying": ("Landfills_decay", "Landfill_HalfLives", "emitted_landfill"),
    "dumps": ("Dumps", "Dump_HalfLives", "emitted_dumps"),
}


def unchanged(name: str, year: int, material: str) -> np.ndarray:
    return np.ones((1, 1))


def simulate(
    inputs: Inputs, harvest_ccf: np.ndarray, multiplier: Multiplier = unchanged
) -> Iterator[dict[str, np.ndarray]]:
    """For each year, every lane's stocks at its end and flows during it, in tC."""

    def by_material(name: str) -> np.ndarray:
        return np.hstack([multiplier(name, 0, material) for material in MATERIALS])

    lanes = len(harvest_ccf)
    kept_in_use = _kept(inputs.half_life_years * multiplier("EndUse_HalfLives", 0, ""))
    kept = {
        pool: _kept(inputs.disposal[column].to_numpy() * by_material(name))
        for pool, (column, name, _) in _DECAYING.items()
    }
    fixed_share = inputs.disposal["Landfills_fixed"].to_numpy() * by_material("LandfillDecayLimits")
    fixed_share = np.minimum(fixed_share, 1)
    placed_share = inputs.is_material @ (1 - inputs.loss_share)
    in_use = np.zeros((lanes, len(inputs.is_fuel)))
    stocks = {pool: np.zeros((lanes, len(MATERIALS))) for pool in STOCKS}
    for index, year in enumerate(inputs.years):
        carbon = _end_use_carbon(inputs, harvest_ccf[:, [index]], index, year, multiplier)
        in_use = in_use * kept_in_use + carbon * placed_share
        earlier, stocks["in_use_primary"] = stocks["in_use_primary"], in_use @ inputs.is_material
        discarded = earlier + carbon @ inputs.is_material - stocks["in_use_primary"]
        fates = _adjusted(inputs.fates, index, by_material("DiscardedDispositionRatios"))
        fates = fates.reshape(-1, len(MATERIALS), len(DESTINATIONS))
        to = {name: discarded * fates[:, :, place] for place, name in enumerate(DESTINATIONS)}
        stocks["landfill_fixed"] = stocks["landfill_fixed"] + to["Landfills"] * fixed_share
        inflows = {
            "in_use_recovered": to["Recovered"],
            "landfill_decaying": to["Landfills"] * (1 - fixed_share),
            "dumps": to["Dumps"],
        }
        flows = {
            "input": carbon,
            "discarded": discarded,
            # The workbook's shares may miss 1 by a little, and are not rescaled.
            "share_rounding": discarded * (1 - fates.sum(axis=2)),
            "emitted_fuelwood": carbon[:, inputs.is_fuel],
            "emitted_discard_energy": to["DEC"],
            "emitted_compost": to["Composted"],
            "emitted_burned": to["BWoEC"],
        }
        for pool, (_, _, emission) in _DECAYING.items():
            flows[emission] = stocks[pool] * (1 - kept[pool])
            stocks[pool] = stocks[pool] * kept[pool] + inflows[pool]
        yield {name: values.sum(axis=1) for name, values in (stocks | flows).items()}


def _end_use_carbon(
    inputs: Inputs, ccf: np.ndarray, index: int, year: int, multiplier: Multiplier
) -> np.ndarray:
    volume = ccf * multiplier("Harvest", year, "")
    for shares, name in (
        (inputs.timber, "TimberProdRatios"),
        (inputs.primary, "PrimaryProdRatios"),
    ):
        volume = volume[:, shares.parent] * _adjusted(shares, index, multiplier(name, year, ""))
    carbon = volume * inputs.tc_per_ccf * multiplier("CCFtoMTC", year, "")
    end_uses = _adjusted(inputs.end_use, index, multiplier("EndUseRatios", year, ""))
    by_end_use: np.ndarray = carbon[:, inputs.end_use.parent] * end_uses
    return by_end_use


def _kept(half_life_years: np.ndarray) -> np.ndarray:
    with np.errstate(divide="ignore"):
        share: np.ndarray = 2.0 ** (-1 / half_life_years)
    return share


def _adjusted(shares: Shares, index: int, multiplier: np.ndarray) -> np.ndarray:
    """Multiplies each set's largest share, and rescales the others to keep the set's sum."""
    values, sets = shares.by_year[index], shares.parent
    order = np.lexsort((-values, sets))
    largest = order[np.unique(sets[order], return_index=True)[1]]
    totals = np.bincount(sets, values)
    others = totals - values[largest]
    has_others = np.bincount(sets, values > 0) > 1
    moved = np.where(has_others, np.minimum(values[largest] * multiplier, totals), values[largest])
    rescale = 1 + (values[largest] - moved) / np.where(has_others, others, 1)
    adjusted: np.ndarray = values * rescale[:, sets]
    adjusted[:, largest] = moved
    return adjusted
