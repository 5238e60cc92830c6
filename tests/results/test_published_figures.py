import csv
import re

import pytest
from product import REPOSITORY

MATCHES = """select status, count(*), count(*) filter (matches) from audit.published_figures
    where study = '{}' group by status order by status"""


def test_the_california_report_is_reproduced(bundled):
    assert bundled.rows(MATCHES.format("Tittmann 2016")) == [
        ("erratum", 1, 1),
        ("needs_records", 4, 0),
        ("not_reproducible", 2, 0),
        ("reproducible", 94, 94),
    ]


def test_the_appalachian_thesis_is_reproduced(bundled):
    assert bundled.rows(MATCHES.format("Saud 2011")) == [
        ("calibrated", 32, 32),
        ("erratum", 32, 32),
        ("not_reproducible", 48, 0),
        ("reproducible", 182, 182),
    ]


def test_every_difference_has_its_reason(bundled):
    assert not bundled.rows(
        """select figure_id from audit.published_figures
        where note is null and (status <> 'reproducible' or abs(baseline - printed) > tolerance)"""
    )


@pytest.mark.parametrize("region", ["california", "appalachia"])
def test_against_the_reference_list(reference, real, region):
    with (reference / f"expected/published_{region}.csv").open(encoding="utf-8") as file:
        expected = list(csv.DictReader(file))
    rows = real.rows("select figure_id, status, printed, recomputed from audit.published_figures")
    ours = {figure_id: rest for figure_id, *rest in rows}
    for figure in expected:
        status, printed, recomputed = ours[figure["id"]]
        assert (status, printed) == (figure["status"], float(figure["printed"]))
        if status != "not_reproducible":
            target = float(figure["recomputed" if status == "erratum" else "printed"])
            assert recomputed == pytest.approx(target, abs=float(figure["tolerance"])), figure["id"]


def test_the_docs_count_the_matches_by_evidence(bundled):
    page = (REPOSITORY / "docs/differences.md").read_text("utf-8")
    counts = re.findall(r"^\| `(\w+)` \| [^|]+ \| (\d+) \| (\d+) \|$", page, re.M)
    assert set(counts) >= set(
        bundled.rows(
            """select evidence, (count(*) filter (study = 'Tittmann 2016'))::text,
            (count(*) filter (study = 'Saud 2011'))::text
            from audit.published_figures where matches group by evidence"""
        )
    )
