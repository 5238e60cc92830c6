with figures as (
    {% for name in ['wv_fuel', 'wv_forest', 'mill_energy', 'mill_wood'] %}
    select parameter_set, figure_id, value, evidence from {{ ref('recomputed_' ~ name) }}
    union all
    {% endfor %}
    select parameter_set, figure_id, value, 'restated_formula' from {{ ref('recomputed_t_tests') }}
    union all
    select parameter_set, figure_id, value, 'input_arithmetic' from {{ ref('recomputed_f_tests') }}
)

select parameter_set, figure_id, value, evidence
from figures
where {{ is_reconciled() }}
