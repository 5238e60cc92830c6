from typing import Any

from forest_emissions.stats.t_tests import one_sample_tests


def model(dbt: Any, session: Any) -> Any:
    return one_sample_tests(dbt.ref("int_wv_inventory_series").df().drop(columns="year"))
