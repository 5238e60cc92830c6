{{ config(materialized='view') }}

-- FACTS and CAL FIRE records in one shape. A null role is a completed record that is not used.
with calfire_rules as (
    select
        any_value(pattern) filter (outcome = 'leaves_slash') as leaves_slash_pattern,
        any_value(pattern) filter (outcome = 'burns_slash') as burns_slash_pattern
    from {{ ref('treatment_rules') }}
    where programme = 'calfire'
)

select
    'facts' as programme,
    region_code,
    is_synthetic,
    coalesce(district, '') as district,
    facts_id as unit_id,
    coalesce(subunit, '') as subunit,
    date_completed,
    acres,
    case when exclusion_reason is null then 'leaves_slash' when burns_slash then 'burns_slash' end
        as role
from {{ ref('int_facts_treatments') }}
where date_completed is not null and units_accomplished > 0

union all

select
    'calfire' as programme,
    'CA' as region_code,
    false as is_synthetic,
    '' as district,
    upper(treat_id) as unit_id,
    '' as subunit,
    end_date as date_completed,
    quantity::decimal(18, 6) as acres,
    case
        when jurisdiction in ('fed', 'federal') then null
        when coalesce(unit_of_measure, '') not in ('acres', 'acre', 'ac') then null
        when regexp_matches(activity, leaves_slash_pattern) then 'leaves_slash'
        when regexp_matches(activity, burns_slash_pattern) then 'burns_slash'
    end as role
from {{ source('raw', 'calfire_treatments') }}
cross join calfire_rules
where status in ('complete', 'completed') and end_date is not null and quantity > 0
