with sets as (
    {{ reconciled_sets() }}
),

labels (name, label) as (
    values
    ('manual', 'man'), ('mechanized', 'mech'), ('fuel', 'fuel'), ('lubricant', 'lube'),
    ('cable_skidder', 'cable'), ('grapple_skidder', 'grapple'), ('feller_buncher', 'feller'),
    ('loader', 'loader'), ('log_truck', 'truck'), ('felling', 'saw372'), ('processing', 'saw55')
),

machines as (
    select
        rates.*,
        systems.label as system_label,
        fuels.label as fuel_label,
        named.label as machine_label
    from {{ ref('int_wv_machine_carbon') }} as rates
    inner join labels as systems on system = systems.name
    inner join labels as fuels on fuel_group = fuels.name
    inner join labels as named on if(machine = 'chainsaw', function, machine) = named.name
    where {{ is_reconciled() }} and is_base_haul
),

timber as (
    select
        parameter_set,
        year,
        sum(harvest_m3) as m3,
        sum(timber_tc) as tc,
        sum(residue_m3) as residue,
        sum(residue_green_t) as green_t
    from {{ ref('int_wv_timber') }}
    group by all
),

-- Eq. 2.4 as printed multiplies growth by a stock.
balances as (
    select
        parameter_set,
        'wv_balance_' || if(counts_dead_trees, 'with_dead', 'no_dead') as prefix,
        balance_tc_per_ha as corrected,
        forest_growth_tc_per_ha * (
            forest_stock_tc_per_ha - forest_removal_tc_per_ha - forest_fire_tc_per_ha
            - if(counts_dead_trees, forest_dead_tc_per_ha, 0)
        ) as as_in_thesis
    from {{ ref('int_wv_forest_balance') }}
    inner join {{ ref('int_parameter_sets') }} using (parameter_set)
),

growth_centuries as (
    select min(forest_growth_tc_per_ha) as lowest, max(forest_growth_tc_per_ha) as highest
    from {{ ref('int_parameter_sets') }}
    where {{ is_draw() }}
    group by ceil(draw_number / {{ printed('simulated_growth_years') }})
)

select
    parameter_set,
    concat_ws(
        '_',
        'wv_t22',
        system_label,
        coalesce(fuel_label || '_' || coalesce(machine_label, 'subtotal'), 'all_total'),
        year
    ) as figure_id,
    sum(carbon_tc) / {{ thousand() }} as value
from {{ ref('int_wv_fuel_emissions') }}
inner join machines using (parameter_set, system, function, fuel_group, haul_km)
group by parameter_set, system_label, year, rollup (fuel_label, machine_label)

union all
select
    parameter_set,
    concat_ws('_', 'wv_t23', system_label, fuel_label, machine_label),
    {{ percent() }} * carbon_tc_per_tcm
    / sum(carbon_tc_per_tcm) over (partition by parameter_set, system, fuel_group)
from machines

union all
select parameter_set, 'wv_t21_haul_' || if(fuel_group = 'fuel', 'diesel', 'lube'), l_per_m3 from machines
where system = 'manual' and function = 'hauling'

-- The published set keeps this slip, so the corrected rate is the baseline's.
union all
select sets.parameter_set, 'wv_t21_saw55_fuel', l_per_m3 from machines cross join sets
where machines.parameter_set = 'baseline' and function = 'processing' and fuel_group = 'fuel'

union all
select
    parameter_set,
    'wv_t21_saw372_fuel',
    if(as_printed, {{ printed('felling_saw_gasoline_l_per_hour') }} / m3_per_hour, fuel_l_per_m3)
from {{ ref('harvest_machines') }}
cross join sets
where system = 'manual' and function = 'felling'

union all
select distinct parameter_set, 'wv_truck6_km_per_l', km_per_l from {{ ref('int_wv_hauling') }}
where truck = 'long_logger_6_axles'

union all
select
    parameter_set,
    'wv_truck_lube_km_per_l',
    if(
        as_printed,
        {{ printed('km_per_mile') }} / {{ printed('l_per_gallon') }},
        {{ km_per_mile() }} / {{ l_per_gallon() }}
    ) / oil_gallons_per_mile
from {{ ref('trucks') }}
cross join sets
where truck = 'long_logger_6_axles'

{% for name, value in [
    ('mean', 'total_tc_per_tcm'), ('sd', 'harvest_swing_sd_tc_per_tcm'),
    ('fuel_rate', 'fuel_tc_per_tcm'), ('lube_rate', 'lubricant_tc_per_tcm')
] %}
union all
select parameter_set, 'wv_' || label || '_{{ name }}', {{ value }} from {{ ref('int_wv_systems') }}
inner join labels on system = name
where is_base_haul
{% endfor %}

union all
select
    parameter_set,
    concat_ws('_', 'wv', coalesce(label || '_displacement', system), replace(haul_km::varchar, '.0', '')),
    displacement_pct
from {{ ref('int_wv_displacement') }}
left join labels on system = name
where forest_type = 'mixed_hardwood'

{% for name, value in [('mean', 'mean'), ('sd', 'sd'), ('q025', 'p025'), ('q975', 'p975')] %}
union all
select
    parameter_set,
    concat_ws('_', 'wv_post', label, replace(haul_km::varchar, '.0', ''), '{{ name }}'),
    {{ value }}_tc_per_tcm
from {{ ref('int_posteriors') }}
inner join labels on series = name
{% endfor %}

union all
select parameter_set, concat_ws('_', 'wv_skid', label, skid_m::integer), carbon_tc_per_tcm
from {{ ref('int_wv_skidding') }}
inner join labels on machine = name
where system in ('manual', 'mechanized')

union all
select
    parameter_set,
    'wv_payload_ratio',
    any_value(carbon_tc_per_tcm) filter (payload_m3 = 18)
    / any_value(carbon_tc_per_tcm) filter (payload_m3 = 23)
from {{ ref('int_wv_hauling') }}
where truck = 'base' and haul_km = 80
group by all

union all
select parameter_set, 'wv_carbon_density_' || replace(forest_type, '_hardwood', ''), wood_tc_per_tcm
from {{ ref('int_wv_forest_types') }}
where parameter_set = 'baseline'

union all
select
    parameter_set,
    'wv_carbon_density_poplar',
    if(as_printed, {{ printed('poplar_specific_gravity') }}, specific_gravity)
    * wood_carbon_fraction * {{ m3_per_tcm() }}
from {{ ref('tree_species') }}
cross join sets
where species = 'yellow_poplar'

{% for name, value in [
    ('residue_volume', 'sum(residue) / sum(m3) * ' ~ m3_per_tcm()),
    ('residue_per_ha', 'sum(green_t) / sum(tc) * any_value(forest_removal_tc_per_ha)'),
    ('harvest_carbon', 'avg(tc) / ' ~ million()),
    ('harvest_carbon_sd', 'stddev_samp(tc) / ' ~ million())
] %}
union all
select parameter_set, 'wv_{{ name }}', {{ value }} from timber
inner join sets using (parameter_set)
group by all
{% endfor %}

{% for name in ['stock', 'growth', 'removal', 'fire', 'dead'] %}
union all
select parameter_set, 'wv_{{ name }}_per_ha', forest_{{ name }}_tc_per_ha from sets
where not as_printed
{% endfor %}

union all
select parameter_set, prefix || '_mean', if(as_printed, as_in_thesis, corrected) from balances
inner join sets using (parameter_set)

{% for name, share in [('q025', 0.025), ('q975', 0.975)] %}
union all
select
    readings.reading,
    prefix || '_{{ name }}',
    {{ draw_quantile('if(as_printed, as_in_thesis, corrected)', share) }}
from balances
cross join (select parameter_set as reading, as_printed from sets) as readings
group by all
{% endfor %}

union all
select parameter_set, 'wv_growth_min', avg(lowest) from growth_centuries cross join sets
group by all
union all
select parameter_set, 'wv_growth_max', avg(highest) from growth_centuries cross join sets
group by all

union all
select distinct parameter_set, 'wv_projection_crossover', first_year_below_start
from {{ ref('int_wv_projection') }}
where growth_case = 'mean' and harvest_step_pct = 10
