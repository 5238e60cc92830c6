with surveys as (
    select
        year,
        ledger_ownership as ownership,
        sum(roundwood_mmcf) as roundwood_mmcf,
        sum(logging_residue_mmcf) as logging_residue_mmcf
    from {{ ref('stg_tpo') }}
    group by all
),

ownerships as (
    select distinct ownership from surveys
),

-- An ownership that a survey leaves out cut nothing that year.
grid as (
    select
        year,
        ownership,
        count(roundwood_mmcf) over (partition by year) > 0 as is_surveyed,
        if(is_surveyed, coalesce(roundwood_mmcf, 0), null) as known_roundwood_mmcf,
        if(is_surveyed, coalesce(logging_residue_mmcf, 0), null) as known_residue_mmcf
    from {{ all_years() }}
    cross join ownerships
    left join surveys using (year, ownership)
)

select
    year,
    ownership,
    {{ interpolated('known_roundwood_mmcf', partition='ownership') }} as roundwood_mmcf,
    {{ interpolated('known_residue_mmcf', partition='ownership') }} as logging_residue_mmcf,
    is_surveyed
from grid
qualify roundwood_mmcf is not null
