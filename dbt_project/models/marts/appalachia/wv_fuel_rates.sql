select
    system,
    function,
    machine,
    fuel_group,
    haul_km,
    is_base_haul,
    l_per_m3,
    carbon_tc_per_tcm,
    {{ percent() }} * carbon_tc_per_tcm
    / nullif(sum(carbon_tc_per_tcm) over (partition by system, haul_km, fuel_group), 0)
        as share_of_group_pct
from {{ ref('int_wv_machine_carbon') }}
where parameter_set = 'baseline'
order by system, haul_km, fuel_group, function
