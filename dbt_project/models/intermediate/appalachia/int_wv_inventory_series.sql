select
    year,
    max(stock_tc_per_ha) as stock,
    max(growth_tc_per_ha) as growth,
    max(mortality_tc_per_ha) as mortality,
    max(fire_tc_per_ha) as fire
from {{ current_rows('forest_inventory') }}
group by year
order by year
