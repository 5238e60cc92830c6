with computed as (
    {% for name in ['california', 'appalachia'] %}
    select parameter_set, figure_id, value, evidence from {{ ref('recomputed_' ~ name) }}
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

printed_figures as (
    select * from {{ ref('california_printed_figures') }}
    union all by name
    select * from {{ ref('appalachia_printed_figures') }}
),

readings as (
    select
        figure_id,
        any_value(value) filter (parameter_set = 'published') as recomputed,
        {{ in_baseline('value') }} as baseline,
        arg_max(evidence, parameter_set = 'published') as evidence
    from computed
    where isfinite(value)
    group by figure_id
)

select
    figure_id,
    printed,
    recomputed,
    baseline,
    status,
    case
        when status = 'not_reproducible' then null
        when status = 'needs_records' and recomputed is null then null
        -- The last term keeps a value on the very edge from failing by a rounding error.
        else coalesce(abs(recomputed - coalesce(corrected, printed)) <= tolerance * (1 + 1e-9), false)
    end as matches,
    note,
    study,
    place,
    quantity,
    unit,
    corrected,
    tolerance,
    evidence
from printed_figures
left join readings using (figure_id)
order by study desc, figure_id asc
