select * exclude (parameter_set)
from {{ ref('int_mill_residues') }}
where parameter_set = 'baseline'
order by data_basis, {{ size_order() }}, material, fate
