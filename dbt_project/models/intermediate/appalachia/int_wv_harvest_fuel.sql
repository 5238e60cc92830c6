with volumes as (
    select year, sum(harvest_m3) / {{ m3_per_tcm() }} as harvest_tcm
    from {{ current_rows('forest_inventory') }}
    group by year
),

rates as (
    select
        parameter_set,
        sum(carbon_tc_per_tcm * if(system = 'manual', 1 - mechanized_share, mechanized_share))
            as blended_tc_per_tcm
    from {{ ref('int_wv_machine_carbon') }}
    inner join {{ ref('int_parameter_sets') }} using (parameter_set)
    where is_base_haul and system in ('manual', 'mechanized')
    group by parameter_set
)

select parameter_set, year, harvest_tcm, harvest_tcm * blended_tc_per_tcm * {{ co2_per_carbon() }} as co2_t
from volumes
cross join rates
