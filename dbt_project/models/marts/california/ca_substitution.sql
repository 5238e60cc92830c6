select
    year,
    ownership,
    roundwood_t,
    bioenergy_share,
    residue_ratio,
    utilised_share,
    avoided_co2e_t,
    is_interpolated,
    is_incomplete
from {{ ref('int_ca_substitution') }}
where parameter_set = 'baseline'
order by year, ownership
