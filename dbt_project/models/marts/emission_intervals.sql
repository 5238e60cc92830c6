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
    {{ in_baseline('totals.is_interpolated') }} as is_interpolated,
    {{ in_baseline('totals.is_projected') }} as is_projected
from {{ ref('int_category_totals') }} as totals
group by year, state, category
-- A scenario may have rows that the baseline lacks.
having bool_or(parameter_set = 'baseline')
order by state, year, category
