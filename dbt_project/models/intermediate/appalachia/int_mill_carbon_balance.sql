with residues as (
    select
        *,
        count(distinct size_class) over (partition by parameter_set, data_basis, material) as classes
    from {{ ref('int_mill_residues') }}
),

-- The unweighted mean of the classes that report the material.
fates as (
    select parameter_set, data_basis, fate, sum(carbon_tc_per_tcm / classes) as tc_per_tcm
    from residues
    group by all
),

totals as (
    select parameter_set, data_basis, sum(tc_per_tcm) as residue_tc_per_tcm
    from fates
    group by all
),

printed_fates as (
    {% for fate in ['energy', 'industrial', 'farm'] %}
    select
        parameter_set,
        totals.data_basis,
        '{{ fate }}' as fate,
        params.residue_to_{{ fate }}_tc_per_tcm as tc_per_tcm
    from totals
    inner join {{ ref('int_parameter_sets') }} as params using (parameter_set)
    where totals.data_basis = 'published'
    {{ 'union all' if not loop.last }}
    {% endfor %}
)

select parameter_set, totals.data_basis, 'lumber' as destination, wood.lumber_tc_per_tcm as carbon_tc_per_tcm
from totals
inner join {{ ref('int_wood_carbon') }} as wood using (parameter_set)

union all
select
    parameter_set,
    totals.data_basis,
    'unaccounted',
    wood.sawlog_tc_per_tcm - wood.lumber_tc_per_tcm - totals.residue_tc_per_tcm
from totals
inner join {{ ref('int_wood_carbon') }} as wood using (parameter_set)

union all
select parameter_set, data_basis, fate, tc_per_tcm from fates
where data_basis <> 'published'

union all
select parameter_set, data_basis, fate, tc_per_tcm from printed_fates
