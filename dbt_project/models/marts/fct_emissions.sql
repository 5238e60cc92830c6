select
    year,
    state,
    category,
    ownership,
    pollutant,
    mass_t,
    co2e_gwp20_t,
    co2e_gwp100_t,
    is_management,
    is_interpolated,
    data_basis,
    is_projected,
    is_in_net
from {{ ref('scenario_emissions') }}
where scenario = 'baseline'
order by state, year, category, ownership, pollutant
