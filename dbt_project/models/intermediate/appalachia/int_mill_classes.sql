with classes as (
    select * from {{ ref('int_mill_survey_classes') }}
    union all by name
    select * from {{ ref('int_mill_summary_classes') }}
),

judged as (
    select *, data_basis = 'records' and mills_with_intensity > 0 as is_measured
    from classes
)

select
    * exclude (paired_mj, paired_tc, paired_m3, is_measured),
    paired_mj / paired_m3 as ratio_of_means_mj_per_m3,
    paired_tc / paired_m3 * {{ m3_per_tcm() }} as ratio_of_means_tc_per_tcm,
    electricity_tc_per_month * {{ months_per_year() }} as electricity_tc_per_year,
    -- Real records where they give an intensity, and otherwise the summary.
    if(
        bool_or(is_measured) over (partition by parameter_set, size_class),
        is_measured,
        data_basis = 'published'
    ) as is_used
from judged
