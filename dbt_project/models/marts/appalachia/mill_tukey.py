from typing import Any

from forest_emissions.stats.size_tests import tukey_pairs


def model(dbt: Any, session: Any) -> Any:
    return tukey_pairs(dbt.ref("mill_energy").filter("not is_implausible").df())
