select
    year,
    category,
    {{ in_baseline('smoke.pm25_t') }} as pm25_t,
    {{ in_baseline('smoke.black_carbon_t') }} as black_carbon_t,
    {{ draw_quantile('smoke.black_carbon_t', 0.05) }} as black_carbon_t_p05,
    {{ draw_quantile('smoke.black_carbon_t', 0.95) }} as black_carbon_t_p95,
    is_interpolated,
    {{ in_baseline('smoke.is_projected') }} as is_projected
from {{ ref('int_ca_smoke') }} as smoke
where area = 'statewide'
group by year, category, is_interpolated
having bool_or(parameter_set = 'baseline')
order by year, category
