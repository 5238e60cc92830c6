select
    system,
    haul_km,
    is_base_haul,
    fuel_tc_per_tcm,
    lubricant_tc_per_tcm,
    total_tc_per_tcm,
    harvest_swing_sd_tc_per_tcm,
    total_tc_per_tcm
    / any_value(total_tc_per_tcm) filter (system = 'manual') over (partition by haul_km)
        as ratio_to_manual
from {{ ref('int_wv_systems') }}
where parameter_set = 'baseline'
order by system, haul_km
