-- As if one system cut the whole harvest.
select
    parameter_set,
    year,
    system,
    function,
    machine,
    fuel_group,
    haul_km,
    is_base_haul,
    harvest_tcm,
    harvest_tcm * carbon_tc_per_tcm as carbon_tc
from {{ ref('int_wv_machine_carbon') }}
inner join {{ ref('int_wv_harvest_fuel') }} using (parameter_set)
where {{ is_reconciled() }} and system in ('manual', 'mechanized')
