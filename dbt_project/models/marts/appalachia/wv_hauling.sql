select
    truck,
    payload_m3,
    haul_km,
    forest_type,
    km_per_l,
    carbon_tc_per_tcm,
    {{ percent() }} * carbon_tc_per_tcm / wood_tc_per_tcm as displacement_pct
from {{ ref('int_wv_hauling') }}
inner join {{ ref('int_wv_forest_types') }} using (parameter_set)
where parameter_set = 'baseline'
order by truck, payload_m3, haul_km, forest_type
