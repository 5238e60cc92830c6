with reference as (
    select
        parameter_set,
        sum(carbon_tc_per_tcm) filter (use_unit = 'MJ') as electricity_tc_per_tcm,
        sum(carbon_tc_per_tcm) as all_tc_per_tcm
    from {{ ref('int_mill_reference_energy') }}
    group by parameter_set
),

emission_cases as (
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
        parameter_set,
        'all_energy_cut_' || energy_cut_pct::integer || '_pct',
        all_tc_per_tcm * (1 - energy_cut_pct / {{ percent() }}),
        'published'
    from reference
    cross join {{ cases('energy_cut_pct') }}

    union all
    select
        parameter_set,
        if(size_class = 'all', 'survey_mean', size_class || '_mills'),
        if(
            size_class = 'all' and data_basis = 'published',
            survey_mean_tc_per_tcm * mill_energy_scale,
            coalesce(mean_of_ratios_tc_per_tcm, ratio_of_means_tc_per_tcm)
        ),
        data_basis
    from {{ ref('int_mill_classes') }}
    inner join {{ ref('int_parameter_sets') }} using (parameter_set)
    where is_used
)

select * from emission_cases
