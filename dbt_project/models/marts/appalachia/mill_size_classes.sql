select * exclude (parameter_set)
from {{ ref('int_mill_classes') }}
where parameter_set = 'baseline'
order by data_basis, {{ size_order() }}
