select
    mill_id,
    state,
    lumber_bf_per_week,
    lumber_bf_per_week * {{ m3_per_board_foot() }} as lumber_m3_per_week,
    weeks_per_year / {{ months_per_year() }} as weeks_per_month,
    coalesce(
        electricity_kwh_per_month,
        electricity_usd_per_month / coalesce(usd_per_kwh, industrial_usd_per_kwh)
    ) as reported_kwh_per_month,
    electricity_usd_per_month is not null and reported_kwh_per_month is null as lacks_price,
    grid_kg_co2_per_kwh as own_kg_co2_per_kwh,
    subregion,
    hours_per_week,
    weeks_per_year,
    shifts_per_day,
    natural_gas_m3_per_month,
    chips_green_t_per_week,
    sawdust_green_t_per_week,
    chips_fate,
    sawdust_fate,
    export_share as exported_share,
    head_saw,
    lighting,
    air_compressor,
    upgraded_for_efficiency,
    uses_efficient_motors,
    motor_efficiency_band,
    total_motor_hp,
    if(is_synthetic, 'synthetic', 'records') as data_basis
from {{ current_rows('sawmill_survey') }}
inner join {{ source('raw', 'files') }} using (file_order)
left join {{ ref('state_grids') }} using (state)
order by mill_id
