with volumes as (
    select year, sum(harvest_m3) / {{ m3_per_tcm() }} as harvest_tcm
    from {{ current_rows('forest_inventory') }}
    group by year
),

blends as (
    select
        parameter_set,
        sum(
            rates.carbon_tc_per_tcm
            * if(rates.system = 'manual', 1 - params.mechanized_share, params.mechanized_share)
        ) as blended_tc_per_tcm
    from {{ ref('int_wv_machine_carbon') }} as rates
    inner join {{ ref('int_parameter_sets') }} as params using (parameter_set)
    where rates.is_base_haul and rates.system in ('manual', 'mechanized')
    group by parameter_set
)

select
    blends.parameter_set,
    volumes.year,
    volumes.harvest_tcm,
    blends.blended_tc_per_tcm,
    volumes.harvest_tcm * blends.blended_tc_per_tcm * {{ co2_per_carbon() }} as co2_t
from volumes
cross join blends
