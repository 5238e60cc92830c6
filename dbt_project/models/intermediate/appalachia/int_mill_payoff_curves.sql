{{ config(materialized='view') }}

select
    parameter_set,
    product,
    emission_case,
    age_years,
    horizon_years,
    emission_tc_per_tcm,
    if(product = 'lumber', {{ lumber_tc_per_tcm() }}, {{ sawlog_tc_per_tcm() }}) as stock_tc_per_tcm,
    stock_tc_per_tcm * in_use_fraction as in_use_tc_per_tcm,
    stock_tc_per_tcm * landfill_fraction as landfill_tc_per_tcm,
    in_use_tc_per_tcm - emission_tc_per_tcm as net_stock_tc_per_tcm,
    data_basis
from {{ ref('int_mill_emission_cases') }}
inner join {{ ref('int_parameter_sets') }} using (parameter_set)
cross join {{ ref('int_product_fractions') }}
where product in ('lumber', 'sawlog')
