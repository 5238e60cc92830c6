with reference as (
    select
        parameter_set,
        sum(carbon_tc_per_tcm) filter (use_unit = 'MJ') as electricity_tc_per_tcm,
        sum(carbon_tc_per_tcm) as all_tc_per_tcm
    from {{ ref('int_mill_reference_energy') }}
    group by parameter_set
)

select
    parameter_set,
    'reference_electricity' as emission_case,
    electricity_tc_per_tcm as emission_tc_per_tcm,
    'published' as data_basis
from reference

union all
select parameter_set, 'reference_all_energy', all_tc_per_tcm, 'published' from reference

union all
select
    reference.parameter_set,
    'all_energy_cut_' || cuts.energy_cut_pct::integer || '_pct',
    reference.all_tc_per_tcm * (1 - cuts.energy_cut_pct / {{ percent() }}),
    'published'
from reference
cross join {{ cases('energy_cut_pct') }} as cuts

union all
select
    parameter_set,
    if(classes.size_class = 'all', 'survey_mean', classes.size_class || '_mills'),
    if(
        classes.size_class = 'all' and classes.data_basis = 'published',
        params.survey_mean_tc_per_tcm * params.mill_energy_scale,
        coalesce(classes.mean_of_ratios_tc_per_tcm, classes.ratio_of_means_tc_per_tcm)
    ),
    classes.data_basis
from {{ ref('int_mill_classes') }} as classes
inner join {{ ref('int_parameter_sets') }} as params using (parameter_set)
where classes.is_used
