select
    product,
    emission_case,
    age_years,
    emission_tc_per_tcm,
    in_use_tc_per_tcm,
    landfill_tc_per_tcm,
    net_stock_tc_per_tcm,
    data_basis
from {{ ref('int_mill_payoff_curves') }}
where parameter_set = 'baseline'
order by product, emission_case, age_years
