select
    year,
    area,
    case left(eic, 7)
        when '670-666' then 'pile_burning'
        when '670-667' then 'wildland_fire_use'
        when '930-934' then 'wildfire'
    end as category,
    sum(pm2_5 order by eic) * {{ days_per_year() }} * {{ t_per_short_ton() }} as reported_pm25_t
from {{ current_rows('carb_criteria') }}
where category is not null
group by all
