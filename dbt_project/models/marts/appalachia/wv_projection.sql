select
    harvest_step_pct,
    growth_case,
    years_ahead,
    growth_tc_per_ha,
    harvest_tc_per_ha,
    stock_tc_per_ha,
    first_decline_year,
    first_year_below_start,
    first_exhausted_year,
    input_origins
from {{ ref('int_wv_projection') }}
where parameter_set = 'baseline'
order by growth_case desc, harvest_step_pct asc, years_ahead asc
