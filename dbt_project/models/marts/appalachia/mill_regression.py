from typing import Any

from forest_emissions.stats.regression import coefficients


def model(dbt: Any, session: Any) -> Any:
    return coefficients(dbt.ref("mill_energy").filter("not is_implausible").df())
