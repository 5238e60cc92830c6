select parameter_set, finding_id, year, value, data_basis
from {{ all_topics('int_{}_findings') }}
