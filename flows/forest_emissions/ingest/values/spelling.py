"""Removes the differences in typed text that carry no meaning."""

import re
import unicodedata
from functools import lru_cache

_MISSING = {"", "na", "n/a", "n.a.", "nan", "null", "<null>", "-", "--"}
_INVISIBLE = re.compile(r"\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1b\x7f\u200b\ufeff]")
_TOTAL = re.compile(
    r"((grand|sub)[ -]?)?totals?( (all|for|of)\b.*| ?\(.*\)| \d{4}.*)?|.+ (sub-?)?totals?"
    r"|(avg|average|mean|sum)( (all|for|of)\b.*)?|all( counties| owner(ship)?s| species| mills)?"
)
_PLAIN_PUNCTUATION = str.maketrans("‘’“”‐‑–—−", "''\"\"-----")


def tidy(text: str) -> str:
    """The text as typed, with single spaces and one way of storing accents."""
    return " ".join(_INVISIBLE.sub("", unicodedata.normalize("NFC", text)).split())


def plain(text: str) -> str:
    """Lower case, with ordinary letters, digits and punctuation."""
    if text.isascii() and text.isprintable():
        return " ".join(text.lower().split())
    return tidy(unicodedata.normalize("NFKC", text)).translate(_PLAIN_PUNCTUATION).lower()


@lru_cache(maxsize=4096)
def squash(text: str) -> str:
    """Letters and digits alone, so that `PM2_5` and `PM 2.5` are one name."""
    return "".join(filter(str.isalnum, plain(text)))


def without_zero_decimals(text: str) -> str:
    """A code as it was before a spreadsheet wrote it as 4.0."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", text)


def is_missing(plain_text: str) -> bool:
    return plain_text in _MISSING


def is_total(plain_text: str) -> bool:
    return bool(_TOTAL.fullmatch(plain_text.strip(" .:*")))
