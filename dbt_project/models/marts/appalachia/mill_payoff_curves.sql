select * exclude (parameter_set, horizon_years, stock_tc_per_tcm)
from {{ ref('int_mill_payoff_curves') }}
where parameter_set = 'baseline'
order by product, emission_case, age_years
