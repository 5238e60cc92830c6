{{ config(pre_hook='reset threads') }}

with fuels as (
    select * from {{ ref('stg_facts_fuels') }}
),

timber as (
    select * from {{ ref('stg_facts_timber') }}
),

rules as (
    select * from {{ ref('treatment_rules') }}
    where programme = 'facts'
),

-- A million records have a few thousand wordings, so the patterns run on those.
wordings as (
    select
        activity,
        method_text,
        arg_min(outcome, rule_order) as text_reason,
        coalesce(bool_or(outcome = 'burns_slash'), false) as has_burn_wording
    from (select distinct activity, coalesce(method, '') as method_text from fuels) as texts
    left join rules on regexp_matches(if(field = 'method', method_text, activity), pattern, 'i')
    group by all
),

classified as (
    select
        fuels.*,
        has_burn_wording,
        case
            -- An id is unique only in its district, so use that where both sides give one.
            when
                concat(district, '/', facts_id) in (
                    select district || '/' || facts_id from timber
                    where district is not null
                )
                or concat(region_code, '/', facts_id, if(district is null, '/any', '')) in (
                    select region_code || '/' || facts_id from timber
                    where district is null
                    union all
                    select region_code || '/' || facts_id || '/any' from timber
                    where region_code in (
                            select region_code from fuels
                            where district is null
                        )
                )
                then 'timber_sale'
            when date_completed is null or coalesce(units_accomplished, 0) = 0 then 'not_completed'
            when coalesce(unit_of_measure, '') not in ('acres', 'acre', 'ac') then 'not_acres'
            else text_reason
        end as exclusion_reason
    from fuels
    inner join wordings
        on fuels.activity = wordings.activity and coalesce(fuels.method, '') = wordings.method_text
)

select
    classified.* exclude (has_burn_wording),
    -- Decimals add up exactly, in whatever order the threads finish.
    if(unit_of_measure in ('acres', 'acre', 'ac'), units_accomplished, null)::decimal(18, 6) as acres,
    coalesce(exclusion_reason = 'burning' and has_burn_wording, false) as burns_slash,
    is_synthetic
from classified
inner join {{ source('raw', 'files') }} using (file_order)
