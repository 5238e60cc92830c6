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

{# The truck returns empty, and the loaded gravel leg burns double. #}
{% macro haul_l_per_m3(l_per_km, haul_km, payload_m3) -%}
    ((2 * {{ haul_km }} + least(haul_gravel_km, {{ haul_km }})) * {{ l_per_km }} / ({{ payload_m3 }}))
{%- endmacro %}

{% macro green_density_t_per_m3() %}(log_truck_load_green_t / log_truck_load_m3){% endmacro %}

{% macro carbon_of_co2(co2) %}(({{ co2 }}) / {{ co2_per_carbon() }}){% endmacro %}

{% macro electricity_tc(kwh, kg_co2_per_kwh) -%}
    ({{ carbon_of_co2(kwh ~ ' * ' ~ kg_co2_per_kwh) }} / {{ kg_per_t() }})
{%- endmacro %}

{% macro residue_tc(green_t) -%}
    ({{ green_t }} / (1 + residue_moisture_dry_basis) * wood_carbon_fraction)
{%- endmacro %}

{% macro lumber_tc_per_tcm(log_kg_per_m3='log_carbon_kg_per_m3') -%}
    ({{ log_kg_per_m3 }} * green_lumber_m3 / dry_lumber_m3)
{%- endmacro %}

{% macro sawlog_tc_per_tcm(log_kg_per_m3='log_carbon_kg_per_m3') -%}
    ({{ log_kg_per_m3 }} * log_m3_per_lumber_m3)
{%- endmacro %}

{% macro subregion_kg_co2_per_kwh(subregion) -%}
    (case {{ subregion }} when 'rfcw' then rfcw_kg_co2_per_kwh when 'rfce' then rfce_kg_co2_per_kwh when 'nyup' then nyup_kg_co2_per_kwh end)
{%- endmacro %}

{% macro motor_kwh(hp, load_factor, use_factor, hours) -%}
    ({{ hp }} * kw_per_hp * {{ load_factor }} * {{ use_factor }} * {{ hours }})
{%- endmacro %}
