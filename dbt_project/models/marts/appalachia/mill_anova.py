from typing import Any

from forest_emissions.stats.size_tests import anova


def model(dbt: Any, session: Any) -> Any:
    return anova(dbt.ref("mill_energy").filter("not is_implausible").df())
