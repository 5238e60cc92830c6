select * exclude (parameter_set, programme, region_code)
from {{ ref('int_treatment_decay') }}
where parameter_set = 'baseline' and programme = 'calfire'
order by year
