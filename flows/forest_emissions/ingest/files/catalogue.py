"""What `sources.yml` says about each source."""

from typing import Any

from forest_emissions.paths import BUNDLED_RAW
from forest_emissions.yaml_files import read_yaml

CATALOGUE_NAME = "sources.yml"


def bundled_catalogue() -> dict[str, dict[str, Any]]:
    return read_yaml(BUNDLED_RAW / CATALOGUE_NAME)
