"""A small, made-up input workbook in the layout of the HWP-C-vR model."""

import xlsxwriter

YEARS = [2000, 2001, 2002, 2003, 2004, 2005]


def small_sheets():
    """Each sheet's rows, header first. The owners fall short of Total in 2000 and 2001."""
    return {
        "HWP_MODEL_OPTIONS": [
            ["DATASET.NAME", "SHIFTYEAR", "PIU.WOOD.LOSS", "PIU.PAPER.LOSS", "R"],
            ["Small", True, 0.08, 0.02, 0.5],
        ],
        "Harvest_MBF": [
            ["Year", "Private", "Public", "Total"],
            [2000, None, None, 900_000],
            [2001, 600_000, None, 1_000_000],
            [2002, 700_000, 400_000, 1_100_000],
            [2003, 650_000, 300_000, 950_000],
            [2004, 800_000, 250_000, 1_050_000],
            [2005, 750_000, 450_000, 1_200_000],
        ],
        "BFCF": [["Conversion", "StartYear", "EndYear"], [5.0, 1990, 2002], [4.0, 2003, 2005]],
        "TimberProdRatios": [["TimberProductID", *YEARS], _row(1, 0.8, 0.7), _row(2, 0.2, 0.3)],
        "PrimaryProdRatios": [
            ["PrimaryProductID", *YEARS],
            _row(1, 0.25, 0.2),
            _row(2, 0.75, 0.8),
            _row(3, 0.9, 0.85),
            _row(4, 0.1, 0.15),
        ],
        "EndUseRatios": [
            ["EndUseID", *YEARS],
            _row(1, 1, 1),
            _row(2, 0.6, 0.7),
            _row(3, 0.4, 0.3),
            _row(4, 1, 1),
            _row(5, 1, 1),
        ],
        "RatioCategories": [
            ["TimberProductID", "PrimaryProductID", "EndUseID", "TimberProduct", "EndUseProduct"],
            [1, 1, 1, "sawtimber", "fuelwood and other"],
            [1, 2, 2, "sawtimber", "new housing"],
            [1, 2, 3, "sawtimber", "shipping"],
            [2, 3, 4, "small logs", "wood pulp"],
            [2, 4, 5, "small logs", "fence posts"],
        ],
        "CCF_MT_Conversion": [
            ["PrimaryProductID", "CCFtoMTconv"],
            [1, 0.9],
            [2, 0.75],
            [3, 0.8],
            [4, 0.7],
        ],
        "EU_HalfLives": [["EndUseID", "EU_HalfLife"], [1, 0], [2, 80], [3, 6], [4, 2.5], [5, 12]],
        "DiscardFates": [
            ["DiscardType", "DiscardDestination", *YEARS],
            ["paper", *_row("DEC", 0.1, 0.15)],
            ["paper", *_row("BWoEC", 0.05, 0)],
            ["paper", *_row("Recovered", 0.4, 0.5)],
            ["paper", *_row("Composted", 0.05, 0.05)],
            ["paper", *_row("Landfills", 0.3, 0.25)],
            ["paper", *_row("Dumps", 0.1, 0.05)],
            ["wood", *_row("DEC", 0.1, 0.15)],
            ["wood", *_row("BWoEC", 0.1, 0.05)],
            ["wood", *_row("Recovered", 0.1, 0.15)],
            ["wood", *_row("Composted", 0.05, 0.05)],
            ["wood", *_row("Landfills", 0.5, 0.55)],
            ["wood", *_row("Dumps", 0.15, 0.05)],
        ],
        "Discard_HalfLives": [
            ["Type", "Dumps", "Landfills_fixed", "Landfills_decay", "Recovered"],
            ["paper", 8, 0.45, 15, 2.5],
            ["wood", 16, 0.8, 30, 3],
        ],
        "MonteCarloValues": _monte_carlo_values(),
    }


def write_workbook(path, sheets):
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy-mm-dd"}) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
    return path


def _row(key, first_three_years, last_three_years):
    return [key, *[first_three_years] * 3, *[last_three_years] * 3]


def _monte_carlo_values():
    overall = [(None, None, None, 0.9, 1, 1.1)]
    by_material = [(1, None, None, 0.85, 1, 1.15), (0, None, None, 0.85, 1, 1.15)]
    by_period = [(None, 2000, 2002, 0.8, 1, 1.2), (None, 2003, 2100, 0.85, 1, 1.15)]
    parameters = {
        "CCFtoMTC": overall,
        "EndUse_HalfLives": overall,
        "EndUseRatios": overall,
        "DiscardedDispositionRatios": by_material,
        "LandfillDecayLimits": by_material,
        "Landfill_HalfLives": by_material,
        "Dump_HalfLives": by_material,
        "Recovered_HalfLives": by_material,
        "Harvest": by_period,
        "TimberProdRatios": by_period,
        "PrimaryProdRatios": by_period,
    }
    header = "Parameter_ID Parameter_Name Paper First_Year Last_Year MinCI Peak_Value MaxCI CI"
    rows, parameter_id = [header.split()], 0
    for name, entries in parameters.items():
        for index, entry in enumerate(entries):
            # The periods of one parameter share its id.
            parameter_id += entries is not by_period or index == 0
            rows.append([parameter_id, name, *entry, 0.9])
    return rows
