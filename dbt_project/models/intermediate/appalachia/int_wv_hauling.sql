with sets as (
    {{ reconciled_sets() }}
),

base_payloads as (
    select parameter_set, payload_m3 from sets cross join {{ cases('payload_m3') }}
    union
    select parameter_set, haul_payload_m3 from sets
),

fleet as (
    select
        parameter_set,
        truck,
        payload_m3::double as payload_m3,
        {{ l_per_gallon() }} / miles_per_gallon / {{ km_per_mile() }} as diesel_l_per_km,
        {{ l_per_gallon() }} * oil_gallons_per_mile / {{ km_per_mile() }} as oil_l_per_km
    from {{ ref('trucks') }}
    cross join sets
    union all
    select parameter_set, 'base', payload_m3, truck_diesel_l_per_km, truck_lubricant_l_per_km
    from base_payloads
    inner join sets using (parameter_set)
)

select
    parameter_set,
    truck,
    payload_m3,
    haul_km,
    1 / nullif(diesel_l_per_km, 0) as km_per_l,
    diesel_l_per_km * diesel_kg_co2_per_l
    + oil_l_per_km * lubricant_kg_co2_per_l * lubricant_oxidised_share as kg_co2_per_km,
    {{ carbon_of_co2(haul_l_per_m3('kg_co2_per_km', 'haul_km', 'payload_m3')) }} as carbon_tc_per_tcm
from fleet
inner join sets using (parameter_set)
inner join (select distinct parameter_set, haul_km from {{ ref('int_wv_systems') }})
    using (parameter_set)
