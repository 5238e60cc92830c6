{# Stops the build before any model runs. Scratch is gone once it ends, and a view would also name
   the draft's catalog, which the published file does not have. #}
{% macro refuse_what_cannot_be_published() %}
    {% set faults = [] %}
    {% set users_tables = tables_that_a_refresh_keeps() if target.name == 'draft' else [] %}
    {% for node in graph.nodes.values() if node.resource_type in ['model', 'snapshot'] %}
        {% set kind = node.config.materialized %}
        {% set label = node.original_file_path ~ ' (' ~ kind ~ ')' %}
        {% set name = node.schema ~ '.' ~ node.alias %}
        {% if kind in ['incremental', 'snapshot'] %}
            {% if node.database == 'scratch' or node.schema in ['raw', 'marts', 'audit'] %}
                {% do faults.append(label ~ ' would be emptied by every refresh: make it a table.') %}
            {% endif %}
        {% elif kind != 'ephemeral' and node.database != 'scratch' %}
            {% if kind != 'table' %}
                {% do faults.append(label ~ ' could not be read once published: make it a table.') %}
            {% elif name in users_tables %}
                {% do faults.append(label ~ ' would replace your own ' ~ name ~ ': rename yours.') %}
            {% endif %}
        {% endif %}
    {% endfor %}
    {% if faults %}
        {% do exceptions.raise_compiler_error(faults | join(' ') ~ ' See docs/extending.md.') %}
    {% endif %}
{% endmacro %}

{# The refresh has dropped its own tables from the draft, so what is left is someone's work. #}
{% macro tables_that_a_refresh_keeps() %}
    {% set query %}
        select lower(table_schema || '.' || table_name) from information_schema.tables
        where table_catalog = current_database() and table_schema in ('marts', 'audit')
    {% endset %}
    {{ return(run_query(query).columns[0].values()) }}
{% endmacro %}
