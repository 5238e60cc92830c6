with swings as (
    select
        params.swung_parameter as name,
        year,
        any_value(value) filter (params.kind = 'low') as net_at_p05_t,
        any_value(value) filter (params.kind = 'high') as net_at_p95_t,
        abs(net_at_p95_t - net_at_p05_t) as swing_t
    from {{ ref('int_findings') }}
    inner join {{ ref('int_parameter_sets') }} as params using (parameter_set)
    where finding_id = 'net_balance' and params.kind in ('low', 'high')
    group by name, year
)

select row_number() over (order by swing_t desc, name asc) as influence_rank, swings.*
from swings
-- A smaller swing is rounding: the parameter does not bear on the net.
where swing_t > 1e-9 * abs(net_at_p05_t)
order by influence_rank
