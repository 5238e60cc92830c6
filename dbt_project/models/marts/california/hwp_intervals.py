from typing import Any

from forest_emissions.wood_products.results import named, stock_intervals


def model(dbt: Any, session: Any) -> Any:
    draws, seed = dbt.source("raw", "sampling").fetchall()[0]
    rows = stock_intervals(dbt.ref("stg_hwp_workbook").df(), draws, seed)
    return named(rows, dbt.ref("int_hwp_data_set").df())
