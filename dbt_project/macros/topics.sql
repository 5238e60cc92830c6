{# Each topic has its own parameters, scenarios, findings and warnings. This joins one of them. #}
{% macro all_topics(name_pattern) -%}
    ({% for topic in ['california', 'appalachia', 'slash'] %}select * from {{ ref(name_pattern.format(topic)) }}{{ ' union all by name ' if not loop.last }}{% endfor %})
{%- endmacro %}
