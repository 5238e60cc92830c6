{{ config(materialized='view') }}

select
    parameter_set,
    smoke.year,
    -- A rare draw gives slash no smoke at all, and then no tonnes can be inferred from smoke.
    coalesce(smoke.pm25_t * {{ kg_per_t() }} / nullif(per_tonne.pm25_kg, 0), 0) as slash_t,
    slash_t * per_tonne.co2_kg / {{ kg_per_t() }} as co2_t,
    slash_t * per_tonne.ch4_kg / {{ kg_per_t() }} as ch4_t,
    smoke.black_carbon_t,
    smoke.is_interpolated,
    smoke.is_projected
from {{ ref('int_ca_smoke') }} as smoke
inner join {{ ref('int_slash_year0') }} as per_tonne using (parameter_set)
where smoke.area = 'statewide' and smoke.category = 'broadcast_burning' and per_tonne.fate = 'broadcast_burn'
