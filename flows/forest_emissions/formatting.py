"""Numbers for people to read."""


def amount(value: float) -> str:
    """Whole numbers from a thousand up, and four significant digits below."""
    return f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"
