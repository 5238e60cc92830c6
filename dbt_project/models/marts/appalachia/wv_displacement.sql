select * exclude (parameter_set)
from {{ ref('int_wv_displacement') }}
where parameter_set = 'baseline'
order by system, forest_type, haul_km
