select
    year,
    owner,
    ownership,
    harvest_mmbf,
    harvest_mmbf / board_feet_per_cubic_foot as harvest_mmcf,
    harvest_mmcf * {{ t_per_mmcf() }} as roundwood_t,
    series,
    is_incomplete
from {{ ref('int_ca_harvest') }}
inner join {{ ref('int_parameter_sets') }} on parameter_set = 'baseline'
order by year, owner
