with sets as (
    {{ reconciled_sets() }}
),

mixes as (
    {% for mix in ['base', 'rfcw', 'rfce', 'nyup'] %}
    select
        parameter_set,
        '{{ mix }}' as mix,
        'whole_grid' as mix_kind,
        coalesce({{ subregion_kg_co2_per_kwh("'" ~ mix ~ "'") }}, grid_kg_co2_per_kwh) as kg_co2_per_kwh
    from sets
    union all
    select parameter_set, '{{ mix }}', 'fossil_shares', weighted_avg(kg_co2_per_kwh, {{ mix }}_pct)
    from {{ ref('electricity_fuels') }}
    cross join sets
    group by parameter_set
    union all
    {% endfor %}
    select parameter_set, fuel, 'single_fuel', kg_co2_per_kwh
    from {{ ref('electricity_fuels') }}
    cross join sets
),

electricity as (
    select parameter_set, sum(use_per_lumber_m3) / {{ mj_per_kwh() }} * {{ m3_per_tcm() }} as kwh_per_tcm
    from {{ ref('int_mill_reference_energy') }}
    where use_unit = 'MJ'
    group by parameter_set
)

select mixes.*, {{ electricity_tc('kwh_per_tcm', 'kg_co2_per_kwh') }} as carbon_tc_per_tcm
from mixes
inner join electricity using (parameter_set)
