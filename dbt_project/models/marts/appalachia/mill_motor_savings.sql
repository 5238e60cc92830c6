with baseline as (
    select * from {{ ref('int_parameter_sets') }}
    where parameter_set = 'baseline'
),

factors as (
    select load_factor, use_factor from {{ ref('motor_factors') }}
    union
    select motor_load_factor, motor_use_factor from baseline
),

classes as (
    select
        size_class,
        data_basis,
        hours_per_week * weeks_per_year / {{ months_per_year() }} as hours_per_month,
        coalesce(mean_of_ratios_tc_per_tcm, ratio_of_means_tc_per_tcm) as class_tc_per_tcm
    from {{ ref('mill_size_classes') }}
    where is_used and size_class <> 'all'
)

select
    size_class,
    motor_hp,
    load_factor,
    use_factor,
    saving_pct,
    hours_per_month,
    {{ motor_kwh('motor_hp', 'load_factor', 'use_factor', 'hours_per_month') }} as motor_kwh_per_month,
    {{ electricity_tc('motor_kwh_per_month', 'grid_kg_co2_per_kwh') }} * saving_pct / {{ percent() }}
        as avoided_tc_per_month,
    {{ percent() }} * avoided_tc_per_month / survey_mean_tc_per_month as share_of_survey_mean_pct,
    class_tc_per_tcm * saving_pct / {{ percent() }} as avoided_tc_per_tcm,
    data_basis
from classes
cross join {{ cases('motor_hp') }}
cross join {{ cases('saving_pct') }}
cross join factors
cross join baseline
order by {{ size_order() }}, motor_hp, load_factor, use_factor, saving_pct
