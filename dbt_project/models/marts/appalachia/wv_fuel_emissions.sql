select
    year,
    system,
    function,
    machine,
    fuel_group,
    carbon_tc,
    sum(carbon_tc) over (partition by year, system, fuel_group) as group_total_tc,
    sum(carbon_tc) over (partition by year, system) as system_total_tc
from {{ ref('int_wv_fuel_emissions') }}
where parameter_set = 'baseline'
order by year, system, fuel_group, function
