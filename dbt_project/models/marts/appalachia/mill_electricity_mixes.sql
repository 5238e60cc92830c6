-- The thesis's fossil-only shares leave out nuclear and renewable power.
select * exclude (parameter_set)
from {{ ref('int_mill_electricity_mixes') }}
where parameter_set = 'baseline' and mix_kind <> 'fossil_shares'
order by mix_kind desc, mix asc
