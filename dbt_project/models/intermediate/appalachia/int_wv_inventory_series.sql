select
    year,
    {% for name in ['stock', 'growth', 'mortality', 'fire'] %}
    max({{ name }}_tc_per_ha) as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
from {{ current_rows('forest_inventory') }}
group by year
order by year
