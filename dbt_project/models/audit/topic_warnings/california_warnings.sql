with real_funnel as (
    select * from {{ ref('facts_funnel') }}
    where data_basis = 'records'
),

tpo_years as (
    select
        year,
        sum(roundwood_mmcf) as roundwood_mmcf,
        sum(logging_residue_mmcf) as residue_mmcf,
        count(distinct ledger_ownership) as ownerships,
        ownerships < max(ownerships) over () as lacks_an_ownership
    from {{ ref('stg_tpo') }}
    group by year
),

harvest_years as (
    select year, lag(year) over (order by year) as year_before
    from (select distinct year from {{ ref('int_ca_harvest') }})
),

messages as (
    select 'files' as topic, message from {{ source('raw', 'file_warnings') }}

    union all
    select distinct
        'facts',
        'Region ' || region_code || ' has fuel records and no timber records, so timber sales '
        || 'are not excluded. Add facts_timber files, unless the sales were already removed.'
    from real_funnel
    anti join {{ ref('stg_facts_timber') }} using (region_code)

    union all
    select
        'facts',
        'No record of Region ' || region_code || ' is selected. See marts.facts_funnel for why.'
    from real_funnel
    where outcome = 'selected' and records = 0

    union all
    select
        'facts',
        'Region ' || region_code || ', ' || string_agg(year, ', ' order by year)
        || ': the records give under half the acres of the summary that they replace. '
        || 'The file is probably a partial extract.'
    from {{ ref('int_treatment_years') }}
    where data_basis = 'records' and 2 * (acres_left_to_decay + acres_burned_later) < summary_acres
    group by region_code

    union all
    select
        'facts',
        'Region ' || region_code || ' has fuel records from several files, and some have no '
        || 'activity id. Any treatment that is in two files counts twice: keep one of them.'
    from {{ ref('int_facts_treatments') }}
    group by region_code
    having min(file_order) < max(file_order) and count(activity_id) < count(*)

    union all
    select
        'calfire',
        'No CAL FIRE record is a completed treatment in acres that leaves slash. '
        || 'Check the status, activity and unit columns against marts.facts_rules.'
    from {{ source('raw', 'calfire_treatments') }}
    having count(*) > 0 and not exists (select 1 from {{ ref('calfire_residues') }})

    union all
    select
        'tpo',
        'TPO ' || year || ' lacks '
        || concat_ws(
            ' and ',
            if(roundwood_mmcf = 0, 'roundwood', null),
            if(residue_mmcf = 0, 'logging residue', null),
            if(lacks_an_ownership, 'an ownership', null)
        )
        || ', which is taken as zero. A file replaces its whole year, so it must hold all of it.'
    from tpo_years
    where roundwood_mmcf = 0 or residue_mmcf = 0 or lacks_an_ownership

    union all
    select
        'tpo',
        'TPO ' || year || ' is under half the harvest by owner. Check its unit and its counties.'
    from {{ ref('ca_harvest_comparison') }}
    where 2 * tpo_roundwood_mmcf < owner_series_mmcf

    union all
    select 'tpo', 'tpo/' || file || ' has no California rows, so no model uses it.'
    from {{ source('raw', 'files') }}
    where source = 'tpo'
        and file_order not in (
            select file_order from {{ source('raw', 'tpo') }}
            where state = 'CA'
        )

    union all
    select
        'carb',
        'CARB ' || year || ' has no statewide pile burning row, so its figures do not feed the '
        || 'ledger''s pile burning. Other areas are in marts.ca_smoke_by_area.'
    from {{ current_rows('carb_criteria') }}
    group by year
    having not bool_or(area = 'statewide' and starts_with(eic, '670-666'))

    union all
    select
        'carb',
        'carb_criteria/' || later.file || ' replaces ' || year || ' (' || area || ') but has no '
        || string_agg(distinct left(eic, 7), ' or ' order by left(eic, 7))
        || ' rows, so those fire emissions are gone from that year.'
    from {{ source('raw', 'carb_criteria') }} as earlier
    inner join {{ ref('stg_replaced_rows') }} using (file_order, row_number)
    inner join {{ source('raw', 'files') }} as later on replaced_by = later.file_order
    where left(eic, 7) in ('670-666', '670-667', '930-934')
        and (year, area, left(eic, 7)) not in (
            select (year, area, left(eic, 7)) from {{ current_rows('carb_criteria') }}
        )
    group by later.file, year, area

    union all
    select
        'harvest',
        'The harvest series skips from ' || year_before || ' to ' || year
        || '. Product storage counts no harvest in between.'
    from harvest_years
    where year > year_before + 1
)

select * from messages
