{# Formulas that several Appalachian models need. #}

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

{# The values of one variable in the sensitivity_cases seed. #}
{% macro cases(variable) -%}
    (select value as {{ variable }} from {{ ref('sensitivity_cases') }} where variable = '{{ variable }}')
{%- endmacro %}

{% macro size_order() %}list_position(['small', 'medium', 'large', 'all'], size_class){% endmacro %}
