{% for category in ['pile_burning', 'wildland_fire_use', 'wildfire'] %}
select
    parameter_set,
    '{{ category }}' as category,
    {{ category }}_flaming_share as flaming_share,
    {{ category }}_flaming_tc_per_pm25 * {{ category }}_flaming_bc_per_tc as flaming_ratio,
    {{ category }}_smouldering_tc_per_pm25
    * {{ category }}_smouldering_bc_per_tc as smouldering_ratio
from {{ ref('int_parameter_sets') }}
{{ 'union all' if not loop.last }}
{% endfor %}
