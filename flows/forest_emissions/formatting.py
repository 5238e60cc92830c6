"""Numbers for people to read."""


def amount(value: float) -> str:
    """Whole numbers from a thousand up, and four significant digits below."""
    return f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"


def about(value: float, digits: int = 2) -> str:
    """Few intervals support more than two significant digits."""
    short = float(f"{value:.{digits}g}")
    return f"{short / 1e6:,.12g} million" if abs(short) >= 1e6 else f"{short:,.12g}"
