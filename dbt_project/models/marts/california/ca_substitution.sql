select * exclude (parameter_set)
from {{ ref('int_ca_substitution') }}
where parameter_set = 'baseline'
order by year, ownership
