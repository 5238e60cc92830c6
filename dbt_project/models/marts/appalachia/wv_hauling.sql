select
    hauling.truck,
    hauling.payload_m3,
    hauling.haul_km,
    wood.forest_type,
    hauling.km_per_l,
    hauling.carbon_tc_per_tcm,
    {{ percent() }} * hauling.carbon_tc_per_tcm / wood.wood_tc_per_tcm as displacement_pct
from {{ ref('int_wv_hauling') }} as hauling
inner join {{ ref('int_wv_forest_types') }} as wood using (parameter_set)
where parameter_set = 'baseline'
order by hauling.truck, hauling.payload_m3, hauling.haul_km, wood.forest_type
