-- A null prior is flat.
select
    parameter_set,
    'harvest_fuel' as subject,
    system as series,
    haul_km,
    'published' as data_basis,
    years as observations,
    total_tc_per_tcm as sample_mean,
    harvest_swing_sd_tc_per_tcm as sample_sd,
    if(harvest_prior_weight > 0, sample_mean, null) as prior_mean,
    sample_sd / sqrt(nullif(harvest_prior_weight, 0)) as prior_sd
from {{ ref('int_wv_systems') }}
inner join {{ ref('int_parameter_sets') }} using (parameter_set)
where system in ('manual', 'mechanized')

union all
select
    parameter_set,
    'sawmill_electricity',
    coalesce(size_class, 'all'),
    null,
    data_basis,
    count(electricity_tc_per_tcm),
    avg(electricity_tc_per_tcm),
    stddev_samp(electricity_tc_per_tcm),
    any_value(if(mill_prior_sd_tc_per_tcm > 0, mill_prior_mean_tc_per_tcm, null)),
    any_value(nullif(mill_prior_sd_tc_per_tcm, 0))
from {{ ref('int_mills') }}
inner join {{ ref('int_parameter_sets') }} using (parameter_set)
where parameter_set = 'baseline'
group by parameter_set, data_basis, rollup (size_class)
order by all
