select mix, mix_kind, kg_co2_per_kwh, carbon_tc_per_tcm, own_mills_tc_per_tcm
from {{ ref('int_mill_electricity_mixes') }}
where parameter_set = 'baseline'
order by mix_kind desc, mix asc
