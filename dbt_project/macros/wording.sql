{# Figures for people. `place` is the power of ten to round to, and `scale` is 1 or a million. #}

{# Two digits of the interval's width, and never over three of the largest figure. #}
{% macro supported_place(width, largest) -%}
    greatest(floor(log10(nullif({{ width }}, 0))) - 1, coalesce(floor(log10(nullif({{ largest }}, 0))) - 2, 0))::integer
{%- endmacro %}

{% macro rounded_text(value, place, scale) -%}
    format('{:,.' || greatest(log10({{ scale }})::integer - {{ place }}, 0) || 'f}', round({{ value }}, -{{ place }}) / {{ scale }} + 0)
{%- endmacro %}
