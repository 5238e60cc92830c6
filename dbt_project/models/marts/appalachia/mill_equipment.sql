with answers as (
    {% for question in [
        'head_saw', 'lighting', 'air_compressor', 'upgraded_for_efficiency',
        'uses_efficient_motors', 'motor_efficiency_band'
    ] %}
    select
        data_basis,
        '{{ question }}' as question,
        case {{ question }}::varchar
            when 'true' then 'yes' when 'false' then 'no' else {{ question }}::varchar
        end
            as answer,
        size_class,
        1 as weight
    from {{ ref('int_mills') }}
    where parameter_set = 'baseline' and {{ question }} is not null
    union all
    {% endfor %}
    select 'published', question, answer, size_class, mills from {{ ref('equipment_counts') }}
),

counts as (
    select
        data_basis,
        question,
        answer,
        if(grouping(answers.size_class) = 1, 'all', answers.size_class) as size_class,
        sum(weight)::integer as mills
    from answers
    group by data_basis, question, answer, rollup (answers.size_class)
),

-- The thesis does not split every answer by class, and then a class's share is unknown.
shares as (
    select
        *,
        if(
            size_class = 'all' or not bool_or(size_class is null) over same_question,
            sum(mills) over (partition by data_basis, question, size_class),
            null
        )::integer as answers_in_class,
        (sum(mills) filter (size_class = 'all') over same_question)::integer as answers_in_all
    from counts
    window same_question as (partition by data_basis, question)
)

select
    data_basis,
    question,
    answer,
    size_class,
    mills,
    answers_in_class,
    answers_in_all,
    {{ percent() }} * mills / answers_in_class as share_of_class_pct,
    {{ percent() }} * mills / answers_in_all as share_of_all_pct
from shares
where size_class is not null
order by data_basis, question, answer, {{ size_order() }}
