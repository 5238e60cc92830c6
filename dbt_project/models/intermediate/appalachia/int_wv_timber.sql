with wood as (
    select
        parameter_set,
        year,
        coalesce(species, 'all') as species,
        coalesce(forest_type, 'mixed_hardwood') as forest_type,
        specific_gravity is not null as is_named_species,
        harvest_m3,
        coalesce(specific_gravity * wood_carbon_fraction, mixed_hardwood_tc_per_tcm / {{ m3_per_tcm() }})
            as tc_per_m3,
        coalesce(
            specific_gravity * (1 + moisture_pct / {{ percent() }}), {{ green_density_t_per_m3() }}
        ) as green_t_per_m3,
        harvest_m3 * residue_recoverable_share * tops_and_branches_share
        / (1 - tops_and_branches_share) as residue_m3
    from {{ current_rows('forest_inventory') }}
    left join {{ ref('tree_species') }} using (species)
    cross join {{ ref('int_parameter_sets') }}
    where {{ is_reconciled() }}
)

select
    wood.* exclude (tc_per_m3, green_t_per_m3),
    harvest_m3 * tc_per_m3 as timber_tc,
    residue_m3 * green_t_per_m3 as residue_green_t,
    residue_m3 * tc_per_m3 as residue_tc
from wood
