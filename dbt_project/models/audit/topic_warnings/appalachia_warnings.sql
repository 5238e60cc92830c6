select
    'sawmills' as topic,
    count(*) || ' mill(s) are in a state with no grid factor, and use the default. '
    || 'Give grid_kg_co2_per_kwh in the survey.' as message
from {{ ref('mill_energy') }}
where uses_default_grid
having count(*) > 0

union all
select
    'sawmills',
    count(*) || ' mill(s) give electricity in dollars, in a state with no price, and are '
    || 'left out of the energy results. Give usd_per_kwh in the survey.'
from {{ ref('stg_sawmill_survey') }}
where lacks_price
having count(*) > 0

union all
select
    'sawmills',
    count(*) || ' mill(s) give electricity but no weeks_per_year, and are left out of the '
    || 'results per volume of lumber. Give weeks_per_year in the survey.'
from {{ ref('mill_energy') }}
where data_basis = 'records' and electricity_kwh_per_month is not null and weeks_per_year is null
having count(*) > 0

union all
select
    'sawmills',
    'Your sawmill_summary changes the size classes, but not the all-mill mean in the findings. '
    || 'Set survey_mean_tc_per_tcm for that, or add the survey''s records.'
from {{ source('raw', 'files') }}
where source = 'sawmill_summary' and citation is null
having count(*) > 0

union all
select
    'forest',
    'The stock, growth, mortality and fire in forest_inventory feed marts.wv_inventory_tests '
    || 'alone. To use their means in the balance, set the parameters that start with forest_.'
from {{ ref('int_wv_inventory_series') }}
where coalesce(stock, growth, mortality, fire) is not null
having count(*) > 0
