"""The dbt-duckdb plugin that loads the raw files for a plain `dbt` in dbt_project/."""

import os
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin
from dbt_common.exceptions import DbtRuntimeError

from forest_emissions.commands.dbt import load_raw_files
from forest_emissions.errors import UserError
from forest_emissions.paths import BUNDLED_RAW, WorkFolder


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        """dbt calls this once, before it opens the database."""
        assert self.creds
        database = Path(self.creds.path).resolve()
        # In a clone the user's files are beside the bundled ones.
        raw = Path(os.environ.get("FOREST_EMISSIONS_RAW") or BUNDLED_RAW)
        try:
            load_raw_files(raw, WorkFolder(database), database)
        except UserError as error:
            raise DbtRuntimeError(str(error)) from None
