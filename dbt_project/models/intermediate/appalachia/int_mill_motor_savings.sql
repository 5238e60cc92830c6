with factors as (
    select params.parameter_set, listed.load_factor, listed.use_factor
    from {{ ref('motor_factors') }} as listed
    cross join {{ ref('int_parameter_sets') }} as params
    where {{ without_draws() }}
    union
    select params.parameter_set, params.motor_load_factor, params.motor_use_factor
    from {{ ref('int_parameter_sets') }} as params
    where {{ without_draws() }}
),

classes as (
    select
        parameter_set,
        size_class,
        data_basis,
        hours_per_week * weeks_per_year / {{ months_per_year() }} as hours_per_month,
        coalesce(mean_of_ratios_tc_per_tcm, ratio_of_means_tc_per_tcm) as electricity_tc_per_tcm
    from {{ ref('int_mill_classes') }}
    where is_used and size_class <> 'all'
)

select
    parameter_set,
    classes.size_class,
    motors.motor_hp,
    factors.load_factor,
    factors.use_factor,
    savings.saving_pct,
    classes.hours_per_month,
    motors.motor_hp * params.kw_per_hp * factors.load_factor * factors.use_factor * classes.hours_per_month
        as motor_kwh_per_month,
    {{ electricity_tc('motor_kwh_per_month', 'params.grid_kg_co2_per_kwh') }}
    * savings.saving_pct / {{ percent() }} as avoided_tc_per_month,
    {{ percent() }} * avoided_tc_per_month / params.survey_mean_tc_per_month as share_of_survey_mean_pct,
    classes.electricity_tc_per_tcm * savings.saving_pct / {{ percent() }} as avoided_tc_per_tcm,
    classes.data_basis
from classes
inner join factors using (parameter_set)
inner join {{ ref('int_parameter_sets') }} as params using (parameter_set)
cross join {{ cases('motor_hp') }} as motors
cross join {{ cases('saving_pct') }} as savings
