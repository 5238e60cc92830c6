select parameter_set, figure_id, value, evidence from {{ ref('recomputed_ca_smoke') }}
union all
select parameter_set, figure_id, value, evidence from {{ ref('recomputed_ca_harvest') }}
union all
select parameter_set, figure_id, value, evidence from {{ ref('recomputed_ca_residue') }}
