from typing import Any

from forest_emissions.wood_products.results import stock_intervals


def model(dbt: Any, session: Any) -> Any:
    draws, seed = dbt.source("raw", "sampling").fetchall()[0]
    return stock_intervals(dbt.ref("stg_hwp_workbook").df(), draws, seed)
