with record_years as (
    select
        programme,
        region_code,
        year,
        acres_left_to_decay,
        acres_burned_later,
        ends_before_december or (programme = 'facts' and year < params.facts_first_full_year) as is_partial,
        data_basis
    from {{ ref('int_treatment_footprints') }}
    inner join {{ ref('int_parameter_sets') }} as params on params.kind = 'baseline'
),

candidates as (
    select * from record_years
    union all by name
    select
        'facts' as programme,
        region_code,
        year,
        acres_left_to_decay,
        acres_burned_later,
        false as is_partial,
        'published' as data_basis
    from {{ current_rows('facts_summary') }}
)

-- A full year of records beats the summary, which beats a partial year.
select
    *,
    max(acres_left_to_decay + acres_burned_later) filter (data_basis = 'published')
        over (partition by programme, region_code, year) as summary_acres
from candidates
qualify
    row_number() over (
        partition by programme, region_code, year
        order by is_partial, data_basis <> 'records'
    ) = 1
