select * exclude (parameter_set)
from {{ ref('int_wv_skidding') }}
where parameter_set = 'baseline'
order by system, skid_m
