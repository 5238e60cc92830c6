"""Each statistical model recovers what simulated mills were drawn from."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats

from forest_emissions.stats import regression
from forest_emissions.stats.mixed_effects import mixed_effects
from forest_emissions.stats.posteriors import posterior_draws, posteriors
from forest_emissions.stats.size_tests import SIZE_CLASSES, anova, tukey_pairs
from forest_emissions.stats.t_tests import one_sample_tests

CLASS_MEANS = {"small": 9, "medium": 17, "large": 12}
SAW_EFFECTS = {"band": -3, "circular": 0, "both": 3}


def simulated_mills(count):
    random = np.random.default_rng(1)
    mills = pd.DataFrame(
        {
            "mill_id": [f"m{number}" for number in range(count)],
            "size_class": random.choice(SIZE_CLASSES, count),
            "head_saw": random.choice(list(SAW_EFFECTS), count),
            "lighting": random.choice(["fluorescent", "incandescent"], count),
            "air_compressor": None,
            "lumber_m3_per_week": random.uniform(20, 600, count),
            "weeks_per_year": 50.0,
            "data_basis": "synthetic",
        }
    )
    means = mills["size_class"].map(CLASS_MEANS)
    hours = 25 + means + random.normal(0, 2, count)
    yearly_tc = 20 + 0.01 * 50 * mills["lumber_m3_per_week"] + 0.03 * 50 * hours
    return mills.assign(
        hours_per_week=hours,
        electricity_tc_per_year=yearly_tc + random.normal(0, 3, count),
        electricity_tc_per_tcm=means
        + mills["head_saw"].map(SAW_EFFECTS)
        + random.normal(0, 1, count),
    )


@pytest.fixture(scope="module")
def mills():
    return simulated_mills(900)


def test_anova_finds_the_measure_that_differs_by_class(mills):
    p_values = anova(mills).set_index("measure")["p_value"]
    assert p_values["hours_per_week"] < 1e-6
    assert p_values["lumber_m3_per_week"] > 0.05


def test_tukey_recovers_the_differences_and_agrees_with_scipy(mills):
    pairs = tukey_pairs(mills).query("measure == 'hours_per_week'")
    assert list(pairs["difference"]) == approx([8, 3, -5], abs=0.5)
    groups = [mills.loc[mills["size_class"] == name, "hours_per_week"] for name in SIZE_CLASSES]
    low = stats.tukey_hsd(*groups).confidence_interval().low
    assert list(pairs["ci95_low"]) == approx([low[1, 0], low[2, 0], low[2, 1]])


def test_the_regression_recovers_its_coefficients(mills):
    fit = regression.coefficients(mills)
    assert list(fit["estimate"]) == approx([20, 0.01, 0.03], rel=0.1)
    assert regression.residuals(mills)["residual_tc_per_year"].std() == approx(3, rel=0.1)


def test_the_mixed_model_recovers_its_effects(mills):
    rows = mixed_effects(mills).query("equipment == 'head_saw'")
    estimates = {(r.effect, r.term): r.estimate_tc_per_tcm for r in rows.itertuples()}
    assert estimates == approx(
        {("fixed", name): mean for name, mean in CLASS_MEANS.items()}
        | {("random", name): effect for name, effect in SAW_EFFECTS.items()}
        | {("random_sd", "all"): 3, ("residual_sd", "all"): 1},
        abs=0.2,
    )


def test_the_mixed_model_flags_equipment_that_makes_no_difference(mills):
    twins = pd.concat([mills.assign(lighting=kind) for kind in ("fluorescent", "incandescent")])
    rows = mixed_effects(twins.reset_index()).query("equipment == 'lighting'")
    assert "singular" in rows.set_index("effect").loc["random_sd", "no_estimate_reason"]


@pytest.mark.parametrize("count", range(1, 9))
def test_every_row_of_a_tiny_survey_has_an_estimate_or_a_reason(count):
    mills = simulated_mills(count)
    for model, estimate in (
        (anova, "f_statistic"),
        (tukey_pairs, "difference"),
        (regression.coefficients, "estimate"),
        (mixed_effects, "estimate_tc_per_tcm"),
    ):
        rows = model(mills)
        assert list(rows[estimate].isna()) == list(rows["no_estimate_reason"].notna())


@pytest.mark.parametrize("prior_sd, mean, sd", [(None, 12, 1), (1, 16, 0.5**0.5)])
def test_the_posterior_weighs_prior_and_sample_by_precision(prior_sd, mean, sd):
    keys = {"subject": "mills", "series": "all", "haul_km": None, "data_basis": "synthetic"}
    sample = {"observations": 16, "sample_mean": 12, "sample_sd": 4}
    fitted = posteriors(pd.DataFrame([keys | sample | {"prior_mean": 20, "prior_sd": prior_sd}]))
    assert list(fitted.loc[0, ["mean_tc_per_tcm", "sd_tc_per_tcm"]]) == approx([mean, sd])
    draws = posterior_draws(fitted, seed=1)["carbon_tc_per_tcm"]
    assert [draws.mean(), draws.std()] == approx([mean, sd], abs=0.1)


def test_the_t_test_recovers_the_mean_over_its_error():
    growth = np.random.default_rng(1).normal(1.09, 0.19, 2_500)
    [row] = one_sample_tests(pd.DataFrame({"growth": growth})).itertuples()
    assert row.t_statistic == approx(1.09 / (0.19 / 50), rel=0.05)


def test_a_small_skewed_sample_gives_no_negative_emission():
    keys = {"subject": "mills", "series": "all", "haul_km": None, "data_basis": "records"}
    sample = {"observations": 4, "sample_mean": 0, "sample_sd": 2}
    fitted = posteriors(pd.DataFrame([keys | sample | {"prior_mean": None, "prior_sd": None}]))
    half_normal = stats.halfnorm()
    [row] = fitted.itertuples()
    assert (row.mean_tc_per_tcm, row.p025_tc_per_tcm) == approx(
        (half_normal.mean(), half_normal.ppf(0.025))
    )
    assert (row.sample_p05_tc_per_tcm, row.sample_p95_tc_per_tcm) == approx((0, 2.353), abs=5e-4)
    draws = posterior_draws(fitted, seed=1)["carbon_tc_per_tcm"]
    assert draws.min() >= 0 and draws.mean() == approx(half_normal.mean(), abs=0.06)
