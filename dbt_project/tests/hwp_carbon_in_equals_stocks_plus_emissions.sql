with running as (
    select
        year,
        owner,
        in_use_tc + disposal_sites_tc as stock_tc,
        sum(input_tc) over so_far as taken_in_tc,
        sum(abs(input_tc)) over so_far as scale_tc,
        sum(emitted_with_energy_tc + emitted_without_energy_tc + share_rounding_tc) over so_far
            as gone_tc
    from {{ ref('hwp_pools') }}
    window so_far as (partition by owner order by year)
)

select * from running
where (abs(taken_in_tc - stock_tc - gone_tc) <= 1e-9 * scale_tc) is not true
