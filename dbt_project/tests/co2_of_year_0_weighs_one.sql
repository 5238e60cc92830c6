-- Later CO2 has less time to warm. The projects' diesel is added on the strength of the first rule.
select * from {{ ref('int_slash_warming_weights') }}
where if(year = 0, co2_weight = 1, co2_weight > 0 and co2_weight < 1) is not true
