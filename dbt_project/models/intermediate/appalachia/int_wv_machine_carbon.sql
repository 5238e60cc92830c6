with machines as (
    select systems.system, listed.* exclude (system)
    from (
        select distinct system from {{ ref('harvest_machines') }}
        where system <> 'all'
    ) as systems
    inner join {{ ref('harvest_machines') }} as listed on listed.system in (systems.system, 'all')
),

distances as (
    select parameter_set, haul_distance_km as haul_km from {{ ref('int_parameter_sets') }}
    union
    select parameter_set, haul_km from {{ ref('int_parameter_sets') }}
    cross join {{ cases('haul_km') }}
    where {{ is_reconciled() }}
),

litres as (
    select
        parameter_set,
        system,
        function,
        machine,
        fuel,
        haul_km,
        if(
            starts_with(system, 'residue'),
            residue_payload_green_t / {{ green_density_t_per_m3() }},
            haul_payload_m3
        ) as payload_m3,
        case function
            when 'hauling' then {{ haul_l_per_m3('truck_diesel_l_per_km', 'haul_km', 'payload_m3') }}
            when 'processing' then processing_saw_gasoline_l_per_hour / m3_per_hour
            else fuel_l_per_m3
        end as fuel_litres,
        case function
            when 'hauling'
                then {{ haul_l_per_m3('truck_lubricant_l_per_km', 'haul_km', 'payload_m3') }}
            when 'processing' then processing_saw_lubricant_l_per_hour / m3_per_hour
            else lubricant_l_per_m3
        end as lubricant_litres
    from machines
    cross join distances
    inner join {{ ref('int_parameter_sets') }} using (parameter_set)
)

select
    parameter_set,
    system,
    function,
    machine,
    fuel_group,
    haul_km,
    haul_km = haul_distance_km as is_base_haul,
    l_per_m3,
    {{ carbon_of_co2('l_per_m3') }} * case
        when fuel_group = 'fuel' then if(fuel = 'diesel', diesel_kg_co2_per_l, gasoline_kg_co2_per_l)
        -- A chainsaw burns its oil with its fuel.
        else lubricant_kg_co2_per_l * if(machine = 'chainsaw', 1, lubricant_oxidised_share)
    end as carbon_tc_per_tcm
from litres
unpivot (l_per_m3 for fuel_group in (fuel_litres as fuel, lubricant_litres as lubricant))
inner join {{ ref('int_parameter_sets') }} using (parameter_set)
order by parameter_set, system, haul_km, function, fuel_group
