{# Pieces of SQL that are not science. #}

{# A source's rows, without those that a later file replaces. #}
{% macro current_rows(name) -%}
    (select * from {{ source('raw', name) }} anti join {{ ref('stg_replaced_rows') }} using (file_order, row_number))
{%- endmacro %}

{# Linear between the known years, and null outside them. Needs a row for every year. #}
{% macro interpolated(value, axis='year', partition='true') -%}
    if(count({{ value }}) over (partition by {{ partition }} order by {{ axis }}) > 0 and count({{ value }}) over (partition by {{ partition }} order by {{ axis }} desc) > 0, fill({{ value }}) over (partition by {{ partition }} order by {{ axis }}), null)
{%- endmacro %}

{# Every year that a reader accepts. #}
{% macro all_years() %}(select range::integer as year from range(1900, 2101)){% endmacro %}

{% macro is_draw() %}starts_with(parameter_set, 'draw:'){% endmacro %}

{# The two sets that audit.published_figures compares. #}
{% macro is_reconciled() %}parameter_set in ('baseline', 'published'){% endmacro %}

{% macro reconciled_sets() -%}
    select *, parameter_set = 'published' as as_printed from {{ ref('int_parameter_sets') }}
    where {{ is_reconciled() }}
{%- endmacro %}

{% macro is_scenario() -%}
    parameter_set in (select parameter_set from {{ ref('int_parameter_sets') }} where is_scenario)
{%- endmacro %}

{% macro in_baseline(value) %}any_value({{ value }}) filter (parameter_set = 'baseline'){% endmacro %}

{% macro draw_quantile(value, share) -%}
    quantile_cont({{ value }}, {{ share }}) filter ({{ is_draw() }})
{%- endmacro %}

{# The values of one variable in the sensitivity_cases seed. #}
{% macro cases(variable) -%}
    (select value as {{ variable }} from {{ ref('sensitivity_cases') }} where variable = '{{ variable }}')
{%- endmacro %}

{# A number from the printed_inputs seed, which only the reconciliation may use. #}
{% macro printed(name) -%}
    (select value from {{ ref('printed_inputs') }} where name = '{{ name }}')
{%- endmacro %}

{% macro size_order() %}list_position(['small', 'medium', 'large', 'all'], size_class){% endmacro %}
