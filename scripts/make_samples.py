"""Writes the seeded synthetic samples in raw/. No row describes a real treatment or mill."""

import csv
import random
from datetime import date, timedelta
from pathlib import Path

from forest_emissions.paths import BUNDLED_RAW

Row = dict[str, object]

SEED = 2011
_BOARD_FOOT_M3 = 0.002359737
_TREATMENTS = [
    ("Thinning for Hazardous Fuels Reduction", "Cut trees and brush", 8),
    ("Piling of Fuels, Hand or Machine", "Manual", 5),
    ("Chipping of Fuels", "Mechanical", 3),
    ("Burning of Piled Material", "Prescribed Burn", 5),
    ("Yarding - Removal of Fuels by Carrying or Dragging", "Biomass", 1),
    ("Commercial Thin", "Logging Methods", 1),
    ("Grazing and Range Mgt. for Hazardous Fuels Reduction", "", 1),
]
# Mills, board feet a week (low, high), MJ per m3, hours, weeks, chips and sawdust in t per m3.
_SIZE_CLASSES = [
    (19, (2_000, 32_000), 124.5, 34.8, 47.5, 0.638, 0.221),
    (29, (45_000, 130_000), 387.1, 40.4, 50.4, 0.423, 0.263),
    (10, (225_000, 335_000), 222.7, 42.7, 50.4, 0.383, 0.233),
]
_UNANSWERED_SHARE = 0.12


def facts_samples() -> tuple[list[Row], list[Row]]:
    rng = random.Random(SEED)
    fuels: list[Row] = []
    timber: list[Row] = []
    for number in range(1, 81):
        unit = {"ADMIN_REGION_CODE": "00", "ORG": f"00010{number % 3 + 1}"}
        unit["FACTS_ID"] = f"SYN{number:07}"
        day, acres = date(2008, 1, 1) + timedelta(rng.randrange(2200)), rng.uniform(5, 120)
        if number % 10 == 0:
            timber.append({**unit, "ACTIVITY_CN": f"SYNT{number:05}"})
        for activity, method, _ in rng.choices(_TREATMENTS, [t[2] for t in _TREATMENTS], k=3):
            day += timedelta(rng.randrange(20, 250))
            record: Row = {
                "SUBUNIT": "000",
                "ACTIVITY_CN": f"SYNF{len(fuels) + 1:05}",
                "ACTIVITY": activity,
                "METHOD": method,
                "NBR_UNITS_ACCOMPLISHED": round(acres * rng.uniform(0.6, 1), 1),
                "UOM": "MILES" if rng.random() < 0.02 else "ACRES",
                "DATE_COMPLETED": "" if rng.random() < 0.1 else day,
            }
            fuels.append({**unit, **record})
    return fuels, timber


def survey_sample() -> list[Row]:
    rng = random.Random(SEED)
    mills: list[Row] = []
    for count, board_feet, mj_per_m3, hours, weeks, chips, sawdust in _SIZE_CLASSES:
        for _ in range(count):
            weekly_bf = round(rng.uniform(*board_feet), -2)
            weekly_m3 = weekly_bf * _BOARD_FOOT_M3
            kwh = round(4 * weekly_m3 * mj_per_m3 / 3.6 * rng.gammavariate(8, 1 / 8))
            gives_dollars = rng.random() < 0.25
            answers: Row = {
                "hours_per_week": round(rng.gauss(hours, 4)),
                "weeks_per_year": min(52, round(rng.gauss(weeks, 1.5))),
                "shifts_per_day": 1,
                "electricity_kwh_per_month": "" if gives_dollars else kwh,
                "electricity_usd_per_month": round(kwh * 0.065) if gives_dollars else "",
                "natural_gas_m3_per_month": rng.choice([0, 0, round(weekly_m3 * 20)]),
                "chips_green_t_per_week": round(weekly_m3 * chips * rng.uniform(0.8, 1.2), 1),
                "sawdust_green_t_per_week": round(weekly_m3 * sawdust * rng.uniform(0.8, 1.2), 1),
                "chips_fate": rng.choice(["energy", "energy", "industrial", "farm"]),
                "sawdust_fate": rng.choice(["energy", "farm", "farm", "industrial", "other"]),
                "export_share": rng.choice([0, 0, 0.05, 0.2]),
                "head_saw": rng.choices(["band", "circular", "both"], [16, 19, 7])[0],
                "lighting": rng.choices(["fluorescent", "incandescent", "both"], [21, 7, 11])[0],
                "air_compressor": rng.choices(["conventional", "screw", "both"], [16, 16, 3])[0],
                "upgraded_for_efficiency": "yes" if rng.random() < 0.22 else "no",
                "uses_efficient_motors": "yes" if rng.random() < 0.7 else "no",
                "motor_efficiency_band": rng.choices(["80-90", "91-94", "over_94"], [11, 8, 3])[0],
                "total_motor_hp": round(150 + weekly_m3 * rng.uniform(2, 4), -1),
            }
            mills.append(
                {
                    "mill_id": f"synthetic-{len(mills) + 1:02}",
                    "state": rng.choice(["WV", "WV", "OH", "PA", "NY"]),
                    "lumber_bf_per_week": int(weekly_bf),
                    **{
                        k: "" if rng.random() < _UNANSWERED_SHARE else v for k, v in answers.items()
                    },
                }
            )
    return mills


def write_samples(raw: Path) -> None:
    fuels, timber = facts_samples()
    for name, rows in {
        "facts_fuels/bundled_synthetic_fuels.csv": fuels,
        "facts_timber/bundled_synthetic_timber.csv": timber,
        "sawmill_survey/bundled_synthetic_survey.csv": survey_sample(),
    }.items():
        (raw / name).parent.mkdir(exist_ok=True)
        with (raw / name).open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)


if __name__ == "__main__":
    write_samples(BUNDLED_RAW)
