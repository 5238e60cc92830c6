{# Pieces of SQL that are not science. #}

{# A source's rows, without those of a year that their file holds only in part. #}
{% macro whole_years(name) -%}
    {% set key = {'tpo': 'state, year', 'forest_inventory': 'year', 'forest_carbon': 'state, year'}.get(name) -%}
    {% if key -%}
    (select * from {{ source('raw', name) }} anti join {{ ref('stg_partial_years') }} using (file_order, {{ key }}))
    {%- else -%}
    {{ source('raw', name) }}
    {%- endif %}
{%- endmacro %}

{# Those rows, without the ones that a later file replaces. #}
{% macro current_rows(name) -%}
    (select * from {{ whole_years(name) }} anti join {{ ref('stg_replaced_rows') }} using (file_order, row_number{{ ', year' if name == 'forest_carbon' }}))
{%- endmacro %}

{# The years of a group, as '2003-2005, 2009'. #}
{% macro year_ranges(year) -%}
    {% set years = 'list(distinct ' ~ year ~ ' order by ' ~ year ~ ')' -%}
    regexp_replace(ltrim(array_to_string(list_transform({{ years }}, lambda y: if(list_contains({{ years }}, y - 1), '-', ', ') || y), ''), ', '), '(-\d+)*(-\d+)', '\2', 'g')
{%- endmacro %}

{# Linear between the known years, and null outside them. Needs a row for every year. #}
{% macro interpolated(value, axis='year', partition='true') -%}
    if(count({{ value }}) over (partition by {{ partition }} order by {{ axis }}) > 0 and count({{ value }}) over (partition by {{ partition }} order by {{ axis }} desc) > 0, fill({{ value }}) over (partition by {{ partition }} order by {{ axis }}), null)
{%- endmacro %}

{# Every year that a reader accepts. #}
{% macro all_years() %}(select range::integer as year from range(1900, 2101)){% endmacro %}

{# The row's parameter set is of one of these kinds. #}
{% macro set_is(kinds) -%}
    parameter_set in (select parameter_set from {{ ref('int_parameter_sets') }} where kind in {{ kinds }})
{%- endmacro %}

{% macro is_draw() %}{{ set_is(['draw']) }}{% endmacro %}

{% macro is_scenario() %}{{ set_is(['baseline', 'scenario']) }}{% endmacro %}

{# The two sets that audit.published_figures compares. #}
{% macro is_reconciled() %}parameter_set in ('baseline', 'published'){% endmacro %}

{% macro in_baseline(value) %}any_value({{ value }}) filter (parameter_set = 'baseline'){% endmacro %}

{% macro draw_quantile(value, share) -%}
    quantile_cont({{ value }}, {{ share }}) filter ({{ is_draw() }})
{%- endmacro %}

{# A number from a study's printed inputs, which only the reconciliation may use. #}
{% macro printed(name, topic='appalachia') -%}
    (select value from {{ ref(topic ~ '_printed_inputs') }} where name = '{{ name }}')
{%- endmacro %}
