select
    params.parameter_set,
    readings.counts_dead_trees,
    params.forest_harvest_mtc / params.timberland_million_ha as harvest_tc_per_ha,
    if(readings.counts_dead_trees, params.forest_dead_tc_per_ha / params.dead_tree_decay_years, 0)
        as decay_tc_per_ha,
    params.forest_growth_tc_per_ha - harvest_tc_per_ha - params.forest_fire_tc_per_ha - decay_tc_per_ha
        as balance_tc_per_ha
from {{ ref('int_parameter_sets') }} as params
cross join (values (false), (true)) as readings (counts_dead_trees)
