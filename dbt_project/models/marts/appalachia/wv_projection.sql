select * exclude (parameter_set)
from {{ ref('int_wv_projection') }}
where parameter_set = 'baseline'
order by growth_case desc, harvest_step_pct asc, years_ahead asc
