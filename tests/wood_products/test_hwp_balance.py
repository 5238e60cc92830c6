"""Carbon balances in the production approach, whatever the workbook says."""

import tempfile
from pathlib import Path

import pandas as pd
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from reading import read
from small_hwp_workbook import small_sheets, write_workbook

from forest_emissions.wood_products.results import pools_by_owner, stock_intervals


def cells_of(sheets):
    with tempfile.TemporaryDirectory() as folder:
        path = write_workbook(Path(folder, "small.xlsx"), sheets)
        result = read("hwp_workbook", path)
    return pd.DataFrame(result.rows).assign(row_number=result.row_numbers)


@settings(max_examples=15, derandomize=True, deadline=None, database=None)
@given(
    loss=st.floats(0, 0.9),
    half_life_years=st.floats(0.5, 200),
    fixed_share=st.floats(0, 1),
    harvest_mbf=st.integers(0, 5_000_000),
    seed=st.integers(0, 1_000),
)
def test_carbon_in_is_stocks_plus_emissions(loss, half_life_years, fixed_share, harvest_mbf, seed):
    sheets = small_sheets()
    sheets["HWP_MODEL_OPTIONS"][1][2] = loss
    sheets["EU_HalfLives"][2][1] = half_life_years
    sheets["Discard_HalfLives"][2][2] = fixed_share
    sheets["Harvest_MBF"][1][3] = harvest_mbf
    cells = cells_of(sheets)
    years = pools_by_owner(cells).groupby("year").sum(numeric_only=True)
    kept_tc = (
        years["input_tc"] - years["emitted_with_energy_tc"] - years["emitted_without_energy_tc"]
    )
    assert list(years["in_use_tc"] + years["disposal_sites_tc"]) == approx(list(kept_tc.cumsum()))
    assert stock_intervals(cells, 50, seed)["worst_imbalance_share"].max() < 1e-9


def test_sheets_are_joined_by_id_and_not_by_position():
    sheets = small_sheets()
    expected = pools_by_owner(cells_of(sheets))
    for name in ("EndUseRatios", "EU_HalfLives", "CCF_MT_Conversion", "DiscardFates"):
        sheets[name][1:] = reversed(sheets[name][1:])
    pd.testing.assert_frame_equal(pools_by_owner(cells_of(sheets)), expected)


def test_the_seed_decides_the_draws():
    cells = cells_of(small_sheets())
    first, again, other = (stock_intervals(cells, 50, seed) for seed in (1, 1, 2))
    assert first.equals(again) and not first.equals(other)
