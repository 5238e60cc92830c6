with ages as (
    select product, unnest(range(max(age_years) + 1))::integer as age_years
    from {{ ref('product_fractions') }}
    group by product
)

select
    product,
    age_years,
    {% for name in ['in_use_fraction', 'landfill_fraction', 'energy_fraction'] %}
    {{ interpolated('known.' ~ name, 'age_years', 'product') }} as {{ name }},
    {% endfor %}
    max(age_years) over (partition by product) as horizon_years
from ages
left join {{ ref('product_fractions') }} as known using (product, age_years)
