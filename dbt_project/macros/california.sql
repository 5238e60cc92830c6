{# Formulas that several Californian models need. They read int_parameter_sets as `params`. #}

{% macro t_per_mmcf() -%}
    ({{ million() }} * params.wood_density_lb_per_ft3 * {{ t_per_lb() }})
{%- endmacro %}

{% macro co2e_t(horizon_years, co2_t='0', ch4_t='0', black_carbon_t='0') -%}
    ({{ co2_t }} + {{ ch4_t }} * params.gwp{{ horizon_years }}_ch4 + {{ black_carbon_t }} * params.gwp{{ horizon_years }}_black_carbon)
{%- endmacro %}

{% macro black_carbon_per_pm25(flaming_share, flaming_ratio, smouldering_share, smouldering_ratio) -%}
    ({{ flaming_share }} * {{ flaming_ratio }} + {{ smouldering_share }} * {{ smouldering_ratio }})
{%- endmacro %}

{% macro slash_t(acres) -%}
    (({{ acres }}) * params.residue_bdt_per_acre * {{ t_per_short_ton() }})
{%- endmacro %}

{% macro decay_co2_t(biomass_t) -%}
    ({{ biomass_t }} * params.wood_carbon_fraction * greatest(params.decay_emitted_share - params.decay_ch4_share, 0) * {{ co2_per_carbon() }})
{%- endmacro %}

{% macro decay_ch4_t(biomass_t) -%}
    ({{ biomass_t }} * params.wood_carbon_fraction * least(params.decay_ch4_share, params.decay_emitted_share) * {{ ch4_per_carbon() }})
{%- endmacro %}

{# Needs a row of int_ca_ratios. #}
{% macro bioenergy_share_in_year() -%}
    if(year < params.bioenergy_first_year, 0, filled_bioenergy_share)
{%- endmacro %}

{% macro utilised_share(bioenergy_share, residue_ratio) -%}
    if({{ bioenergy_share }} = 0, 0, least(1, {{ bioenergy_share }} / ({{ residue_ratio }})))
{%- endmacro %}

{% macro displacement_tc_per_tc(utilised_share) -%}
    ({{ utilised_share }} * params.displacement_residues_used_tc_per_tc + (1 - {{ utilised_share }}) * params.displacement_residues_left_tc_per_tc)
{%- endmacro %}

{% macro avoided_tc(roundwood_t, utilised_share) -%}
    ({{ roundwood_t }} * params.mill_efficiency * params.wood_carbon_fraction * {{ displacement_tc_per_tc(utilised_share) }})
{%- endmacro %}

{# The Forest Service region that is nearly all of California. #}
{% macro california_region() %}'05'{% endmacro %}

{# The fire category of a CARB inventory code, or null. #}
{% macro carb_category(eic) -%}
    (case left({{ eic }}, 7) when '670-666' then 'pile_burning' when '670-667' then 'wildland_fire_use' when '930-934' then 'wildfire' end)
{%- endmacro %}

{% macro is_acres(unit) %}{{ unit }} in ('acres', 'acre', 'ac'){% endmacro %}

{# Activity names compare by their letters and digits alone. #}
{% macro activity_key(name) %}regexp_replace(lower({{ name }}), '[^\pL\pN]', '', 'g'){% endmacro %}

{# Where a treatment's coverage is judged: in California as a state, and elsewhere by region.
   Records with no district are a group of their own, since their forests cannot be counted. #}
{% macro treatment_areas() -%}
    unnest(list_distinct([if(state = 'CA', 'CA', null), if(region_code in ('', {{ california_region() }}), null, 'Region ' || region_code)]))
{%- endmacro %}

{# The columns of slash that is left to decay on these acres. #}
{% macro slash_decay_columns(acres) -%}
    {{ slash_t(acres) }} as decay_t,
    {{ decay_co2_t('decay_t') }} as co2_t,
    {{ decay_ch4_t('decay_t') }} as ch4_t,
    {{ co2e_t(20, 'co2_t', 'ch4_t') }} as co2e_gwp20_t,
    {{ co2e_t(100, 'co2_t', 'ch4_t') }} as co2e_gwp100_t
{%- endmacro %}

{# Within the box that holds the state. #}
{% macro is_in_california(latitude, longitude) -%}
    coalesce({{ latitude }} between 32.5 and 42.1 and {{ longitude }} between -124.5 and -114.1, false)
{%- endmacro %}
