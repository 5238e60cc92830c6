select system, machine, skid_m, carbon_tc_per_tcm
from {{ ref('int_wv_skidding') }}
where parameter_set = 'baseline'
order by system, skid_m
