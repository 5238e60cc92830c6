with emission_years as (
    select
        horizons.range::integer as horizon_years,
        years.range::integer as year,
        -- The treatment is at time 0, and later emissions in the middle of their year.
        horizon_years - greatest(year - 0.5e0, 0) as years_in_air
    from range(1, 101) as horizons
    inner join range(0, 101) as years on horizons.range >= years.range
),

potentials as (
    select
        emission_years.horizon_years,
        emission_years.year,
        gases.gas,
        sum(gases.forcing_w_per_m2_per_kg * gases.share * coalesce(
            gases.lifetime_years * (1 - exp(-emission_years.years_in_air / gases.lifetime_years)),
            emission_years.years_in_air
        )) as agwp
    from emission_years
    cross join {{ ref('gas_responses') }} as gases
    group by all
),

relative as (
    select
        *,
        agwp / any_value(agwp) filter (gas = 'co2' and year = 0) over (partition by horizon_years) as weight
    from potentials
)

select
    horizon_years,
    year,
    any_value(agwp) filter (gas = 'co2') as co2_agwp_w_yr_per_m2_per_kg,
    any_value(weight) filter (gas = 'co2') as co2_weight,
    any_value(weight) filter (gas = 'ch4') as ch4_weight,
    any_value(weight) filter (gas = 'n2o') as n2o_weight
from relative
group by all
