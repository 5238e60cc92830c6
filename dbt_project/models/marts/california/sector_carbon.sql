select state, year, pool, flux_co2e_t, sector
from {{ ref('int_sector_carbon') }}
where parameter_set = 'baseline'
order by state, year, sector, pool
