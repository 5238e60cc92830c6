select * exclude (parameter_set, programme)
from {{ ref('int_treatment_decay') }}
where parameter_set = 'baseline' and programme = 'facts'
order by region_code, year
