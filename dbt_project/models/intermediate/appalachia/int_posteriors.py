from typing import Any

from forest_emissions.stats.posteriors import posteriors


def model(dbt: Any, session: Any) -> Any:
    return posteriors(dbt.ref("int_posterior_inputs").df())
