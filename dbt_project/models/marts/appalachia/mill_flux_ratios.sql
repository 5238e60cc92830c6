select * exclude (parameter_set)
from {{ ref('int_mill_flux_ratios') }}
where parameter_set = 'baseline'
order by emission_case, years_of_production
