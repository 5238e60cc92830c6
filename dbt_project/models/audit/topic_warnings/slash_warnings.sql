select
    'slash' as topic,
    'In ' || string_agg(distinct parameter_set, ', ' order by parameter_set)
    || ', a tonne of slash emits more carbon as methane than it gives to the air, so its CO2 is negative. '
    || 'Lower smoke_scale or the methane factor that you set.' as message
from {{ ref('int_slash_totals') }}
where co2_kg < -1e-6 and {{ is_scenario() }}
having count(*) > 0
