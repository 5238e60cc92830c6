select * exclude (parameter_set)
from {{ ref('int_mill_payoff') }}
where parameter_set = 'baseline'
order by product, emission_case
