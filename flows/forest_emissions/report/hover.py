"""Values on hover, with no script: a browser shows the <title> of an SVG mark by itself."""

import re

# Vega describes each mark for screen readers, as escaped `field: value; field: value`.
_DESCRIBED_MARK = re.compile(
    r'<path aria-label="([^"]*)"[^>]*?aria-roledescription="[^"]*"([^>]*)/>'
)
_DRAWING_ONLY = re.compile(r"(position|is_pale|index|y2|zero): .*|\w+: ")
_NEEDS_NO_NAME = re.compile(r"^(series|name|year|x|reason): ")
_YEAR_WITH_COMMA = re.compile(r"^(x|year): (\d),(\d{3})$", re.IGNORECASE)


def with_hover_titles(svg: str) -> str:
    return _DESCRIBED_MARK.sub(_titled, svg)


def _titled(mark: re.Match[str]) -> str:
    fields = (_YEAR_WITH_COMMA.sub(r"\1: \2\3", field) for field in mark[1].split("; "))
    shown = (_NEEDS_NO_NAME.sub("", f) for f in fields if not _DRAWING_ONLY.fullmatch(f))
    text = "\n".join(dict.fromkeys(shown))
    return f"<path{mark[2]}><title>{text}</title></path>"
