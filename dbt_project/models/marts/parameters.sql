select
    name,
    value,
    unit,
    if(is_overridden, 'Set by the user. Default: ' || citation, citation) as citation,
    is_overridden,
    default_value,
    minimum,
    maximum,
    distribution,
    sd,
    standing,
    description
from {{ ref('int_parameters') }}
order by name
