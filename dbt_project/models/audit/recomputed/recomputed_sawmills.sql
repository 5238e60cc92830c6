with sets as (
    {{ reconciled_sets() }}
),

labels (name, label) as (
    values
    ('small', 'ssm'), ('medium', 'msm'), ('large', 'lsm'), ('all', 'all'),
    ('small_mills', 'ssm'), ('medium_mills', 'msm'), ('large_mills', 'lsm'),
    ('reference_electricity', 'ec'), ('reference_all_energy', 'es'), ('survey_mean', 'base'),
    ('all_energy_cut_25_pct', 'es75'), ('all_energy_cut_50_pct', 'es50'),
    ('natural_gas', 'gas'), ('fuel_oil_1', 'fuel1'), ('fuel_oil_2', 'fuel2'), ('fuel_oil_6', 'fuel6'),
    ('electricity_off_site', 'elec_offsite'), ('electricity_on_site', 'elec_onsite')
),

-- The published set keeps the natural gas slip, which these two rows are there to correct.
energy as (
    select
        sets.parameter_set,
        coalesce(label, energy_source) as source_label,
        carbon_tc_per_tcm * {{ kg_per_t() }} as kg_per_tcm
    from {{ ref('int_mill_reference_energy') }} as inventory
    inner join sets
        on inventory.parameter_set = if(energy_source = 'natural_gas', 'baseline', sets.parameter_set)
    left join labels on energy_source = name
),

classes as (
    select * from {{ ref('int_mill_classes') }}
    inner join labels on size_class = name
    where {{ is_reconciled() }} and data_basis = 'published'
),

summary as (
    select * from {{ current_rows('sawmill_summary') }}
    inner join labels on size_class = name
),

payoff as (
    select * from {{ ref('int_mill_payoff') }}
    inner join labels on emission_case = name
    where {{ is_reconciled() }}
),

flux as (
    select * from {{ ref('int_mill_flux_ratios') }}
    inner join labels on emission_case = name
),

-- The thesis pairs 800 hp with small mills' hours, and 1,600 hp with large mills' weeks.
motors as (
    select
        savings.*,
        label,
        format('mill_motor_{:.0f}{:.0f}_{:.0f}_', 10 * load_factor, 10 * use_factor, saving_pct)
        || if(size_class = 'small', 'low', 'high') as motor_id,
        {{ printed('weeks_per_month') }} * if(size_class = 'small', hours_per_week, weeks_per_year)
            as printed_hours,
        summary.electricity_tc_per_tcm
    from {{ ref('mill_motor_savings') }} as savings
    inner join summary using (size_class)
    semi join {{ ref('motor_factors') }} using (load_factor, use_factor)
)

select parameter_set, 'mill_t31_' || coalesce(source_label, 'total') as figure_id, sum(kg_per_tcm) as value
from energy
group by parameter_set, rollup (source_label)

{% for name, value in [
    ('size_small_max', 'small_mill_max_bf_per_week * ' ~ m3_per_board_foot()),
    ('size_medium_max', 'medium_mill_max_bf_per_week * ' ~ m3_per_board_foot()),
    ('log_carbon', sawlog_tc_per_tcm('if(as_printed, mixed_hardwood_tc_per_tcm, log_carbon_kg_per_m3)')),
    ('lumber_carbon_stated', lumber_tc_per_tcm('if(as_printed, mixed_hardwood_tc_per_tcm, log_carbon_kg_per_m3)')),
    ('lumber_carbon_used', lumber_tc_per_tcm()),
    ('residue_volume_share', percent() ~ ' * (1 - 1 / log_m3_per_lumber_m3)')
] %}
union all
select parameter_set, 'mill_{{ name }}', {{ value }} from sets
{% endfor %}

{% for name, value in [
    ('t32_intensity', 'ratio_of_means_mj_per_m3'), ('monthly_carbon', 'electricity_tc_per_month'),
    ('carbon_per_tcm', 'ratio_of_means_tc_per_tcm')
] %}
union all
select parameter_set, 'mill_{{ name }}_' || label, {{ value }} from classes
where size_class <> 'all' or parameter_set = 'baseline'
{% endfor %}

union all
select 'published', 'mill_monthly_carbon_all', weighted_avg(electricity_tc_per_month, value)
from summary
inner join {{ ref('appalachia_printed_inputs') }} as inputs on inputs.name = 'carbon_mills_' || size_class

union all
select parameter_set, 'mill_ec', emission_tc_per_tcm from payoff
where label = 'ec' and product = 'lumber'
union all
select parameter_set, 'mill_survey_energy_carbon', emission_tc_per_tcm from payoff
where label = 'base' and product = 'lumber' and parameter_set = 'baseline'

union all
select
    parameter_set,
    if(question = 'uses_efficient_motors', 'mill_t33_motors', 'mill_t33_upgraded'),
    share_of_all_pct
from {{ ref('mill_equipment') }}
cross join sets
where data_basis = 'published' and size_class = 'all' and answer = 'yes'

union all
select parameter_set, concat_ws('_', 'mill', coalesce(material, 'residue'), label), sum(carbon_tc_per_tcm)
from {{ ref('int_mill_residues') }}
inner join labels on size_class = name
where data_basis = 'published'
group by parameter_set, label, rollup (material)

union all
select
    parameter_set,
    'mill_fate_' || replace(destination, 'unaccounted', 'other'),
    -- The thesis subtracts its lumber carbon as printed, to one decimal.
    carbon_tc_per_tcm
    + if(as_printed, {{ lumber_tc_per_tcm() }} - round({{ lumber_tc_per_tcm() }}, 1), 0)
from {{ ref('int_mill_carbon_balance') }}
inner join sets using (parameter_set)
where data_basis = 'published' and (destination = 'unaccounted' or parameter_set = 'baseline')

union all
select parameter_set, 'mill_credit_share_' || label, emission_share_of_stock_pct from payoff
where product = 'lumber'
union all
select parameter_set, concat_ws('_', 'mill_payoff', product, label), payoff_year from payoff
union all
select parameter_set, 'mill_payoff_landfill_' || label, landfill_covers_after_years from payoff
where product = 'sawlog'

union all
select parameter_set, concat_ws('_', 'mill_ccfr', label, years_of_production), flux_ratio from flux
union all
select parameter_set, 'mill_export_flux', export_flux_tc from flux
where label = 'base' and years_of_production = 0
union all
select parameter_set, 'mill_export_over_energy', {{ percent() }} * (export_flux_tc / energy_flux_tc - 1)
from flux
where label = 'base' and years_of_production = 0
union all
select parameter_set, 'mill_net_share_es75', {{ percent() }} * retained_share from flux
where label = 'es75' and years_of_production = 100

union all
select
    parameter_set,
    motor_id,
    if(
        as_printed,
        {{ electricity_tc(
            motor_kwh('motor_hp', 'load_factor', 'use_factor', 'printed_hours'), 'grid_kg_co2_per_kwh'
        ) }}
        * saving_pct / {{ percent() }},
        avoided_tc_per_month
    )
from motors
cross join sets
where (size_class = 'small' and motor_hp = 800) or (size_class = 'large' and motor_hp = 1600)

union all
select distinct
    parameter_set,
    'mill_avoided_' || label,
    if(as_printed, electricity_tc_per_tcm * saving_pct / {{ percent() }}, avoided_tc_per_tcm)
from motors
cross join sets
where saving_pct = if(size_class = 'small', 2, 5)

union all
select parameter_set, 'mill_mix_' || mix, carbon_tc_per_tcm
from {{ ref('int_mill_electricity_mixes') }}
where mix_kind = if(parameter_set = 'published', 'fossil_shares', 'whole_grid')
