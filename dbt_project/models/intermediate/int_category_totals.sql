select
    parameter_set,
    year,
    state,
    category,
    is_management,
    data_basis,
    sum(co2e_gwp20_t) as co2e_gwp20_t,
    sum(co2e_gwp100_t) as co2e_gwp100_t,
    bool_or(is_interpolated) as is_interpolated,
    bool_or(is_projected) as is_projected
from {{ ref('int_ledger') }}
group by all
