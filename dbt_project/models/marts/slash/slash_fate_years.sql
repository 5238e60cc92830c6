select
    fate,
    horizon_years as years_since_treatment,
    {% for species in slash_species().split() %}
    {{ species }}_kg - lag({{ species }}_kg, 1, 0) over by_year as {{ species }}_kg,
    {% endfor %}
    co2e_gwp100_t - lag(co2e_gwp100_t, 1, 0) over by_year as co2e_gwp100_t,
    {% for species in slash_species().split() %}
    totals.{{ species }}_kg as cumulative_{{ species }}_kg,
    {% endfor %}
    totals.co2e_gwp100_t as cumulative_co2e_gwp100_t,
    co2e_timed_t,
    remaining_tc
from {{ ref('int_slash_totals') }} as totals
where parameter_set = 'baseline'
window by_year as (partition by fate order by horizon_years)
order by {{ fate_order('fate') }}, horizon_years
