"""2,000 draws of the production approach, from a fresh process. Usage: wood_products.py WORKBOOK"""

import sys
import tempfile
from pathlib import Path

from measuring import measure, median

REPEATS = 3
_READ_AND_DRAW = """
import sys
from pathlib import Path
import pandas as pd
from forest_emissions.ingest.sources.hwp_workbook import read_workbook
from forest_emissions.wood_products.results import stock_intervals

read_workbook(Path(sys.argv[1]), Path("cells.parquet"))
last = stock_intervals(pd.read_parquet("cells.parquet"), 2000, 1).iloc[-1]
print(f"{last.year:.0f}: {last.stock_tc_p05 / 1e6:.1f} to {last.stock_tc_p95 / 1e6:.1f} Tg C")
"""

if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    command = [sys.executable, "-c", _READ_AND_DRAW, str(Path(sys.argv[1]).resolve())]
    with tempfile.TemporaryDirectory() as scratch:
        run = median([measure(command, Path(scratch)) for _ in range(REPEATS)])
    print(f"Start-up, reading and 2,000 draws: {run}.", *run.seen_at_s)
