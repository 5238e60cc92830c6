select
    year,
    state,
    category,
    {% for name in ['co2e_gwp20_t', 'co2e_gwp100_t'] %}
    {{ in_baseline('totals.' ~ name) }} as {{ name }},
    {{ draw_quantile('totals.' ~ name, 0.05) }} as {{ name }}_p05,
    {{ draw_quantile('totals.' ~ name, 0.5) }} as {{ name }}_p50,
    {{ draw_quantile('totals.' ~ name, 0.95) }} as {{ name }}_p95,
    {% endfor %}
    {{ in_baseline('totals.is_interpolated') }} as is_interpolated
from {{ ref('int_category_totals') }} as totals
group by year, state, category
order by state, year, category
