from typing import Any

from forest_emissions.stats.printed_statistics import printed_f_tests


def model(dbt: Any, session: Any) -> Any:
    return printed_f_tests(
        dict(dbt.ref("appalachia_printed_inputs").select("name, value").fetchall())
    )
