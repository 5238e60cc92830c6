select
    parameter_set,
    systems.system,
    wood.forest_type,
    systems.haul_km,
    systems.total_tc_per_tcm,
    wood.wood_tc_per_tcm,
    {{ percent() }} * systems.total_tc_per_tcm / wood.wood_tc_per_tcm as displacement_pct,
    {{ percent() }} - displacement_pct as retained_pct,
    wood.is_from_species
from {{ ref('int_wv_systems') }} as systems
inner join {{ ref('int_wv_forest_types') }} as wood using (parameter_set)
