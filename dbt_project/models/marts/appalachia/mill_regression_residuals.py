from typing import Any

from forest_emissions.stats.regression import residuals


def model(dbt: Any, session: Any) -> Any:
    return residuals(dbt.ref("mill_energy").filter("not is_implausible").df())
