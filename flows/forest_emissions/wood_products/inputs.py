"""An HWP-C-vR workbook's cells as arrays, joined by id."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from forest_emissions.ingest.sources.hwp_sheets import DESTINATIONS, MATERIALS

_CCF_PER_THOUSAND_CUBIC_FEET = 10


@dataclass(frozen=True)
class Shares:
    by_year: np.ndarray
    """Years by members."""
    parent: np.ndarray
    """For each member, the position of the set that it shares out."""


@dataclass(frozen=True)
class Inputs:
    years: np.ndarray
    total_ccf: np.ndarray
    owners_ccf: dict[str, np.ndarray]
    timber: Shares
    primary: Shares
    end_use: Shares
    fates: Shares
    """Every destination of wood, then of paper."""
    tc_per_ccf: np.ndarray
    half_life_years: np.ndarray
    is_fuel: np.ndarray
    is_material: np.ndarray
    """End uses by materials; fuel is neither."""
    loss_share: np.ndarray
    disposal: pd.DataFrame
    """Half-lives and the fixed landfill share, a row per material."""
    uncertainty: pd.DataFrame
    correlation: float


def read_inputs(cells: pd.DataFrame) -> Inputs:
    sheets = {name: _sheet(rows) for name, rows in cells.groupby("sheet")}
    harvest = sheets["Harvest_MBF"].set_index("Year").sort_index().astype(float).fillna(0)
    years = harvest.index.to_numpy(int)
    year_columns = [str(year) for year in years]
    periods = sheets["BFCF"]
    board_feet_per_ft3 = [
        periods.loc[
            (periods["StartYear"] <= year) & (year <= periods["EndYear"]), "Conversion"
        ].item()
        for year in years
    ]
    ccf = harvest.mul(_CCF_PER_THOUSAND_CUBIC_FEET).div(board_feet_per_ft3, axis=0)
    end_uses = sheets["RatioCategories"].set_index("EndUseID").sort_index()
    primaries = end_uses.groupby("PrimaryProductID")["TimberProductID"].first()
    timbers = pd.Index(sorted(set(primaries)), name="TimberProductID")

    def by_id(sheet: str, ids: pd.Index, columns: str | list[str]) -> np.ndarray:
        values: np.ndarray = sheets[sheet].set_index(ids.names).loc[ids, columns].to_numpy(float)
        return values

    def shares(sheet: str, ids: pd.Index, parent: np.ndarray) -> Shares:
        return Shares(by_id(sheet, ids, year_columns).T, parent)

    fate_ids = pd.MultiIndex.from_product(
        [MATERIALS, DESTINATIONS], names=["DiscardType", "DiscardDestination"]
    )
    is_fuel = end_uses["EndUseProduct"].str.contains("fuel").to_numpy(bool)
    is_paper = end_uses["EndUseProduct"].str.contains("pulp").to_numpy(bool) & ~is_fuel
    options = sheets["HWP_MODEL_OPTIONS"].iloc[0]
    return Inputs(
        years=years,
        total_ccf=ccf["Total"].to_numpy(),
        owners_ccf={owner: ccf[owner].to_numpy() for owner in ccf.columns.drop("Total")},
        timber=shares("TimberProdRatios", timbers, np.zeros(len(timbers), int)),
        primary=shares("PrimaryProdRatios", primaries.index, timbers.get_indexer(primaries)),
        end_use=shares(
            "EndUseRatios",
            end_uses.index,
            primaries.index.get_indexer(end_uses["PrimaryProductID"]),
        ),
        fates=shares("DiscardFates", fate_ids, np.arange(len(MATERIALS)).repeat(len(DESTINATIONS))),
        tc_per_ccf=by_id("CCF_MT_Conversion", primaries.index, "CCFtoMTconv"),
        half_life_years=by_id("EU_HalfLives", end_uses.index, "EU_HalfLife"),
        is_fuel=is_fuel,
        is_material=np.column_stack([~is_fuel & ~is_paper, is_paper]).astype(float),
        loss_share=options[[f"PIU.{name.upper()}.LOSS" for name in MATERIALS]].to_numpy(float),
        disposal=sheets["Discard_HalfLives"].set_index("Type").loc[list(MATERIALS)].astype(float),
        uncertainty=sheets["MonteCarloValues"],
        correlation=float(options["R"]),
    )


def _sheet(cells: pd.DataFrame) -> pd.DataFrame:
    values = cells["label"].astype(object).where(cells["label"].notna(), cells["number"])
    wide = cells.assign(value=values).pivot(index="row_number", columns="field", values="value")
    return wide.infer_objects()
