select energy_source, use_per_lumber_m3, use_unit, kg_co2_per_unit, carbon_tc_per_tcm
from {{ ref('int_mill_reference_energy') }}
where parameter_set = 'baseline'
order by carbon_tc_per_tcm desc, energy_source asc
