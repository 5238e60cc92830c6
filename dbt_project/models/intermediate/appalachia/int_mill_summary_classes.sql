{{ config(materialized='ephemeral') }}

with classes as (
    select
        params.parameter_set,
        summary.size_class,
        summary.mills,
        summary.hours_per_week,
        summary.weeks_per_year,
        summary.lumber_m3_per_month,
        summary.lumber_min_m3_per_month,
        summary.lumber_max_m3_per_month,
        summary.electricity_mj_per_month * params.mill_energy_scale as electricity_mj_per_month,
        summary.electricity_min_mj_per_month * params.mill_energy_scale as electricity_min_mj_per_month,
        summary.electricity_max_mj_per_month * params.mill_energy_scale as electricity_max_mj_per_month,
        {{ electricity_tc(
            'summary.electricity_mj_per_month / ' ~ mj_per_kwh(), 'params.grid_kg_co2_per_kwh'
        ) }} * params.mill_energy_scale as electricity_tc_per_month,
        summary.electricity_tc_per_tcm * params.mill_energy_scale as electricity_tc_per_tcm
    from {{ current_rows('sawmill_summary') }} as summary
    cross join {{ ref('int_parameter_sets') }} as params
)

-- A row of the summary counts as its number of mills.
select
    parameter_set,
    'published' as data_basis,
    coalesce(classes.size_class, 'all') as size_class,
    sum(classes.mills)::integer as mills,
    sum(classes.mills)::integer as mills_with_electricity,
    sum(classes.mills)::integer as mills_with_intensity,
    0 as mills_with_all_energy,
    {% for name in [
        'hours_per_week', 'weeks_per_year', 'lumber_m3_per_month', 'electricity_mj_per_month',
        'electricity_tc_per_month'
    ] %}
    weighted_avg(classes.{{ name }}, classes.mills) as {{ name }},
    {% endfor %}
    min(classes.lumber_min_m3_per_month) as lumber_min_m3_per_month,
    max(classes.lumber_max_m3_per_month) as lumber_max_m3_per_month,
    min(classes.electricity_min_mj_per_month) as electricity_min_mj_per_month,
    max(classes.electricity_max_mj_per_month) as electricity_max_mj_per_month,
    weighted_avg(classes.electricity_tc_per_tcm, classes.mills) as mean_of_ratios_tc_per_tcm,
    sum(classes.mills * classes.electricity_mj_per_month) as paired_mj,
    sum(classes.mills * classes.electricity_tc_per_month) as paired_tc,
    sum(classes.mills * classes.lumber_m3_per_month) as paired_m3
from classes
group by parameter_set, rollup (classes.size_class)
