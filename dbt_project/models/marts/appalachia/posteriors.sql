select * exclude (parameter_set)
from {{ ref('int_posteriors') }}
where parameter_set = 'baseline'
order by subject, series, haul_km
