with mills as (
    select *, electricity_tc_per_tcm is not null and not is_implausible as is_ranked
    from {{ ref('int_mills') }}
    where parameter_set = 'baseline'
)

select
    mill_id,
    state,
    size_class,
    lumber_m3_per_week,
    lumber_m3_per_month,
    hours_per_week,
    weeks_per_year,
    electricity_kwh_per_month,
    electricity_mj_per_month,
    electricity_mj_per_month / lumber_m3_per_month as electricity_mj_per_m3,
    kg_co2_per_kwh,
    uses_default_grid,
    electricity_tc_per_month,
    electricity_tc_per_month * {{ months_per_year() }} as electricity_tc_per_year,
    electricity_tc_per_tcm,
    natural_gas_tc_per_month,
    energy_tc_per_month,
    energy_tc_per_tcm,
    chips_tc_per_tcm,
    sawdust_tc_per_tcm,
    head_saw,
    lighting,
    air_compressor,
    shifts_per_day,
    total_motor_hp,
    export_share,
    data_basis,
    electricity_over_median,
    is_implausible,
    if(
        is_ranked and count(*) over peers > 1,
        {{ percent() }} * percent_rank() over (peers order by electricity_tc_per_tcm),
        null
    ) as percentile_in_size_class
from mills
window peers as (partition by size_class, is_ranked)
order by mill_id
