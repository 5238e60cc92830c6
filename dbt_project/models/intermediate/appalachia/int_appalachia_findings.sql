select parameter_set, category as finding_id, year, co2e_gwp20_t as value, data_basis
from {{ ref('int_category_totals') }}
where category = 'harvest_fuel'
qualify year = max(year) over ()

union all
select parameter_set, 'forest_balance', null, balance_tc_per_ha, 'published'
from {{ ref('int_wv_forest_balance') }}
where not counts_dead_trees

union all
select
    parameter_set,
    if(emission_case = 'survey_mean', 'sawmill_electricity', 'sawmill_energy'),
    null,
    emission_tc_per_tcm,
    data_basis
from {{ ref('int_mill_emission_cases') }}
where emission_case in ('survey_mean', 'reference_all_energy')

union all
select parameter_set, 'lumber_payoff', null, coalesce(payoff_year, 0), data_basis
from {{ ref('int_mill_payoff') }}
where product = 'lumber' and emission_case = 'reference_all_energy'
