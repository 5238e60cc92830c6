from typing import Any

from forest_emissions.stats.posteriors import posterior_draws


def model(dbt: Any, session: Any) -> Any:
    _, seed = dbt.source("raw", "sampling").fetchall()[0]
    return posterior_draws(dbt.ref("posteriors").df(), seed)
