import pytest
from reading import SURVEY, read, refusal


def survey(column, answers):
    rows = "".join(f'M{n},WV,5000,"{answer}"\n' for n, answer in enumerate(answers))
    return f"mill_id,state,lumber_bf_per_week,{column}\n{rows}"


@pytest.mark.parametrize(
    "column, answers, values",
    [
        ("uses_efficient_motors", ["Yes", "y", "TRUE", "1", "1.0", "x"], [True] * 6),
        ("uses_efficient_motors", ["No.", " n", "false", "0"], [False] * 4),
        ("uses_efficient_motors", ["", "N/A", "-"], [None] * 3),
        ("electricity_usd_per_month", ["$1,200", "$ 303.50", ""], [1200, 303.5, None]),
        ("export_share", ["0.25", "25%", "25 %"], [0.25] * 3),
        ("motor_efficiency_band", ["80–90%", "91 to 94"], ["80-90", "91-94"]),
        ("motor_efficiency_band", ["Over 94", ">94%", "94+"], ["over_94"] * 3),
        ("head_saw", ["Band saw", "CIRCULAR", "both "], ["band", "circular", "both"]),
    ],
)
def test_the_usual_spellings(column, answers, values):
    assert read("sawmill_survey", survey(column, answers)).column(column) == values


@pytest.mark.parametrize(
    "column, answer, cause",
    [
        ("uses_efficient_motors", "some", "Use one of: yes, no"),
        ("electricity_kwh_per_month", "$300", "is in dollars"),
        ("electricity_kwh_per_month", "300-400", "is not a number"),
        ("export_share", "25", "range of 0 to 1"),
        ("hours_per_week", "50%", "is a percentage"),
        ("motor_efficiency_band", "<94", "Use one of"),
    ],
)
def test_an_unclear_answer_is_refused(column, answer, cause):
    message = refusal("sawmill_survey", survey(column, [answer]))
    assert f"column {column}: '{answer}'" in message and cause in message


@pytest.mark.parametrize("state", ["wv", "West Virginia", "W. Va."])
def test_a_state_by_code_or_name(state):
    assert read("sawmill_survey", SURVEY.replace("WV", state)).column("state") == ["WV", "PA"]


def test_a_mill_given_twice_is_refused():
    assert "repeats an earlier row" in refusal("sawmill_survey", SURVEY.replace("B,", "a,"))


def test_a_misspelt_column_gets_a_warning():
    result = read("sawmill_survey", SURVEY.replace("hours_per_week", "hrs_per_week"))
    assert "columns not read: hrs_per_week" in result.warnings
