select
    parameter_set,
    system,
    forest_type,
    haul_km,
    total_tc_per_tcm,
    wood_tc_per_tcm,
    {{ percent() }} * total_tc_per_tcm / wood_tc_per_tcm as displacement_pct,
    {{ percent() }} - displacement_pct as retained_pct,
    is_from_species
from {{ ref('int_wv_systems') }}
inner join {{ ref('int_wv_forest_types') }} using (parameter_set)
