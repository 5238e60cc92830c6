with swings as (
    select
        split_part(parameter_set, ':', 2) as name,
        year,
        any_value(value) filter (starts_with(parameter_set, 'low:')) as net_at_p05_t,
        any_value(value) filter (starts_with(parameter_set, 'high:')) as net_at_p95_t,
        abs(net_at_p95_t - net_at_p05_t) as swing_t
    from {{ ref('int_findings') }}
    where finding_id = 'net_balance' and regexp_matches(parameter_set, '^(low|high):')
    group by name, year
)

select row_number() over (order by swing_t desc, name asc) as influence_rank, swings.*
from swings
-- A smaller swing is rounding: the parameter does not bear on the net.
where swing_t > 1e-9 * abs(net_at_p05_t)
order by influence_rank
