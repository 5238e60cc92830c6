select scenario, name, value::double as value, citation from {{ all_topics('{}_scenarios') }}
union all
select scenario, name, value, 'Your settings file' as citation
from {{ source('raw', 'overrides') }}
where scenario <> 'baseline'
