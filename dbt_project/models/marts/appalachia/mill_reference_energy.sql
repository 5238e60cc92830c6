select * exclude (parameter_set)
from {{ ref('int_mill_reference_energy') }}
where parameter_set = 'baseline'
order by carbon_tc_per_tcm desc, energy_source asc
