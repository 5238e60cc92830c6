with figures as (
    select
        reference_fate,
        any_value(net_co2e_timed100_t) filter (grid = 'none') as no_grid_net_t,
        any_value(net_co2e_timed100_t) filter (grid = 'average') as average_grid_net_t
    from {{ ref('slash_fate_comparisons') }}
    group by all
),

phrases as (
    select
        reference_fate,
        format('{:+.2f}', figures.no_grid_net_t) as no_grid,
        format('{:+.2f}', figures.average_grid_net_t) as average_grid,
        format('{:+.1f}', nets.net_pm25_kg) as pm25,
        case
            when nets.is_tie
                then format(
                    ' For warming that is a tie: {:.0f}% of draws never pay back.',
                    nets.never_pays_back_share * {{ percent() }}
                )
            when nets.net_co2e_timed100_t < 0 and figures.no_grid_net_t >= 0
                then ' The climate gain is all grid credit.'
            else ''
        end as verdict
    from {{ ref('slash_fate_comparisons') }} as nets
    inner join figures using (reference_fate)
    where nets.grid = 'non_baseload'
)

select
    texts.finding_id,
    texts.display_order,
    texts.unit,
    replace(replace(replace(replace(
        texts.statement,
        '{none}', phrases.no_grid),
        '{average}', phrases.average_grid),
        '{pm25}', phrases.pm25),
        '{verdict}', phrases.verdict
    ) as statement,
    texts.caveat,
    null::text as filled_inputs,
    false as has_own_interval,
    null::double as own_p05,
    null::double as own_p95
from {{ ref('slash_finding_texts') }} as texts
inner join phrases using (reference_fate)
