with by_fate as (
    select
        parameter_set,
        data_basis,
        fate,
        carbon_tc_per_tcm,
        -- The unweighted mean of the classes that report the material.
        count(distinct size_class) over (partition by parameter_set, data_basis, material) as classes
    from {{ ref('int_mill_residues') }}
),

fates as (
    select parameter_set, data_basis, fate, sum(carbon_tc_per_tcm / classes) as tc_per_tcm
    from by_fate
    group by all
),

totals as (
    select parameter_set, data_basis, sum(tc_per_tcm) as residue_tc_per_tcm
    from fates
    group by all
),

bases as (
    select * from totals
    inner join {{ ref('int_parameter_sets') }} using (parameter_set)
)

select parameter_set, data_basis, 'lumber' as destination, {{ lumber_tc_per_tcm() }} as carbon_tc_per_tcm
from bases

union all
select
    parameter_set,
    data_basis,
    'unaccounted',
    {{ sawlog_tc_per_tcm() }} - {{ lumber_tc_per_tcm() }} - residue_tc_per_tcm
from bases

union all
select parameter_set, data_basis, fate, tc_per_tcm from fates
where data_basis <> 'published'

{% for fate in ['energy', 'industrial', 'farm'] %}
union all
select parameter_set, data_basis, '{{ fate }}', residue_to_{{ fate }}_tc_per_tcm from bases
where data_basis = 'published'
{% endfor %}
