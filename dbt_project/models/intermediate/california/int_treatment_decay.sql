{{ config(materialized='view') }}

select
    parameter_set,
    programme,
    region_code,
    year,
    acres_left_to_decay,
    acres_burned_later,
    {{ slash_t('acres_left_to_decay') }} as decay_t,
    {{ decay_co2_t('decay_t') }} as co2_t,
    {{ decay_ch4_t('decay_t') }} as ch4_t,
    {{ co2e_t(20, 'co2_t', 'ch4_t') }} as co2e_gwp20_t,
    {{ co2e_t(100, 'co2_t', 'ch4_t') }} as co2e_gwp100_t,
    is_partial,
    data_basis
from {{ ref('int_treatment_years') }}
cross join {{ ref('int_parameter_sets') }} as params
