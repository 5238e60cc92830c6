{% set masses = ['co2e_gwp100_t', 'co2_kg', 'ch4_kg', 'pm25_kg'] %}

-- Summed first, so that a century is spread once for each year of treatment and not for each row.
with cohorts as (
    select
        year as treatment_year,
        fate,
        reference_fate,
        sum(dry_t) as dry_t,
        sum(credit_t) as credit_t,
        sum(co2e_static100_t) as co2e_gwp100_t,
        sum(co2_kg) as co2_kg,
        sum(ch4_kg) as ch4_kg,
        sum(pm25_kg) as pm25_kg
    from {{ ref('slash_projects') }}
    group by all
),

spread as (
    select
        cohorts.treatment_year + own.years_since_treatment as year,
        cohorts.fate,
        cohorts.fate = 'bioenergy' as is_hauled,
        own.years_since_treatment = 0 as is_treated,
        if(is_treated, cohorts.dry_t, 0) as dry_t,
        if(is_treated, cohorts.credit_t, 0) as credit_t,
        {% for mass in masses %}
        -- A plant emits everything in year 0, at each row's own haul.
        if(is_hauled, if(is_treated, cohorts.{{ mass }}, 0), cohorts.dry_t * own.{{ mass }}) as {{ mass }},
        {% endfor %}
        cohorts.dry_t * reference.co2e_gwp100_t as reference_co2e_t,
        cohorts.dry_t * reference.pm25_kg as reference_pm25_kg
    from cohorts
    inner join {{ ref('slash_fate_years') }} as own on cohorts.fate = own.fate
    inner join {{ ref('slash_fate_years') }} as reference
        on cohorts.reference_fate = reference.fate
            and own.years_since_treatment = reference.years_since_treatment
)

select
    year,
    fate,
    sum(dry_t) as dry_t,
    {% for mass in masses %}
    sum({{ mass }}) as {{ mass }},
    {% endfor %}
    sum(credit_t) as credit_t,
    sum(co2e_gwp100_t - credit_t - reference_co2e_t) as net_co2e_gwp100_t,
    sum(pm25_kg - reference_pm25_kg) as net_pm25_kg
from spread
group by year, fate
order by year, {{ fate_order('fate') }}
