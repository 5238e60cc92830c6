from typing import Any

from forest_emissions.wood_products.results import named, pools_by_owner


def model(dbt: Any, session: Any) -> Any:
    rows = pools_by_owner(dbt.ref("stg_hwp_workbook").df())
    return named(rows, dbt.ref("int_hwp_data_set").df())
