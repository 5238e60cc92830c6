{# Exact conversions. Every other number is a seed row. #}

{% macro t_per_short_ton() %}0.90718474e0{% endmacro %}
{% macro t_per_lb() %}0.00045359237e0{% endmacro %}
{% macro kg_per_t() %}1000e0{% endmacro %}
{% macro m3_per_tcm() %}1000e0{% endmacro %}
{% macro thousand() %}1e3{% endmacro %}
{% macro million() %}1e6{% endmacro %}
{% macro percent() %}100e0{% endmacro %}
{% macro m3_per_board_foot() %}0.002359737e0{% endmacro %}
{% macro l_per_gallon() %}3.785411784e0{% endmacro %}
{% macro km_per_mile() %}1.609344e0{% endmacro %}
{% macro mj_per_kwh() %}3.6e0{% endmacro %}
{% macro days_per_year() %}365{% endmacro %}
{% macro months_per_year() %}12{% endmacro %}
{% macro co2_per_carbon() %}(44 / 12){% endmacro %}
{% macro ch4_per_carbon() %}(16 / 12){% endmacro %}
