with used as (
    select * from {{ ref('int_mill_residues') }}
    where parameter_set = 'baseline' and origin <> 'sample'
    qualify rank() over (partition by size_class, material order by {{ origin_rank('origin') }}) = 1
),

amounts as (
    select
        size_class,
        material,
        data_basis,
        origin,
        sum(carbon_tc_per_tcm) as tc_per_tcm,
        bool_or(fate <> 'not_reported') as gives_fates
    from used
    group by all
),

printed_shares as (
    select size_class, material, printed.fate, printed.carbon_tc_per_tcm / thesis.carbon_tc_per_tcm as share
    from {{ ref('residue_fates') }} as printed
    inner join {{ ref('int_mill_residues') }} as thesis using (size_class, material)
    where thesis.parameter_set = 'published' and thesis.origin = 'thesis'
),

-- The thesis's text gives only some bars of its figure.
thesis_shares as (
    select * from printed_shares
    union all
    select size_class, material, 'not_reported', 1 - coalesce(sum(printed_shares.share), 0)
    from amounts
    left join printed_shares using (size_class, material)
    group by size_class, material
),

fates as (
    select size_class, material, used.fate, used.carbon_tc_per_tcm, used.origin
    from used
    inner join amounts using (size_class, material)
    where amounts.gives_fates

    union all
    select size_class, material, thesis_shares.fate, thesis_shares.share * amounts.tc_per_tcm, 'thesis'
    from thesis_shares
    inner join amounts using (size_class, material)
    where not amounts.gives_fates
)

select
    size_class,
    material,
    fates.fate,
    fates.carbon_tc_per_tcm,
    {{ percent() }} * fates.carbon_tc_per_tcm / nullif(amounts.tc_per_tcm, 0) as share_of_material_pct,
    amounts.data_basis,
    {{ input_origins({'residues': 'amounts.origin', 'fate': 'fates.origin'}) }} as input_origins
from fates
inner join amounts using (size_class, material)
order by {{ size_order() }}, material, fates.fate
