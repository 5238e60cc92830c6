select parameter_set as scenario, ledger.* exclude (parameter_set)
from {{ ref('int_ledger') }} as ledger
where {{ is_scenario() }}
order by scenario, state, year, category, ownership, pollutant
