select
    params.parameter_set,
    {% for name in ['mixed_hardwood', 'oak_hickory', 'ash_cottonwood', 'maple_beech_birch'] %}
    params.{{ name }}_tc_per_tcm,
    {% endfor %}
    params.log_carbon_kg_per_m3 as log_tc_per_tcm,
    -- These two are for each 1,000 m3 of dry planed lumber.
    log_tc_per_tcm * params.green_lumber_m3 / params.dry_lumber_m3 as lumber_tc_per_tcm,
    log_tc_per_tcm * params.log_m3_per_lumber_m3 as sawlog_tc_per_tcm
from {{ ref('int_parameter_sets') }} as params
