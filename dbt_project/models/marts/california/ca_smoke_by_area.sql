select year, area, category, pm25_t, black_carbon_t, is_projected
from {{ ref('int_ca_smoke') }}
where parameter_set = 'baseline' and area <> 'statewide'
order by year, area, category
