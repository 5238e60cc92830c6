import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from reading import read, refusal

PFIRS = (
    "Burn Date,Burn Unit,Agency,Acres Burned,Latitude,Longitude,Fuel Type,Total Tons,Burn Type\n"
)
SUMMARY = "year,burn_kind,burns,acres,fuel_short_tons,filled_short_tons\n"
CARBON = "State,Carbon Pools,Net Flux Unit,2020,2021\nOregon,Litter,MMT C,-0.5,0.25\n"
PROJECTS = "project_id,year,fate,dry_tonnes,acres,haul_km,moisture_wet_basis,reference_fate\n"


def burn(acres="10", latitude="38.8", tons="166"):
    return f"2017-01-02,Unit 1,Cal Fire,{acres},{latitude},-122.7,Slash,{tons},Machine Pile\n"


def test_unknown_tons_and_places_lose_no_burn():
    rows = [burn(tons=tons) for tons in ("N/A", "UNK", "", "0", "-999", "998001")]
    result = read("pfirs", PFIRS.replace(" ", "_") + "".join(rows) + burn(latitude="UNK"))
    assert result.column("total_tons") == [None, None, None, 0, -999, 998_001, 166]
    assert result.column("latitude") == [38.8] * 6 + [None]
    assert not result.warnings


def test_a_coordinate_takes_either_mark_and_one_that_is_not_read_gets_a_warning():
    rows = [burn(acres="2.5", latitude=text) for text in ('"38,801"', "38.801°", "38° 48' N")]
    result = read("pfirs", PFIRS + "".join(rows))
    assert result.column("latitude") == [38.801, 38.801, None]
    assert "not in decimal degrees, first row 4" in result.warnings


@pytest.mark.parametrize("uptake", ["(0.5)", "0.5-"])
def test_uptake_written_as_in_accounts(uptake):
    assert read("forest_carbon", CARBON.replace("-0.5", uptake)).column("flux") == [-0.5, 0.25]


def test_a_year_columns_header_may_have_rs_prefix():
    result = read("forest_carbon", CARBON.replace(",20", ",X20"))
    assert [list(row.values()) for row in result.rows] == [
        ["OR", "litter", "mmt_c", 2020, -0.5],
        ["OR", "litter", "mmt_c", 2021, 0.25],
    ]


def test_a_national_row_is_skipped_and_an_unread_column_is_named():
    result = read("forest_carbon", CARBON.replace("2021", "2021 (est.)") + "US,Litter,MMT C,1,2\n")
    assert (result.column("year"), result.skipped_text_rows) == ([2020], [3])
    assert "columns not read: 2021 (est.)" in result.warnings


@settings(derandomize=True, database=None, deadline=None, max_examples=10)
@given(
    st.dictionaries(
        st.tuples(st.sampled_from(["CA", "WV"]), st.integers(1990, 1993)),
        st.integers(-9_999, 9_999).map(lambda hundredths: hundredths / 100),
        min_size=1,
    )
)
def test_every_filled_cell_under_a_year_is_one_row(fluxes):
    years = sorted({year for _, year in fluxes}, reverse=True)
    rows = [["state", "pool", "unit", *years]]
    for state in ("CA", "WV"):
        rows.append([state, "Litter", "MMT C", *(fluxes.get((state, y), "") for y in years)])
    result = read("forest_carbon", "\n".join(",".join(map(str, row)) for row in rows))
    assert sorted(((r["state"], r["year"]), r["flux"]) for r in result.rows) == sorted(
        fluxes.items()
    )


def test_a_project_as_people_type_it():
    rows = "7.0,2025,Pile burning,,100,,,\n7,2025,Bioenergy,50,,120,30%,left scattered\n"
    assert [list(row.values()) for row in read("slash_projects", PROJECTS + rows).rows] == [
        ["7", 2025, "pile_burn", None, 100, None, None, None],
        ["7", 2025, "bioenergy", 50, None, 120, 0.3, "left_scattered"],
    ]


def test_a_bioenergy_share_as_a_percentage():
    assert read("bioenergy_share", "year,share\n2012,8.2%\n").column("bioenergy_share") == [0.082]


@pytest.mark.parametrize(
    "source, text, cause",
    [
        ("pfirs", PFIRS + burn(acres=""), "row 2, column Acres Burned: '' is blank"),
        ("pfirs", PFIRS + burn(tons="lots"), "row 2, column Total Tons: 'lots' is not a number"),
        ("pfirs_summary", SUMMARY + "2020,pile,3,10,50,60\n", "is more than fuel_short_tons"),
        ("pfirs_summary", SUMMARY + "2020,pile,3,10,50,0\n" * 2, "repeats an earlier row"),
        ("forest_carbon", CARBON + "OR,litter,mmt_c,1,2\n", "repeats an earlier row"),
        ("forest_carbon", CARBON.replace("2021", "2020"), "column 2020 twice"),
        ("forest_carbon", CARBON.replace("0.25", "250000"), "row 2, column 2021"),
        ("forest_carbon", CARBON.replace("-0.5,0.25", ","), "no value under any year"),
        ("bioenergy_share", "year,share\n2012,8.2\n", "probably a percentage"),
        ("slash_projects", PROJECTS + "A,2025,compost,5,,,,\n", "Use one of: left_scattered"),
        ("slash_projects", PROJECTS + "A,2025,bioenergy,5,5,,,\n", "Keep one of the two"),
        ("slash_projects", PROJECTS + "A,2025,bioenergy,,,,,\n", "Give dry_tonnes or acres"),
        ("slash_projects", PROJECTS + "A,2025,bioenergy,5,,-1,,\n", "column haul_km: '-1'"),
        ("slash_projects", PROJECTS + "A,2025,bioenergy,5,,,30,\n", "such as 0.3 for 30%"),
        (
            "slash_projects",
            PROJECTS + "A,2025,pile_burn,5,,,,bioenergy\n",
            "cannot be the reference",
        ),
    ],
    ids=lambda value: value[-20:],
)
def test_a_fault_is_refused_with_its_cause(source, text, cause):
    assert cause in refusal(source, text)
