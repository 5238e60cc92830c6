with rates as (
    select
        parameter_set,
        system,
        haul_km,
        is_base_haul,
        sum(carbon_tc_per_tcm) filter (fuel_group = 'fuel') as fuel_tc_per_tcm,
        sum(carbon_tc_per_tcm) filter (fuel_group = 'lubricant') as lubricant_tc_per_tcm,
        sum(carbon_tc_per_tcm) as total_tc_per_tcm
    from {{ ref('int_wv_machine_carbon') }}
    where {{ is_reconciled() }}
    group by all
),

swings as (
    select parameter_set, count(*) as years, stddev_samp(harvest_tcm) / avg(harvest_tcm) as volume_cv
    from {{ ref('int_wv_harvest_fuel') }}
    group by parameter_set
)

select rates.*, years, total_tc_per_tcm * volume_cv as harvest_swing_sd_tc_per_tcm
from rates
inner join swings using (parameter_set)
