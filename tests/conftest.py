import os
from pathlib import Path

import pytest

from forest_emissions.orchestration.prefect_api import prefect_api


@pytest.fixture(scope="session")
def reference():
    """Agency files and others' results, which may not be kept in this repository."""
    folder = os.environ.get("FOREST_EMISSIONS_REFERENCE")
    if not folder:
        pytest.skip("FOREST_EMISSIONS_REFERENCE is not set")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def real_files(reference):
    return reference / "real"


@pytest.fixture(scope="session")
def prefect_url(tmp_path_factory):
    with prefect_api(tmp_path_factory.mktemp("prefect") / "log") as url:
        yield url
