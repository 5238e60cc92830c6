select scenario, name, overrides.value, parameters.value as baseline_value, unit, overrides.citation
from {{ ref('int_scenario_overrides') }} as overrides
inner join {{ ref('int_parameters') }} as parameters using (name)
where scenario <> 'published'
order by scenario, name
