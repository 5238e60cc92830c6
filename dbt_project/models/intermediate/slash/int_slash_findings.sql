select
    nets.parameter_set,
    texts.finding_id,
    null::integer as year,
    nets.net_co2e_timed100_t as value,
    'published' as data_basis
from {{ ref('int_slash_comparisons') }} as nets
inner join {{ ref('slash_finding_texts') }} as texts using (reference_fate)
where nets.grid = 'non_baseload'
