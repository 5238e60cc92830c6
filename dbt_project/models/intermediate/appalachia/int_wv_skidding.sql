with skidders as (
    select parameter_set, system, machine, sum(carbon_tc_per_tcm) as reference_tc_per_tcm
    from {{ ref('int_wv_machine_carbon') }}
    where {{ is_reconciled() }} and is_base_haul and function = 'skidding'
    group by all
),

lines as (
    select *, (far_tc_per_tcm - near_tc_per_tcm) / (far_m - near_m) as slope
    from {{ ref('skid_lines') }}
)

-- The printed line lies far below the skidders' own fuel use, so it gives only the shape.
select
    parameter_set,
    system,
    machine,
    skid_m,
    reference_tc_per_tcm * (near_tc_per_tcm + slope * (skid_m - near_m))
    / (near_tc_per_tcm + slope * (skid_reference_m - near_m)) as carbon_tc_per_tcm
from skidders
inner join lines using (machine)
inner join {{ ref('int_parameter_sets') }} using (parameter_set)
cross join {{ cases('skid_m') }}
