select * exclude (parameter_set)
from {{ ref('int_ledger') }}
where parameter_set = 'baseline'
order by state, year, category, ownership, pollutant
