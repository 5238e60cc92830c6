"""A user's small inventory and survey, against values worked out from the method."""

import pytest
from own_files import FORMULA, MARKUP
from pytest import approx

M3_PER_BOARD_FOOT = 0.002359737


def test_timber_carbon_takes_the_species_gravity(own):
    assert own.value("select timber_tc from marts.wv_timber_carbon where year = 2011") == approx(
        0.5 * 3e6 * 0.60
    )


def test_five_small_mills_replace_the_sample(own):
    def intensity(kwh, grid, board_feet):
        return approx(kwh * grid * 12 / 44 / (board_feet * M3_PER_BOARD_FOOT * 48 / 12))

    assert dict(own.rows("select mill_id, electricity_tc_per_tcm from marts.mill_energy")) == {
        MARKUP: intensity(10_000, 0.698, 20_000),
        FORMULA: intensity(721 / 0.0721, 0.517, 10_000),
        "Mühle": intensity(12_000, 0.62, 30_000),
        "D": None,
        "E": None,
    }
    mean = own.value("select avg(electricity_tc_per_tcm) from marts.mill_energy")
    assert own.finding("sawmill_electricity") == approx(mean)
    assert own.finding("sawmill_electricity", "data_basis") == "records"


@pytest.mark.parametrize("mart", ["anova", "tukey", "regression", "mixed_effects"])
def test_a_model_with_too_few_mills_says_why(own, mart):
    reasons = own.column(f"select no_estimate_reason from marts.mill_{mart}")
    assert reasons and all(reasons)


@pytest.mark.parametrize(
    "text", ["no grid factor", "no weeks_per_year", "projection do not use it"]
)
def test_warnings(own, text):
    assert any(text in message for message in own.column("select message from audit.warnings"))
