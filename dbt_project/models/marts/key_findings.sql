with estimates as (
    select
        finding_id,
        year,
        {{ in_baseline('findings.value') }} as value,
        {{ draw_quantile('findings.value', 0.05) }} as p05,
        {{ draw_quantile('findings.value', 0.95) }} as p95,
        data_basis
    from {{ ref('int_findings') }} as findings
    where parameter_set = 'baseline' or {{ is_draw() }}
    group by finding_id, year, data_basis

    union all
    (
        select 'hwp_production_stock', year, stock_tc, stock_tc_p05, stock_tc_p95, 'published'
        from {{ ref('hwp_intervals') }}
        order by year desc
        limit 1
    )
),

worded as (
    select
        *,
        if(abs(value) >= 1000, format('{:,.0f}', value), format('{:.4g}', value)) as value_text
    from estimates
    inner join {{ all_topics('int_{}_statements') }} using (finding_id)
)

select
    finding_id,
    year,
    value,
    if(has_own_interval, own_p05, p05) as p05,
    if(has_own_interval, own_p95, p95) as p95,
    unit,
    replace(replace(statement, '{value}', value_text), '{year}', concat(year)) as statement,
    caveat,
    data_basis,
    display_order
from worded
order by display_order
