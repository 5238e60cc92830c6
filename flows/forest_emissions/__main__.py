import sys

from forest_emissions.cli import main

sys.exit(main())
