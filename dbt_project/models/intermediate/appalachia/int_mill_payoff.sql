with crossings as (
    select
        parameter_set,
        product,
        emission_case,
        data_basis,
        emission_origin,
        horizon_years,
        emission_tc_per_tcm,
        stock_tc_per_tcm,
        max(age_years) filter (net_stock_tc_per_tcm >= 0) as payoff_year,
        max(age_years) filter (landfill_tc_per_tcm < emission_tc_per_tcm) as last_year_short,
        max(landfill_tc_per_tcm) filter (landfill_tc_per_tcm < emission_tc_per_tcm) as short_tc,
        min(landfill_tc_per_tcm) filter (landfill_tc_per_tcm >= emission_tc_per_tcm) as enough_tc
    from {{ ref('int_mill_payoff_curves') }}
    group by all
)

select
    parameter_set,
    product,
    emission_case,
    emission_tc_per_tcm,
    stock_tc_per_tcm,
    {{ percent() }} * emission_tc_per_tcm / stock_tc_per_tcm as emission_share_of_stock_pct,
    payoff_year,
    case
        when payoff_year is null then 'never_covered'
        when payoff_year = horizon_years then 'beyond_horizon'
        else 'within_horizon'
    end as payoff_status,
    horizon_years - coalesce(payoff_year, 0) as years_lost,
    if(
        last_year_short is null,
        0,
        last_year_short + (emission_tc_per_tcm - short_tc) / (enough_tc - short_tc)
    ) as landfill_covers_after_years,
    data_basis,
    emission_origin
from crossings
