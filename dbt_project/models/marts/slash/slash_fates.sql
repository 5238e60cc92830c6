{% set with_interval = [
    'co2e_timed20_t', 'co2e_timed100_t', 'co2e_static20_t', 'co2e_static100_t', 'pm25_kg'
] %}

with intervals as (
    select
        {% for name in with_interval %}
        {{ draw_quantile(name, 0.05) }} as {{ name }}_p05,
        {{ draw_quantile(name, 0.95) }} as {{ name }}_p95,
        {% endfor %}
        fate
    from {{ ref('int_slash_fates') }}
    group by fate
)

select
    fate,
    {% for name in with_interval %}
    fates.{{ name }},
    intervals.{{ name }}_p05,
    intervals.{{ name }}_p95,
    {% endfor %}
    fates.pm25_year0_kg,
    fates.co2_kg,
    fates.ch4_kg,
    fates.n2o_kg,
    fates.nox_kg,
    fates.co_kg,
    fates.voc_kg,
    fates.black_carbon_kg,
    fates.black_carbon_co2e20_t,
    fates.black_carbon_co2e100_t,
    fates.diesel_l,
    fates.electricity_mwh,
    fates.heat_gj,
    fates.credit_t,
    fates.average_grid_credit_t,
    fates.burned_tc,
    fates.char_tc,
    fates.decayed_tc,
    fates.wildfire_tc,
    fates.duff_tc,
    fates.remaining_tc
from {{ ref('int_slash_fates') }} as fates
inner join intervals using (fate)
where fates.parameter_set = 'baseline'
order by {{ fate_order('fate') }}
