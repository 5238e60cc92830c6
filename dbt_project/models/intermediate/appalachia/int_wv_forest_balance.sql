select
    parameter_set,
    counts_dead_trees,
    forest_harvest_mtc / timberland_million_ha as harvest_tc_per_ha,
    forest_growth_tc_per_ha - harvest_tc_per_ha - forest_fire_tc_per_ha
    - if(counts_dead_trees, forest_dead_tc_per_ha / dead_tree_decay_years, 0) as balance_tc_per_ha
from {{ ref('int_parameter_sets') }}
cross join (values (false), (true)) as readings (counts_dead_trees)
