select
    parameter_set as scenario,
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
    state = 'CA' and is_management and (parameter_set, year) in (
        select (parameter_set, year) from {{ ref('int_ca_balance') }}
        where net_gwp20_t is not null
    ) as is_in_net
from {{ ref('int_ledger') }}
where {{ is_scenario() }}
order by scenario, state, year, category, ownership, pollutant
