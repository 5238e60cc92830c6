-- A mill counts once, and a row of the summary counts as its number of mills.
with members as (
    select
        parameter_set,
        data_basis,
        size_class,
        1 as weight,
        hours_per_week,
        weeks_per_year,
        lumber_m3_per_month,
        electricity_mj_per_month,
        electricity_tc_per_month,
        electricity_tc_per_tcm,
        energy_tc_per_month,
        energy_tc_per_tcm,
        lumber_m3_per_month as lumber_min,
        lumber_m3_per_month as lumber_max,
        electricity_mj_per_month as electricity_min,
        electricity_mj_per_month as electricity_max
    from {{ ref('int_mills') }}
    where parameter_set = 'baseline' or (data_basis = 'records' and parameter_set <> 'published')

    union all by name
    select
        parameter_set,
        'published' as data_basis,
        size_class,
        mills as weight,
        hours_per_week,
        weeks_per_year,
        lumber_m3_per_month,
        summary.electricity_mj_per_month * mill_energy_scale as electricity_mj_per_month,
        {{ electricity_tc(
            'summary.electricity_mj_per_month * mill_energy_scale / ' ~ mj_per_kwh(), 'grid_kg_co2_per_kwh'
        ) }} as electricity_tc_per_month,
        summary.electricity_tc_per_tcm * mill_energy_scale as electricity_tc_per_tcm,
        lumber_min_m3_per_month as lumber_min,
        lumber_max_m3_per_month as lumber_max,
        electricity_min_mj_per_month * mill_energy_scale as electricity_min,
        electricity_max_mj_per_month * mill_energy_scale as electricity_max
    from {{ current_rows('sawmill_summary') }} as summary
    cross join {{ ref('int_parameter_sets') }}
),

-- A ratio of means takes both means over the same mills.
paired as (
    select *, weight * (electricity_mj_per_month + lumber_m3_per_month is not null)::integer as pair_weight
    from members
),

classes as (
    select
        parameter_set,
        data_basis,
        coalesce(paired.size_class, 'all') as size_class,
        sum(weight)::integer as mills,
        coalesce(sum(weight) filter (paired.electricity_mj_per_month is not null), 0)::integer
            as mills_with_electricity,
        sum(pair_weight)::integer as mills_with_intensity,
        coalesce(sum(weight) filter (paired.energy_tc_per_month is not null), 0)::integer
            as mills_with_all_energy,
        {% for name in [
            'hours_per_week', 'weeks_per_year', 'lumber_m3_per_month', 'electricity_mj_per_month',
            'electricity_tc_per_month', 'energy_tc_per_month'
        ] %}
        weighted_avg(paired.{{ name }}, weight) as {{ name }},
        {% endfor %}
        min(lumber_min) as lumber_min_m3_per_month,
        max(lumber_max) as lumber_max_m3_per_month,
        min(electricity_min) as electricity_min_mj_per_month,
        max(electricity_max) as electricity_max_mj_per_month,
        nullif(sum(pair_weight * paired.lumber_m3_per_month), 0) as paired_m3,
        sum(pair_weight * paired.electricity_mj_per_month) / paired_m3 as ratio_of_means_mj_per_m3,
        avg(paired.electricity_mj_per_month / paired.lumber_m3_per_month)
        filter (data_basis <> 'published') as mean_of_ratios_mj_per_m3,
        sum(pair_weight * paired.electricity_tc_per_month) / paired_m3 * {{ m3_per_tcm() }}
            as ratio_of_means_tc_per_tcm,
        weighted_avg(electricity_tc_per_tcm, weight) as mean_of_ratios_tc_per_tcm,
        avg(energy_tc_per_tcm) as all_energy_tc_per_tcm
    from paired
    group by parameter_set, data_basis, rollup (paired.size_class)
)

select
    * exclude (paired_m3),
    electricity_tc_per_month * {{ months_per_year() }} as electricity_tc_per_year,
    -- Real records where they give an intensity, and otherwise the summary.
    row_number() over (
        partition by parameter_set, size_class
        order by data_basis = 'records' and mills_with_intensity > 0 desc, data_basis = 'published' desc
    ) = 1 as is_used
from classes
