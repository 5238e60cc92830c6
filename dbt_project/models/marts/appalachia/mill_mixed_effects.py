from typing import Any

from forest_emissions.stats.mixed_effects import mixed_effects


def model(dbt: Any, session: Any) -> Any:
    return mixed_effects(dbt.ref("mill_energy").filter("not is_implausible").df())
