"""The tables of docs/slash.md are true of today's warehouse."""

from product import REPOSITORY

PAGE = (REPOSITORY / "docs/slash.md").read_text("utf-8")


def test_the_table_of_fates(bundled):
    lines = bundled.column(
        """select format('| `{}` | {:.2f} | {:.2f} | {:.2f} to {:.2f} | {:.1f} |', fate,
        co2e_timed20_t, co2e_timed100_t, co2e_timed100_t_p05, co2e_timed100_t_p95, pm25_kg)
        from marts.slash_fates"""
    )
    assert "\n".join(lines) in PAGE


def test_the_table_of_scenarios(bundled):
    rows = bundled.rows(
        """select scenario, format('| {:+.2f} | {} |', net_co2e_timed100_t,
        coalesce(payback_year::text, 'never')) from marts.scenario_slash_comparisons
        where reference_fate = 'left_scattered' and grid = 'non_baseload'"""
    )
    quoted = [
        (line, ending)
        for scenario, ending in rows
        for line in PAGE.splitlines()
        if line.startswith(f"| `{scenario}` |")
    ]
    assert len(quoted) == 6
    assert [line for line, ending in quoted if not line.endswith(ending)] == []
