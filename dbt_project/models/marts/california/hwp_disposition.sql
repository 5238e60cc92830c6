select * exclude (parameter_set)
from {{ ref('int_hwp_disposition') }}
where parameter_set = 'baseline'
order by year, ownership
