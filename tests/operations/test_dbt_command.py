import json
import re

from forest_emissions.report.page import SECTIONS


def test_the_unit_tests_pass_and_the_lineage_site_shows_the_report(empty):
    output = empty.run("dbt", "build", "--no-use-colors").stdout
    assert re.search(r"\b\d\d unit tests", output) and "ERROR=0 SKIP=0" in output
    empty.run("dbt", "docs", "generate")
    target = empty.work.sandbox / "target"
    assert (target / "index.html").exists()
    exposures = json.loads((target / "manifest.json").read_text(encoding="utf-8"))["exposures"]
    models = exposures["exposure.forest_emissions.report"]["depends_on"]["nodes"]
    drawn = {figure.mart for section in SECTIONS for figure in section.figures}
    assert drawn <= {model.rpartition(".")[2] for model in models}
    assert not empty.warehouse.exists()
