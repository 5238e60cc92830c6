"""Times a command, with the CPU time and the memory of all its processes together."""

import compileall
import io
import os
import statistics
import subprocess
import sys
import tarfile
import threading
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

COMMAND = [sys.executable, "-m", "forest_emissions"]
_REPOSITORY = Path(__file__).parents[1]
_SAMPLE_EVERY_S = 0.1


@dataclass(frozen=True)
class Run:
    duration_s: float
    cpu_s: float
    peak_gib: float
    seen_at_s: dict[str, float]
    """When each line of output appeared."""

    def __str__(self) -> str:
        return f"{self.duration_s:.1f} s, {self.cpu_s:.1f} s of CPU, {self.peak_gib:.2f} GiB"


def checkout(commit: str, folder: Path) -> dict[str, str]:
    """Unpacks a commit, and returns the settings with which `measure` runs its code."""
    archive = subprocess.check_output(["git", "archive", commit], cwd=_REPOSITORY)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    compileall.compile_dir(folder / "flows", quiet=1)
    return {"PYTHONPATH": str(folder / "flows")}


def _cpu_of_ended_children_s() -> float:
    times = os.times()
    return times.children_user + times.children_system


def measure(command: Sequence[str], folder: Path, settings: Mapping[str, str] | None = None) -> Run:
    environment = {name: value for name, value in os.environ.items() if "PREFECT" not in name}
    sizes_bytes, ended = [0], threading.Event()
    started_s, cpu_before_s = time.monotonic(), _cpu_of_ended_children_s()
    with subprocess.Popen(
        command,
        cwd=folder,
        env={**environment, **(settings or {})},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as process:

        def watch() -> None:
            while not ended.wait(_SAMPLE_EVERY_S):
                with suppress(psutil.Error):
                    root = psutil.Process(process.pid)
                    family = [root, *root.children(recursive=True)]
                    sizes_bytes.append(sum(member.memory_info().rss for member in family))

        threading.Thread(target=watch, daemon=True).start()
        seen_at_s = {line.strip(): time.monotonic() - started_s for line in process.stdout or []}
    ended.set()
    if process.returncode:
        sys.exit("\n".join(["The command failed:", *seen_at_s]))
    duration_s, cpu_s = time.monotonic() - started_s, _cpu_of_ended_children_s() - cpu_before_s
    return Run(duration_s, cpu_s, max(sizes_bytes) / 2**30, seen_at_s)


def median(runs: Sequence[Run]) -> Run:
    """The run of middle duration, with the median CPU time and the highest peak of them all."""
    middle = sorted(runs, key=lambda run: run.duration_s)[len(runs) // 2]
    cpu_s = statistics.median(run.cpu_s for run in runs)
    return Run(middle.duration_s, cpu_s, max(run.peak_gib for run in runs), middle.seen_at_s)
