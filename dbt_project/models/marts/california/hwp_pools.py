from typing import Any

from forest_emissions.wood_products.results import pools_by_owner


def model(dbt: Any, session: Any) -> Any:
    return pools_by_owner(dbt.ref("stg_hwp_workbook").df())
