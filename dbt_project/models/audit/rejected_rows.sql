select source, file, row_number, column_name, value, reason
from {{ source('raw', 'bad_rows') }}
inner join {{ source('raw', 'files') }} using (file_order)
order by file_order, row_number
