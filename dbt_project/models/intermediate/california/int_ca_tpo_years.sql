with surveys as (
    select
        year,
        ledger_ownership as ownership,
        sum(roundwood_mmcf) as roundwood_mmcf,
        sum(logging_residue_mmcf) as logging_residue_mmcf
    from {{ ref('stg_tpo') }}
    group by all
),

survey_years as (
    select year, bool_or(ownership = 'unallocated') as is_total from surveys
    group by year
),

-- After the last survey, that survey stands on both sides, as far as the harvest series goes.
neighbours as (
    select
        years.year,
        earlier.year as year_before,
        coalesce(later.year, earlier.year) as year_after,
        earlier.is_total or coalesce(later.is_total, false) as has_total
    from {{ all_years() }} as years
    asof inner join survey_years as earlier on years.year >= earlier.year
    asof left join survey_years as later on years.year <= later.year
    where later.year is not null or years.year <= (select max(year) from {{ ref('int_ca_harvest') }})
),

weights as (
    select
        *,
        if(year_after > year_before, (year - year_before) / (year_after - year_before), 0) as later_weight
    from neighbours
)

select
    weights.year,
    -- Between a survey by owner and a total, only the total is known.
    if(weights.has_total, 'unallocated', surveys.ownership) as ownership,
    {% for name in ['roundwood_mmcf', 'logging_residue_mmcf'] %}
    sum(surveys.{{ name }} * if(surveys.year = year_before, 1 - later_weight, later_weight)) as {{ name }},
    {% endfor %}
    weights.year = year_before as is_surveyed,
    greatest(weights.year - year_after, 0) as years_carried
from weights
inner join surveys on surveys.year in (weights.year_before, weights.year_after)
group by all
