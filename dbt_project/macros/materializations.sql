{# A refresh publishes the whole file in one step, so dbt's usual temporary table, rename and
   backup only cost time.

   A model tagged `every_core` reads millions of records, and gives the same rows in any order of
   work. DuckDB's threads are set for the whole database, so it gets them only when it runs alone. #}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set relation = this.incorporate(type='table') %}
    {% set old_relation = load_cached_relation(this) %}
    {% if old_relation %}{% do adapter.drop_relation(old_relation) %}{% endif %}
    {% if pre_hooks %}{{ run_hooks(pre_hooks) }}{% endif %}
    {% set has_every_core = 'every_core' in model.tags and target.threads == 1 %}
    {% if has_every_core %}{% do run_query('reset threads') %}{% endif %}
    {% call statement('main', language=model.language) -%}
        {% if model.language == 'sql' -%}
            create table {{ relation }} as (
                {{ compiled_code }}
            );
        {%- else -%}
            {{ py_write_table(false, relation, compiled_code, table_options='') }}
        {%- endif %}
    {%- endcall %}
    {% if has_every_core %}{% do run_query('set threads = 1') %}{% endif %}
    {% if config.persist_column_docs() %}
        {% call statement('comments') %}
            begin;
            comment on table {{ relation }} is '{{ model.description.replace("'", "''") }}';
            {% for name, column in model.columns.items() %}
            comment on column {{ relation }}."{{ name }}" is '{{ column.description.replace("'", "''") }}';
            {% endfor %}
            commit;
        {% endcall %}
    {% endif %}
    {% if post_hooks %}{{ run_hooks(post_hooks) }}{% endif %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{# Fails the build, before any model runs, for what a refresh could not keep its word on. #}
{% macro refuse_what_cannot_be_published() %}
    {% for node in graph.nodes.values() if node.resource_type in ['model', 'snapshot'] %}
        {% set kind = node.config.materialized %}
        {% set is_scratch = node.database == 'scratch' %}
        {% if kind in ['incremental', 'snapshot'] %}
            {% if is_scratch or node.schema in ['raw', 'marts', 'audit'] %}
                {% do exceptions.raise_compiler_error(
                    node.original_file_path ~ " is " ~ kind ~ ", but every refresh empties `"
                    ~ node.schema ~ "`. Make it a table, or give it a schema of your own, "
                    ~ "outside staging/ and intermediate/. See docs/extending.md.") %}
            {% endif %}
        {% elif kind not in ['table', 'ephemeral'] and not is_scratch %}
            {% do exceptions.raise_compiler_error(
                node.original_file_path ~ " is a " ~ kind ~ ", which could not be read once "
                ~ "published: it would name databases that exist only during the build. "
                ~ "Make it a table. See docs/extending.md.") %}
        {% endif %}
    {% endfor %}
{% endmacro %}
