with replacements as (
    select earlier.file, earlier.file_order, replaced_by, count(*) as replaced_count
    from {{ ref('stg_replaced_rows') }}
    inner join {{ source('raw', 'files') }} as earlier using (file_order)
    group by all
),

winners as (
    select
        replaced_by as file_order,
        string_agg(format('{} row(s) of {}', replaced_count, file), '; ' order by replacements.file_order)
            as replaces
    from replacements
    group by replaced_by
),

losers as (
    select file_order, sum(replaced_count)::bigint as replaced_count
    from replacements
    group by file_order
)

select
    source,
    file,
    sha256,
    rows_read,
    rows_rejected,
    rows_loaded,
    rows_skipped,
    coalesce(replaced_count, 0) as rows_replaced,
    replaces,
    citation is not null as is_bundled,
    is_synthetic,
    citation,
    file_order
from {{ source('raw', 'files') }}
left join winners using (file_order)
left join losers using (file_order)
order by file_order
