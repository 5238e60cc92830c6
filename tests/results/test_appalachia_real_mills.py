"""141 real sawmills, from the US Department of Energy's industrial assessments."""

import duckdb
import pytest
from product import printed
from pytest import approx
from statsmodels.formula.api import ols


@pytest.fixture(scope="module")
def recent(reference, build_once):
    return build_once("recent", "--raw", reference / "recent")


@pytest.fixture(scope="module")
def mills(recent):
    with duckdb.connect(recent.warehouse, read_only=True) as connection:
        return connection.sql("from marts.mill_energy where not is_implausible").df()


def test_seven_are_flagged_and_the_rest_give_the_finding(recent, mills):
    assert recent.row(
        "select count(*), count(*) filter (is_implausible) from marts.mill_energy"
    ) == (141, 7)
    assert recent.finding("sawmill_electricity") == printed("13.45")
    statement = recent.finding("sawmill_electricity", "statement")
    assert "134 sawmills" in statement and "Appalachia" not in statement
    assert all(state in statement for state in mills["state"])


@pytest.mark.parametrize(
    "mart, estimate",
    [
        ("mill_anova", "f_statistic"),
        ("mill_tukey", "difference"),
        ("mill_regression", "estimate"),
        ("mill_mixed_effects", "estimate_tc_per_tcm"),
        ("posteriors", "p025_tc_per_tcm"),
    ],
)
def test_every_model_gives_an_estimate_or_its_reason(recent, mart, estimate):
    assert recent.value(
        f"select bool_and(({estimate} is null) <> (no_estimate_reason is null)) from marts.{mart}"
    )


def test_the_anova_agrees_with_statsmodels(recent, mills):
    rows = recent.rows("select measure, f_statistic, p_value from marts.mill_anova")
    assert len(rows) == 3
    for measure, *ours in rows:
        fit = ols(f"{measure} ~ C(size_class)", mills).fit()
        assert ours == approx([fit.fvalue, fit.f_pvalue])


def test_the_regression_agrees_with_statsmodels(recent, mills):
    fit = ols(
        "electricity_tc_per_year ~ I(lumber_m3_per_week * weeks_per_year)"
        " + I(hours_per_week * weeks_per_year)",
        mills,
    ).fit()
    assert recent.column("select estimate from marts.mill_regression") == approx(list(fit.params))
    assert recent.column("select standard_error from marts.mill_regression") == approx(
        list(fit.bse)
    )
