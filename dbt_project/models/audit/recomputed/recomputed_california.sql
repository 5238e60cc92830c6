-- The report worked in short tons. Where its formula differs, the `published` set takes its form.
with sets as (
    {{ reconciled_sets() }}
),

smoke as (
    select
        sets.*,
        ratios.* exclude (parameter_set),
        year,
        case category
            when 'pile_burning' then 'pile' when 'wildfire' then 'wildfire' else 'prescribed'
        end as label,
        pm25_t / {{ t_per_short_ton() }} as pm25_tons,
        black_carbon_t / {{ t_per_short_ton() }} as black_carbon_tons,
        -- Section 2.1 gives all the PM2.5 to both phases.
        if(
            as_printed,
            pm25_tons * {{ black_carbon_per_pm25(1, 'flaming_ratio', 1, 'smouldering_ratio') }},
            black_carbon_tons
        ) as section_2_tons
    from {{ ref('int_ca_smoke') }}
    inner join {{ ref('int_ca_smoke_ratios') }} as ratios using (parameter_set, category)
    inner join sets using (parameter_set)
    where area = 'statewide'
),

piles as (
    select
        parameter_set,
        year,
        pm25_t / nullif(biomass_t, 0) as pm25_per_biomass,
        biomass_t / {{ t_per_short_ton() }} as biomass,
        co2_t / {{ t_per_short_ton() }} as co2,
        ch4_t / {{ t_per_short_ton() }} * gwp20_ch4 as ch4,
        gwp20_black_carbon * if(
            as_printed,
            pm25_tons * {{ black_carbon_per_pm25(
                'flaming_share', 'pow(pile_burning_flaming_bc_per_tc, 2)',
                printed('section_3_4_smouldering_share', 'california'), 'smouldering_ratio'
            ) }},
            black_carbon_tons
        ) as bc
    from {{ ref('int_ca_pile_burning') }}
    inner join smoke using (parameter_set, year)
    where category = 'pile_burning'
),

tpo as (
    select *, logging_residue_mmcf / nullif(roundwood_mmcf, 0) as own_ratio from {{ ref('stg_tpo') }}
),

-- The report used the mean bioenergy share in every year, and left out 44/12.
printed_ratios as (
    select
        (select avg(bioenergy_share) from {{ ref('bioenergy_shares') }}) as mean_share,
        avg(own_ratio) as mean_ratio
    from tpo
    where year = 2012
),

harvest as (
    select
        year,
        if(owner in ('blm', 'national_forest'), 'federal', owner) as label,
        sum(harvest_mmbf) as harvest_mmbf
    from {{ ref('int_ca_harvest') }}
    group by all
),

comparison as (
    select * from {{ ref('ca_harvest_comparison') }}
    where year <= {{ printed('last_compared_year', 'california') }}
),

-- The report summed every completed record's acres, by its own text filters.
printed_acres as (
    select year(date_completed) as year, sum(acres)::double as acres
    from {{ ref('int_facts_treatments') }}
    where
        region_code = '05'
        and exclusion_reason is distinct from 'timber_sale'
        and not regexp_matches(activity, 'burn|fire|^piling of fuels')
        and not regexp_matches(method, 'burn|^biomass$')
        and year(date_completed)
        between {{ printed('noncommercial_first_year', 'california') }} and {{ printed('noncommercial_last_year', 'california') }}
    group by all
),

noncommercial as (
    -- It multiplied tons by the density, where 2,000 lb divided by it gives cubic feet.
    select parameter_set, acres * residue_bdt_per_acre * wood_density_lb_per_ft3 / {{ million() }} as mmcf
    from printed_acres
    inner join sets on as_printed
    union all
    select
        parameter_set,
        {{ slash_t('acres_left_to_decay + acres_burned_later') }} / {{ t_per_mmcf() }}
    from {{ ref('noncommercial_residues') }}
    inner join sets on not as_printed
    where region_code = '05' and not is_partial
        and year
        between {{ printed('noncommercial_first_year', 'california') }} and {{ printed('noncommercial_last_year', 'california') }}
)

{% for prefix, value in [
    ('pm25', 'pm25_tons'), ('bc', 'section_2_tons'), ('bc_co2e', 'section_2_tons * gwp20_black_carbon'),
    ('bc_ratio_flaming', 'flaming_ratio'), ('bc_ratio_smoldering', 'smouldering_ratio')
] %}
select parameter_set, 'ca_{{ prefix }}_' || label as figure_id, {{ value }} as value from smoke
where year = 2015
union all
{% endfor %}

{% for name in ['biomass', 'co2', 'ch4', 'bc', 'total'] %}
select parameter_set, 'ca_pile_{{ name }}_' || year, {{ 'co2 + ch4 + bc' if name == 'total' else name }}
from piles
union all
{% endfor %}

{% for name, function in [('mean', 'avg'), ('sd', 'stddev_samp'), ('min', 'min'), ('max', 'max')] %}
select parameter_set, 'ca_noncommercial_{{ name }}', {{ function }}(mmcf) from noncommercial
group by all
union all
{% endfor %}

{% for name in ['mean', 'sd'] %}
select parameter_set, 'ca_residue_{{ name }}_' || owner, {{ name }}_mmcf
from {{ ref('ca_residue_statistics') }}
cross join sets
where residue = 'logging'
union all
{% endfor %}

select parameter_set, 'ca_pm25_per_biomass', pm25_per_biomass from piles
where year = 2015

union all
select
    parameter_set,
    if(contains(category, 'slash'), 'ca_ghg_slash', 'ca_ghg_fires'),
    avg(yearly_co2e_t) / {{ million() }}
from {{ ref('ca_carb_reference') }}
cross join sets
where inventory = 'greenhouse_gases' and regexp_matches(category, 'slash|rangeland fires')
group by all

union all
select parameter_set, 'ca_rough_co2', avg(yearly_co2e_t) / {{ million() }} / {{ t_per_short_ton() }}
from {{ ref('ca_carb_reference') }}
cross join sets
where contains(category, 'slash')
group by all

union all
select parameter_set, 'ca_rough_bc', black_carbon_t * gwp20_black_carbon / {{ million() }}
from {{ ref('ca_pile_burning') }}
inner join sets on not as_printed
where year = 2015

union all
select 'baseline', 'ca_rough_total', rough_co2e_gwp20_t / {{ million() }} from {{ ref('ca_pile_burning') }}
where year = 2015

union all
select parameter_set, 'ca_df_with', displacement_residues_used_tc_per_tc from sets
union all
select parameter_set, 'ca_df_without', displacement_residues_left_tc_per_tc from sets

union all
select
    parameter_set,
    'ca_avoided_2012',
    sum(
        if(
            as_printed,
            {{ avoided_tc('roundwood_t', utilised_share('mean_share', 'mean_ratio')) }},
            avoided_co2e_t / {{ co2_per_carbon() }}
        )
    ) / {{ million() }}
from {{ ref('int_ca_substitution') }}
inner join sets using (parameter_set)
cross join printed_ratios
where year = 2012
group by all

union all
select
    parameter_set,
    'ca_avoided_2012_tpo',
    sum(
        if(
            as_printed,
            {{ avoided_tc(
                'tpo.roundwood_mmcf * ' ~ t_per_mmcf(), utilised_share('mean_share', 'own_ratio')
            ) }},
            avoided_co2e_t / {{ co2_per_carbon() }}
        )
    ) / {{ million() }}
from tpo
inner join {{ ref('ca_substitution_tpo') }} using (year, tpo_owner)
cross join sets
cross join printed_ratios
where year = 2012
group by all

union all
select parameter_set, 'ca_boe_ratio_' || year, boe_to_non_tribal_ratio from comparison cross join sets

union all
select parameter_set, 'ca_boe_gap', {{ percent() }} * avg(1 / boe_to_non_tribal_ratio - 1)
from comparison
cross join sets
group by all

union all
select parameter_set, 'ca_tribal_share', avg(tribal_share_pct) from comparison cross join sets
where tribal_share_pct > 0
group by all

union all
select parameter_set, 'ca_harvest_' || label || '_' || year, harvest_mmbf / board_feet_per_cubic_foot
from harvest
cross join sets
