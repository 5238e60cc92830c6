-- One TCM of lumber is made in every year from 0 on.
select
    parameter_set,
    emission_case,
    age_years as years_of_production,
    (age_years + 1) * emission_tc_per_tcm as energy_flux_tc,
    (age_years + 1) * export_share * stock_tc_per_tcm as export_flux_tc,
    (1 - exports_removed_from_stock * export_share)
    * sum(in_use_tc_per_tcm) over (partition by parameter_set, emission_case order by age_years)
        as stock_tc,
    (energy_flux_tc + export_flux_tc) / stock_tc as flux_ratio,
    1 - flux_ratio as retained_share,
    data_basis
from {{ ref('int_mill_payoff_curves') }}
inner join {{ ref('int_parameter_sets') }} using (parameter_set)
where {{ is_reconciled() }} and product = 'lumber'
