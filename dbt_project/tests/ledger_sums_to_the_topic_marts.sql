with topics as (
    select
        year,
        'pile_burning' as category,
        co2e_gwp20_t
    from {{ ref('ca_pile_burning') }}
    union all
    select year, 'logging_residue_decay', co2e_gwp20_t from {{ ref('ca_logging_residue') }}
    union all
    select year, 'wood_substitution', -avoided_co2e_t from {{ ref('ca_substitution') }}
    union all
    select year, 'noncommercial_residue_decay', co2e_gwp20_t
    from {{ ref('int_treatment_decay') }}
    where parameter_set = 'baseline' and is_in_ledger
),

topic_totals as (
    select year, category, sum(co2e_gwp20_t) as topic_t from topics
    group by all
),

ledger_totals as (
    select year, category, sum(co2e_gwp20_t) as ledger_t from {{ ref('fct_emissions') }}
    where state = 'CA' and is_management and category <> 'broadcast_burning'
    group by all
)

select * from topic_totals
full join ledger_totals using (year, category)
where (abs(topic_t - ledger_t) <= 1e-9 * abs(topic_t)) is not true
