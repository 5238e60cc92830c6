{% set flows = ['roundwood', 'logging_residue', 'lumber', 'mill_residue', 'construction_debris'] %}

with by_set as (
    select
        parameter_set,
        year,
        total_mmbf / board_feet_per_cubic_foot as roundwood,
        least(greatest(year, logging_residue_trend_first_year), logging_residue_trend_last_year)
            as trend_year,
        roundwood * logging_residue_factor * greatest(
            0,
            1 + (logging_residue_base_year - trend_year) * logging_residue_decline
            / (logging_residue_trend_last_year - logging_residue_trend_first_year)
        ) as logging_residue,
        lumber_yield_base
        + (year - lumber_yield_base_year) * lumber_yield_gain / lumber_yield_gain_years
            as lumber_yield,
        roundwood * least(greatest(lumber_yield, 0), 1) as lumber,
        roundwood - lumber as mill_residue,
        lumber * construction_debris_share as construction_debris
    from {{ current_rows('boe') }}
    cross join {{ ref('int_parameter_sets') }}
),

yearly as (
    select
        year,
        {% for flow in flows %}
        {{ in_baseline(flow) }} as {{ flow }}_mmcf,
        {% endfor %}
        {{ draw_quantile('logging_residue', 0.05) }} as logging_residue_mmcf_p05,
        {{ draw_quantile('logging_residue', 0.95) }} as logging_residue_mmcf_p95
    from by_set
    group by year
)

-- noqa: disable=LT02
select
    yearly.*,
    {% for flow in flows %}
    if(count(*) over decade = 10, avg({{ flow }}_mmcf) over decade, null)
        as {{ flow }}_ten_year_mean_mmcf{{ ',' if not loop.last }}
    {% endfor %}
from yearly
window decade as (order by year range between 9 preceding and current row)
order by year
