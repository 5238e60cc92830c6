{# A refresh starts without our tables and publishes the whole file in one step, so dbt's usual
   temporary table, rename and backup only cost time. #}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set relation = this.incorporate(type='table') %}
    {% do drop_relation_if_exists(load_cached_relation(this)) %}
    {{ run_hooks(pre_hooks) }}
    {% call statement('main', language=model.language) -%}
        {% if model.language == 'sql' -%}
            create table {{ relation }} as (
                {{ compiled_code }}
            );
        {%- else -%}
            {{ py_write_table(false, relation, compiled_code, table_options='') }}
        {%- endif %}
    {%- endcall %}
    {% if config.persist_column_docs() %}
        {% call statement('comments') %}
            comment on table {{ relation }} is {{ duckdb_escape_comment(model.description) }};
            {% for name, column in model.columns.items() %}
            comment on column {{ relation }}."{{ name }}" is {{ duckdb_escape_comment(column.description) }};
            {% endfor %}
        {% endcall %}
    {% endif %}
    {{ run_hooks(post_hooks) }}
    {{ adapter.commit() }}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}
