with sets as (
    {{ reconciled_sets() }}
),

answers as (
    {% for material in ['chips', 'sawdust'] %}
    select
        parameter_set,
        data_basis,
        size_class,
        '{{ material }}' as material,
        coalesce({{ material }}_fate, 'not_reported') as fate,
        1 as weight,
        {{ material }}_tc_per_tcm as tc_per_tcm
    from {{ ref('int_mills') }}
    where parameter_set = 'baseline'
    union all
    select
        parameter_set,
        'published',
        size_class,
        '{{ material }}',
        'not_reported',
        mills,
        {{ residue_tc(material ~ '_green_t_per_tcm') }}
    from {{ current_rows('sawmill_summary') }}
    cross join sets
    {{ 'union all' if not loop.last }}
    {% endfor %}
)

-- Each fate's part of the class mean, so that the fates add up to it.
select
    parameter_set,
    data_basis,
    size_class,
    material,
    fate,
    sum(weight)::integer as mills,
    sum(weight * tc_per_tcm)
    / sum(sum(weight)) over (partition by parameter_set, data_basis, size_class, material)
        as carbon_tc_per_tcm
from answers
where tc_per_tcm is not null
group by parameter_set, data_basis, size_class, material, fate
