with counts as (
    select
        (
            select coalesce(sum(rows_loaded - rows_replaced), 0) from {{ ref('source_files') }}
            where source = 'facts_fuels'
        ) as records_loaded,
        (select count(*) from {{ ref('facts_treatments') }}) as records_classified,
        (select coalesce(sum(records), 0) from {{ ref('facts_funnel') }}) as records_in_funnel
)

select * from counts
where
    records_classified is distinct from records_loaded
    or records_in_funnel is distinct from records_loaded
