select
    subject,
    series,
    haul_km,
    data_basis,
    observations,
    sample_mean_tc_per_tcm,
    sample_sd_tc_per_tcm,
    prior_mean_tc_per_tcm,
    prior_sd_tc_per_tcm,
    mean_tc_per_tcm,
    sd_tc_per_tcm,
    p025_tc_per_tcm,
    p50_tc_per_tcm,
    p975_tc_per_tcm,
    no_estimate_reason
from {{ ref('int_posteriors') }}
where parameter_set = 'baseline'
order by subject, series, haul_km
