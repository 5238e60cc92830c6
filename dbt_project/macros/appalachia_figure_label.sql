{# The short form that a name takes in the ids of the thesis's printed figures. #}
{% macro figure_label(name) -%}
    {%- set labels = {
        'manual': 'man', 'mechanized': 'mech', 'lubricant': 'lube',
        'felling': 'saw372', 'processing': 'saw55', 'feller_buncher': 'feller',
        'cable_skidder': 'cable', 'grapple_skidder': 'grapple', 'log_truck': 'truck',
        'small': 'ssm', 'medium': 'msm', 'large': 'lsm',
        'small_mills': 'ssm', 'medium_mills': 'msm', 'large_mills': 'lsm',
        'reference_electricity': 'ec', 'reference_all_energy': 'es', 'survey_mean': 'base',
        'all_energy_cut_25_pct': 'es75', 'all_energy_cut_50_pct': 'es50',
        'natural_gas': 'gas', 'fuel_oil_1': 'fuel1', 'fuel_oil_2': 'fuel2', 'fuel_oil_6': 'fuel6',
        'electricity_off_site': 'elec_offsite', 'electricity_on_site': 'elec_onsite',
    } -%}
    coalesce(map {{ labels }}[{{ name }}], {{ name }})
{%- endmacro %}
