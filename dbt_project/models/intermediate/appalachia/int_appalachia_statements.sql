select
    finding_id,
    display_order,
    unit,
    statement,
    caveat,
    null::text as filled_inputs,
    false as has_own_interval,
    null::double as own_p05,
    null::double as own_p95
from {{ ref('appalachia_finding_texts') }}
