select
    system,
    forest_type,
    haul_km,
    total_tc_per_tcm,
    wood_tc_per_tcm,
    displacement_pct,
    retained_pct,
    is_from_species
from {{ ref('int_wv_displacement') }}
where parameter_set = 'baseline'
order by system, forest_type, haul_km
