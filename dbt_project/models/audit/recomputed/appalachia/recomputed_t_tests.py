from typing import Any

from forest_emissions.stats.printed_statistics import fuel_t_tests


def model(dbt: Any, session: Any) -> Any:
    return fuel_t_tests(dbt.ref("int_wv_fuel_emissions").df())
