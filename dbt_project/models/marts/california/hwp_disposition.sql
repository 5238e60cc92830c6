select
    year,
    ownership,
    in_use_tc,
    landfill_tc,
    cumulative_emitted_with_energy_tc,
    cumulative_emitted_without_energy_tc,
    cumulative_harvest_tc,
    is_run_down
from {{ ref('int_hwp_disposition') }}
where parameter_set = 'baseline'
order by year, ownership
