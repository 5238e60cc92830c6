{# Formulas that more than one model needs. They read parameters from int_parameter_sets. #}

{% macro t_per_mmcf() -%}
    ({{ million() }} * wood_density_lb_per_ft3 * {{ t_per_lb() }})
{%- endmacro %}

{% macro co2e_t(horizon_years, co2_t='0', ch4_t='0', black_carbon_t='0') -%}
    ({{ co2_t }} + {{ ch4_t }} * gwp{{ horizon_years }}_ch4 + {{ black_carbon_t }} * gwp{{ horizon_years }}_black_carbon)
{%- endmacro %}

{% macro black_carbon_per_pm25(flaming_share, flaming_ratio, smouldering_share, smouldering_ratio) -%}
    ({{ flaming_share }} * {{ flaming_ratio }} + {{ smouldering_share }} * {{ smouldering_ratio }})
{%- endmacro %}

{% macro slash_t(acres) -%}
    (({{ acres }}) * residue_bdt_per_acre * {{ t_per_short_ton() }})
{%- endmacro %}

{% macro decay_co2_t(biomass_t) -%}
    ({{ biomass_t }} * wood_carbon_fraction * greatest(decay_emitted_share - decay_ch4_share, 0) * {{ co2_per_carbon() }})
{%- endmacro %}

{% macro decay_ch4_t(biomass_t) -%}
    ({{ biomass_t }} * wood_carbon_fraction * least(decay_ch4_share, decay_emitted_share) * {{ ch4_per_carbon() }})
{%- endmacro %}

{# Needs a row of int_ca_ratios. #}
{% macro bioenergy_share_in_year() -%}
    if(year < bioenergy_first_year, 0, filled_bioenergy_share)
{%- endmacro %}

{% macro utilised_share(bioenergy_share, residue_ratio) -%}
    if({{ bioenergy_share }} = 0, 0, least(1, {{ bioenergy_share }} / ({{ residue_ratio }})))
{%- endmacro %}

{% macro avoided_tc(roundwood_t, utilised_share) -%}
    ({{ roundwood_t }} * mill_efficiency * wood_carbon_fraction * ({{ utilised_share }} * displacement_residues_used_tc_per_tc + (1 - {{ utilised_share }}) * displacement_residues_left_tc_per_tc))
{%- endmacro %}
