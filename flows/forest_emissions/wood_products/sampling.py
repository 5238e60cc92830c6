"""Draws of the multipliers that an HWP-C-vR workbook lists."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd
from scipy import stats
from scipy.stats import qmc

from forest_emissions.ingest.sources.hwp_sheets import UNCERTAIN_BY_MATERIAL, UNCERTAIN_BY_YEAR
from forest_emissions.stats.frames import random_stream
from forest_emissions.wood_products.model import Multiplier


@dataclass(frozen=True)
class Sample:
    rows: pd.DataFrame
    values: np.ndarray
    """Draws by rows."""

    def multiplier(self, lanes: slice) -> Multiplier:
        values, rows = self.values[lanes], self.rows.to_dict("records")

        @cache
        def of(name: str, year: int, material: str) -> np.ndarray:
            for position, row in enumerate(rows):
                if row["Parameter_Name"] == name and _covers(row, year, material):
                    return values[:, [position]]
            return np.ones((len(values), 1))

        return of


def _covers(row: dict[str, float], year: int, material: str) -> bool:
    if row["Parameter_Name"] in UNCERTAIN_BY_MATERIAL:
        return bool(row["Paper"]) == (material == "paper")
    if row["Parameter_Name"] in UNCERTAIN_BY_YEAR:
        return row["First_Year"] <= year <= row["Last_Year"]
    return True


def sample_multipliers(rows: pd.DataFrame, correlation: float, draws: int, seed: int) -> Sample:
    """Latin hypercube, with the rows of one parameter tied by a Gaussian copula."""
    rows = rows.sort_values(["Parameter_Name", "Paper", "First_Year"])
    uniform = qmc.LatinHypercube(len(rows), rng=random_stream(seed, "hwp")).random(draws)
    names = rows["Parameter_Name"].to_numpy(str)
    matrix = np.where(names[:, None] == names, correlation, 0.0)
    np.fill_diagonal(matrix, 1)
    tied = stats.norm.ppf(uniform) @ np.linalg.cholesky(matrix).T
    # Reordering each column to the tied ranks keeps one draw in every stratum.
    uniform = np.take_along_axis(np.sort(uniform, axis=0), tied.argsort(axis=0).argsort(axis=0), 0)
    # The bounds hold the central share CI of the triangle, whose ends lie further out.
    half_width = (rows["MaxCI"] - rows["MinCI"]) / 2 / (1 - np.sqrt(1 - rows["CI"]))
    values = 1 + half_width.to_numpy(float) * stats.triang.ppf(uniform, 0.5, loc=-1, scale=2)
    return Sample(rows, np.maximum(values, 0))
