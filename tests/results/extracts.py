"""Seeded, made-up statewide FACTS extracts, and slices of them that fall short in one way."""

from dataclasses import dataclass, replace

HEADER = (
    "ORG,FACTS_ID,SUBUNIT,ACTIVITY_CN,ACTIVITY,METHOD,NBR_UNITS_ACCOMPLISHED,UOM,DATE_COMPLETED"
)
FORESTS = [f"05{number:02}" for number in range(1, 19)]
MONTHS = list(range(1, 13))


@dataclass(frozen=True)
class Record:
    forest: str
    year: int
    month: int
    acres: float


def statewide(year, random):
    """So large that any slice by month or forest still has the acres of a whole year."""
    return [
        Record(forest, year, month, random.randint(1_100, 3_000))
        for forest in FORESTS
        for month in MONTHS
    ]


def in_months(records, months):
    return [record for record in records if record.month in months]


def in_forests(records, forests):
    return [record for record in records if record.forest in forests]


def with_total(records, acres):
    scale = acres / total_acres(records)
    return [replace(record, acres=round(record.acres * scale, 4)) for record in records]


def total_acres(records):
    return sum(record.acres for record in records)


def as_csv(records):
    lines = (
        f"{r.forest}01,U{number:09},000,CN{number},Precommercial Thin,Manual,{r.acres},ACRES,"
        f"{r.year}-{r.month:02}-15"
        for number, r in enumerate(records)
    )
    return "\n".join([HEADER, *lines, ""])
