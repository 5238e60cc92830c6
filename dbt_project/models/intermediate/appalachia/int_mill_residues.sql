with answers as (
    {% for material in ['chips', 'sawdust'] %}
    select
        parameter_set,
        mills.data_basis,
        mills.size_class,
        '{{ material }}' as material,
        coalesce(mills.{{ material }}_fate, 'not_reported') as fate,
        1 as weight,
        mills.{{ material }}_tc_per_tcm as tc_per_tcm
    from {{ ref('int_mills') }} as mills
    inner join {{ ref('int_parameter_sets') }} as params using (parameter_set)
    where {{ without_draws() }}
    union all
    select
        params.parameter_set,
        'published',
        summary.size_class,
        '{{ material }}',
        'not_reported',
        summary.mills,
        {{ residue_tc('summary.' ~ material ~ '_green_t_per_tcm') }}
    from {{ current_rows('sawmill_summary') }} as summary
    cross join {{ ref('int_parameter_sets') }} as params
    where {{ without_draws() }}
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
