{% set flows = ['roundwood', 'logging_residue', 'lumber', 'mill_residue', 'construction_debris'] %}

with yearly as (
    select
        year,
        {% for flow in flows %}
        {{ in_baseline('by_set.' ~ flow ~ '_mmcf') }} as {{ flow }}_mmcf,
        {% endfor %}
        {{ draw_quantile('by_set.logging_residue_mmcf', 0.05) }} as logging_residue_mmcf_p05,
        {{ draw_quantile('by_set.logging_residue_mmcf', 0.95) }} as logging_residue_mmcf_p95
    from {{ ref('int_ca_wood_flows') }} as by_set
    group by year
)

-- noqa: disable=LT02
select
    year,
    {% for flow in flows %}
    {{ flow }}_mmcf,
    {% endfor %}
    logging_residue_mmcf_p05,
    logging_residue_mmcf_p95,
    {% for flow in flows %}
    if(count(*) over decade = 10, avg({{ flow }}_mmcf) over decade, null)
        as {{ flow }}_ten_year_mean_mmcf{{ ',' if not loop.last }}
    {% endfor %}
from yearly
window decade as (order by year range between 9 preceding and current row)
order by year
