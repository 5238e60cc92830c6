"""Every source's declaration, by the name of its folder."""

from forest_emissions.errors import UsageError, suggest
from forest_emissions.ingest import hwp_workbook
from forest_emissions.ingest.declaration import Source
from forest_emissions.ingest.sources import appalachia, california, treatments

SOURCES: dict[str, Source] = {
    source.name: source
    for source in (*california.ALL, *treatments.ALL, *appalachia.ALL, hwp_workbook.SOURCE)
}


def source_named(name: str) -> Source:
    if name not in SOURCES:
        known = suggest(name, SOURCES) or f" The sources are {', '.join(SOURCES)}."
        raise UsageError(f"There is no source called {name!r}.{known}")
    return SOURCES[name]
