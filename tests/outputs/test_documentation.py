"""The dictionary is whole, and the docs are true of today's warehouse."""

import re
import subprocess
import sys

import pytest
from product import REPOSITORY

from forest_emissions.formatting import amount

PAGES = [REPOSITORY / "README.md", *sorted(REPOSITORY.glob("docs/*.md"))]
QUESTIONS = re.findall(
    r"## (.+?)\n.*?```sql\n(.+?)```", (REPOSITORY / "docs/questions.md").read_text("utf-8"), re.S
)


def test_every_published_column_has_a_comment_and_every_measure_a_unit(own):
    published = "from duckdb_columns() where schema_name in ('marts', 'audit')"
    assert not own.rows(f"select table_name, column_name {published} and ifnull(comment, '') = ''")
    assert own.value(f"select count(*) {published}") == own.value(
        "select count(*) from marts.data_dictionary"
    )
    assert not own.rows("from marts.data_dictionary where data_type = 'DOUBLE' and unit is null")


def test_the_marts_have_the_same_columns_whatever_the_inputs(own, bundled):
    assert own.rows("from marts.data_dictionary") == bundled.rows("from marts.data_dictionary")


def test_the_marts_page_is_current(bundled, tmp_path):
    script = REPOSITORY / "scripts/make_docs.py"
    subprocess.run([sys.executable, script, bundled.warehouse, tmp_path], check=True)
    current, committed = (
        (folder / "marts.md").read_text("utf-8") for folder in (tmp_path, REPOSITORY / "docs")
    )
    assert committed == current, "Run `make docs`."


@pytest.mark.parametrize("question, query", QUESTIONS, ids=[title for title, _ in QUESTIONS])
def test_each_question_has_an_answer(bundled, question, query):
    assert bundled.rows(query)


def test_the_readme_quotes_the_current_findings(bundled):
    readme = PAGES[0].read_text("utf-8")
    findings = bundled.rows(
        "select value, p05, p95 from marts.key_findings where display_order <= 5"
    )
    for value, low, high in findings:
        assert f"{value / 1e6:.2f} | {low / 1e6:.2f} to {high / 1e6:.2f}" in readme
    assert amount(bundled.finding("sawmill_electricity")) in readme


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_table_names_lead_somewhere(bundled, page):
    text = page.read_text("utf-8")
    links = re.findall(r"\]\((?!http|#)([^)#]+)", text)
    assert [link for link in links if not (page.parent / link).exists()] == []
    tables = bundled.column("select table_schema || '.' || table_name from marts.data_dictionary")
    assert set(re.findall(r"\b(?:marts|audit)\.(?!md\b)[a-z_]+", text)) <= set(tables)
