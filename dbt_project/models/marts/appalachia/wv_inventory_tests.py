from typing import Any

from forest_emissions.stats.t_tests import one_sample_tests

SERIES = """stock_tc_per_ha as stock, growth_tc_per_ha as growth, dead_tc_per_ha as mortality,
    fire_tc_per_ha as fire, harvest_tc_per_ha as removals"""


def model(dbt: Any, session: Any) -> Any:
    years = dbt.ref("int_wv_inventory_series").filter("parameter_set = 'baseline'")
    return one_sample_tests(years.select(SERIES).df())
