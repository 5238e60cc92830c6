"""Errors that the command line prints as a plain message."""

import difflib
from collections.abc import Callable, Iterable


class UserError(Exception):
    """Bad data or a failed build."""

    exit_status = 1


class UsageError(UserError):
    """A wrong call."""

    exit_status = 2


class DraftKeptError(UserError):
    """A finished build that could not be moved into place, and is worth keeping."""


def suggest(name: str, known: Iterable[str], key: Callable[[str], str] = str) -> str:
    """A sentence offering the known names nearest to `name`, compared by `key`, or nothing."""
    names = sorted(known)
    keys = [key(other) for other in names]
    near = difflib.get_close_matches(name.lower(), keys, n=3, cutoff=0.6)
    near += [other for other in keys if name.lower() in other]
    offered = [other for match in dict.fromkeys(near) for other in names if key(other) == match]
    return f" Did you mean {', '.join(offered[:5])}?" if offered else ""
