with reported as (
    select * from {{ ref('stg_carb_criteria') }}
),

statewide_piles as (
    select * from reported
    where area = 'statewide' and category = 'pile_burning'
),

-- Fire seasons do not follow from their neighbours, so only pile burning is filled.
filled_piles as (
    select
        year,
        'statewide' as area,
        'pile_burning' as category,
        {{ interpolated('reported_pm25_t') }} as filled_pm25_t,
        min(if(reported_pm25_t is null, null, year)) over (order by year desc) as next_reported_year
    from {{ all_years() }}
    left join statewide_piles using (year)
    qualify reported_pm25_t is null and filled_pm25_t is not null
),

pm25 as (
    select year, area, category, reported_pm25_t as unscaled_pm25_t, year as newest_year_used
    from reported
    union all
    select year, area, category, filled_pm25_t, next_reported_year
    from filled_piles
)

select
    parameter_set,
    year,
    area,
    category,
    unscaled_pm25_t * params.pm25_scale as pm25_t,
    pm25_t * {{ black_carbon_per_pm25(
        'flaming_share', 'flaming_ratio', '(1 - flaming_share)', 'smouldering_ratio'
    ) }} as black_carbon_t,
    newest_year_used > year as is_interpolated,
    newest_year_used > params.carb_base_year as is_projected
from pm25
inner join {{ ref('int_ca_smoke_ratios') }} using (category)
inner join {{ ref('int_parameter_sets') }} as params using (parameter_set)
where area = 'statewide' or parameter_set = 'baseline'
