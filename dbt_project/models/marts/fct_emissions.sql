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
    data_basis
from {{ ref('int_ledger') }}
where parameter_set = 'baseline'
order by state, year, category, ownership, pollutant
