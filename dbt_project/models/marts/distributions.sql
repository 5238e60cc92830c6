{% set bins = 30 %}

with draws as (
    select 'black_carbon' as quantity, category as series, year, 't' as unit, black_carbon_t as value
    from {{ ref('int_ca_smoke') }}
    where {{ is_draw() }}
    qualify year = max(year) over (partition by category)

    union all
    select
        'forest_balance',
        if(counts_dead_trees, 'with_dead_trees', 'without_dead_trees'),
        null,
        'tC/ha/yr',
        balance_tc_per_ha
    from {{ ref('int_wv_forest_balance') }}
    where {{ is_draw() }}
),

binned as (
    select
        *,
        min(value) over same_series as lowest,
        (max(value) over same_series - lowest) / {{ bins }} as width,
        if(width = 0, 0, least(floor((value - lowest) / width), {{ bins - 1 }})) as bin,
        count(*) over same_series as draws
    from draws
    window same_series as (partition by quantity, series)
)

select
    quantity,
    series,
    year,
    lowest + bin * width as bin_low,
    lowest + (bin + 1) * width as bin_high,
    unit,
    count(*) / any_value(draws) as share_of_draws
from binned
group by all
order by quantity, series, bin_low
