"""Frames with fixed types, so that an empty result makes the same table as a full one."""

import zlib
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

TEXT, NUMBER, COUNT = "string", "Float64", "Int32"


def typed_frame(rows: Iterable[Mapping[str, Any]], types: Mapping[str, str]) -> pd.DataFrame:
    """A missing or infinite number becomes null."""
    frame = pd.DataFrame(list(rows), columns=list(types))
    return frame.replace([np.inf, -np.inf], np.nan).astype(dict(types))


def random_stream(seed: int, name: str) -> np.random.Generator:
    """A stream for each name, so that a new parameter leaves the others' draws as they were."""
    return np.random.default_rng([seed, zlib.crc32(name.encode())])
