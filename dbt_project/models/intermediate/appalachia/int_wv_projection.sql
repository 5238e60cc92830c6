with drawn_growth as (
    select draw_number, forest_growth_tc_per_ha as drawn_tc_per_ha, count(*) over () as draws
    from {{ ref('int_parameter_sets') }}
    where {{ is_draw() }}
),

years as (
    select unnest(range(1, projection_years::integer + 1))::integer as years_ahead
    from {{ cases('projection_years') }}
),

flows as (
    select
        parameter_set,
        harvest_step_pct,
        growth_case,
        years_ahead,
        forest_stock_tc_per_ha as starting_tc_per_ha,
        if(growth_case = 'drawn', drawn_tc_per_ha, forest_growth_tc_per_ha) as growth_tc_per_ha,
        forest_fire_tc_per_ha as fire_tc_per_ha,
        harvest_tc_per_ha
        * pow(1 + harvest_step_pct / {{ percent() }}, ceil(years_ahead / harvest_step_years))
            as wanted_tc_per_ha
    from years
    inner join drawn_growth on draw_number = (years_ahead - 1) % draws + 1
    cross join {{ cases('harvest_step_pct') }}
    cross join (values ('mean'), ('drawn')) as growth_cases (growth_case)
    cross join (select * exclude (draw_number) from {{ ref('int_parameter_sets') }})
    inner join {{ ref('int_wv_forest_balance') }} using (parameter_set)
    where {{ is_reconciled() }} and not counts_dead_trees
),

{% set run = 'partition by parameter_set, harvest_step_pct, growth_case' %}

uncapped as (
    select
        *,
        starting_tc_per_ha + sum(growth_tc_per_ha - fire_tc_per_ha - wanted_tc_per_ha)
            over ({{ run }} order by years_ahead) as uncapped_tc_per_ha
    from flows
),

-- Capping harvest at the stock is the same as adding back the deepest overdraft so far.
capped as (
    select
        *,
        uncapped_tc_per_ha - least(0, min(uncapped_tc_per_ha) over ({{ run }} order by years_ahead))
            as stock_tc_per_ha
    from uncapped
),

changes as (
    select
        *,
        stock_tc_per_ha - coalesce(
            lag(stock_tc_per_ha) over ({{ run }} order by years_ahead), starting_tc_per_ha
        ) as change_tc_per_ha
    from capped
)

select
    parameter_set,
    harvest_step_pct,
    growth_case,
    years_ahead,
    growth_tc_per_ha,
    greatest(growth_tc_per_ha - fire_tc_per_ha - change_tc_per_ha, 0) as harvest_tc_per_ha,
    stock_tc_per_ha,
    min(years_ahead) filter (change_tc_per_ha < 0) over ({{ run }}) as first_decline_year,
    min(years_ahead) filter (stock_tc_per_ha < starting_tc_per_ha) over ({{ run }})
        as first_year_below_start,
    min(years_ahead) filter (stock_tc_per_ha = 0) over ({{ run }}) as first_exhausted_year
from changes
