import pytest
import slash_files


@pytest.fixture(scope="session")
def varied(build_once):
    return build_once("slash", "--draws", 50, prepare=slash_files.write)
