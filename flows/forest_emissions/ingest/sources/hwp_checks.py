"""Checks that the sheets of an HWP-C-vR workbook agree with each other."""

from collections.abc import Iterator
from itertools import product

import pandas as pd

from forest_emissions.ingest.sources.hwp_sheets import (
    DESTINATIONS,
    MATERIALS,
    SHEETS,
    UNCERTAIN_BY_MATERIAL,
    UNCERTAIN_BY_YEAR,
)

SHARE_TOLERANCE = 0.001
_OWNER_ROUNDING_SHARE = 0.001

Frames = dict[str, pd.DataFrame]


def cross_sheet_problems(frames: Frames) -> list[str]:
    # Each stage relies on the one before it having found nothing.
    for checks in ((_repeats, _unknown_ids, _missing_rows, _years), (_shares, _owners, _intervals)):
        if problems := [problem for check in checks for problem in check(frames)]:
            return problems
    return []


def _repeats(frames: Frames) -> Iterator[str]:
    for name, sheet in SHEETS.items():
        frame = frames[name]
        for row in frame.index[frame.duplicated(list(sheet.key))] if sheet.key else []:
            yield f"sheet {name}, row {row}: repeats an earlier {', '.join(sheet.key)}. Keep one."
    categories = frames["RatioCategories"]
    parent = categories.groupby("PrimaryProductID")["TimberProductID"].transform("first")
    for row in categories.index[categories["TimberProductID"] != parent]:
        yield (
            f"sheet RatioCategories, row {row}: puts a primary product under a second timber "
            "product. Correct TimberProductID."
        )


def _unknown_ids(frames: Frames) -> Iterator[str]:
    categories = frames["RatioCategories"]
    for name, sheet in SHEETS.items():
        if name == "RatioCategories" or not sheet.key or sheet.key[0] not in categories:
            continue
        field = sheet.key[0]
        for here, there in ((name, "RatioCategories"), ("RatioCategories", name)):
            ids = frames[here][field].drop_duplicates()
            for row, value in ids[~ids.isin(frames[there][field])].items():
                yield (
                    f"sheet {here}, row {row}, column {field}: {value} is not in sheet {there}. "
                    "Correct the id, or add it there."
                )


def _missing_rows(frames: Frames) -> Iterator[str]:
    fates = frames["DiscardFates"]
    given = set(zip(fates["DiscardType"], fates["DiscardDestination"], strict=True))
    for material, destination in sorted(set(product(MATERIALS, DESTINATIONS)) - given):
        yield f"sheet DiscardFates has no row for {material}, {destination}. Add it."
    for material in sorted(set(MATERIALS) - set(frames["Discard_HalfLives"]["Type"])):
        yield f"sheet Discard_HalfLives has no row for {material}. Add it."
    for row in frames["HWP_MODEL_OPTIONS"].index[1:]:
        yield f"sheet HWP_MODEL_OPTIONS, row {row}: is a second set of options. Keep one."


def _years(frames: Frames) -> Iterator[str]:
    years, periods = frames["Harvest_MBF"]["Year"], frames["BFCF"]
    for row, year in years.items():
        where = f"sheet Harvest_MBF, row {row}: year {year}"
        if year != years.min() and year - 1 not in years.to_numpy():
            yield f"{where} follows a gap. Add a row for each year, with 0 for no harvest."
        if ((periods["StartYear"] <= year) & (year <= periods["EndYear"])).sum() != 1:
            yield f"{where} must lie in exactly one period of sheet BFCF. Correct the periods."
        for name, sheet in SHEETS.items():
            if sheet.other_fields_are_years and str(year) not in frames[name]:
                yield f"{where} has no column in sheet {name}. Add it."


def _shares(frames: Frames) -> Iterator[str]:
    years = [str(year) for year in frames["Harvest_MBF"]["Year"]]
    categories = frames["RatioCategories"]

    def parents(name: str, child: str, parent: str) -> pd.Series:
        return frames[name][child].map(categories.groupby(child)[parent].first())

    sets = {
        "TimberProdRatios": pd.Series(0, index=frames["TimberProdRatios"].index),
        "PrimaryProdRatios": parents("PrimaryProdRatios", "PrimaryProductID", "TimberProductID"),
        "EndUseRatios": parents("EndUseRatios", "EndUseID", "PrimaryProductID"),
        "DiscardFates": frames["DiscardFates"]["DiscardType"],
    }
    for name, set_ids in sets.items():
        for _, shares in frames[name][years].groupby(set_ids):
            sums = shares.sum()
            for year, total in sums[(sums - 1).abs().round(9) > SHARE_TOLERANCE].items():
                rows = ", ".join(map(str, shares.index[:8])) + (", ..." if len(shares) > 8 else "")
                yield (
                    f"sheet {name}, row {rows}, column {year}: the shares sum to {total:.4f}. "
                    "Make them sum to 1."
                )


def _owners(frames: Frames) -> Iterator[str]:
    harvest = frames["Harvest_MBF"]
    owners = harvest.drop(columns=["Year", "Total"]).sum(axis=1)
    total = harvest["Total"].astype(float).fillna(0)
    for row in harvest.index[owners > total * (1 + _OWNER_ROUNDING_SHARE)]:
        yield f"sheet Harvest_MBF, row {row}, column Total: is less than its owners. Correct it."


def _intervals(frames: Frames) -> Iterator[str]:
    rows = frames["MonteCarloValues"]
    for row in rows.index[(rows["MinCI"] + rows["MaxCI"] - 2).abs() > SHARE_TOLERANCE]:
        yield (
            f"sheet MonteCarloValues, row {row}, column MaxCI: the interval is not symmetric "
            "about 1. Correct MinCI or MaxCI."
        )
    by_material = rows[rows["Parameter_Name"].isin(UNCERTAIN_BY_MATERIAL)]
    for row in by_material.index[by_material["Paper"].isna()]:
        yield f"sheet MonteCarloValues, row {row}, column Paper: is blank. Give 1, or 0 for wood."
    for _, periods in rows[rows["Parameter_Name"].isin(UNCERTAIN_BY_YEAR)].groupby(
        "Parameter_Name"
    ):
        years = periods[["First_Year", "Last_Year"]].astype(float).sort_values("First_Year")
        first, last = years["First_Year"], years["Last_Year"]
        for row in years.index[~(first <= last) | (first <= last.shift())]:
            yield (
                f"sheet MonteCarloValues, row {row}, column First_Year: the period is blank, "
                "reversed or overlaps another. Correct the years."
            )
