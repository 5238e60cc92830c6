select
    data_basis,
    destination,
    case
        when destination = 'lumber' then 'stored'
        when destination in ('energy', 'industrial') then 'emitted_with_energy_capture'
        when destination = 'farm' then 'emitted_without_energy_capture'
        else 'unknown'
    end as carbon_outcome,
    carbon_tc_per_tcm,
    input_origins
from {{ ref('int_mill_carbon_balance') }}
where parameter_set = 'baseline'
order by data_basis, destination
