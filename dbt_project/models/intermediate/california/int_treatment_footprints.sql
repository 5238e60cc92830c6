{{ config(pre_hook='reset threads') }}

with treatments as not materialized (
    select * from {{ ref('int_treatments') }}
),

-- Thinning, piling and chipping one acre leave one acre's slash.
unit_years as (
    select
        programme,
        region_code,
        is_synthetic,
        district,
        unit_id,
        subunit,
        year(date_completed)::integer as year,
        max(acres) as footprint_acres,
        min(date_completed) as first_treated
    from treatments
    where role = 'leaves_slash'
    group by all
),

burns as (
    select * from treatments
    where role = 'burns_slash'
),

burned_units as (
    select
        programme,
        region_code,
        year,
        least(footprint_acres, sum(acres)) as burned_acres
    from unit_years
    inner join burns using (programme, region_code, district, unit_id, subunit)
    where date_completed >= first_treated
    group by programme, region_code, district, unit_id, subunit, year, footprint_acres
),

burned_years as (
    select programme, region_code, year, sum(burned_acres) as burned_acres
    from burned_units
    group by all
),

treated_years as (
    select programme, region_code, is_synthetic, year, sum(footprint_acres) as treated_acres
    from unit_years
    group by all
),

coverage as (
    select programme, region_code, max(date_completed) as last_completed
    from treatments
    group by all
)

select
    programme,
    region_code,
    year,
    (treated_acres - coalesce(burned_acres, 0))::double as acres_left_to_decay,
    coalesce(burned_acres, 0)::double as acres_burned_later,
    last_completed < make_date(year, {{ months_per_year() }}, 1) as ends_before_december,
    if(is_synthetic, 'synthetic', 'records') as data_basis
from treated_years
left join burned_years using (programme, region_code, year)
inner join coverage using (programme, region_code)
order by programme, region_code, year
