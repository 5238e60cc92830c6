"""Errors that the command line prints as a plain message."""

import difflib
from collections.abc import Iterable


class UserError(Exception):
    """Bad data or a failed build."""

    exit_status = 1


class UsageError(UserError):
    """A wrong call."""

    exit_status = 2


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence offering the known names nearest to `name`, or nothing."""
    names = sorted(known)
    near = difflib.get_close_matches(name.lower(), names, n=3, cutoff=0.6)
    near += [other for other in names if name.lower() in other and other not in near]
    return f" Did you mean {', '.join(near[:5])}?" if near else ""
