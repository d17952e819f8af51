"""Time Osnova against stock papermill and nbconvert, both sides in one run.

python build.py benchmark [--only hundred,one,thousand,schedule]
"""

import argparse
import contextlib
import json
import os
import sys
import tempfile
import time
from collections.abc import Collection
from pathlib import Path
from typing import Any

import psutil

from osnova.project import read_project
from samples import building, footings

PARTS = ("hundred", "one", "thousand", "schedule")
_STOCK_LOOP = """
import json, sys, papermill
for number, parameters in enumerate(json.load(open(sys.argv[2]))):
    papermill.execute_notebook(sys.argv[1], f"stock-{number}.ipynb", parameters, progress_bar=False)
"""


def timed(folder: Path, *arguments: object) -> tuple[float, float]:
    """The wall time in seconds, and the peak memory of all its processes together in GB."""
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    with (folder / "log.txt").open("wb") as log:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen(
            [sys.executable, *map(str, arguments)], cwd=folder, stdout=log, stderr=log, env=environment
        )
        while process.poll() is None:
            with contextlib.suppress(psutil.Error):
                peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
                process.wait(0.2)
        seconds = time.perf_counter() - start
    if process.wait():
        sys.exit((folder / "log.txt").read_text(encoding="utf-8", errors="replace")[-3000:])
    return seconds, peak / 1e9


def built(project: Path) -> tuple[float, float]:
    return timed(project, "-m", "osnova", "build", ".", "--format", "pdf,html")


def between_hundreds(project: Path) -> tuple[float, float, float]:
    """With the mean time of 100 calculations just before and just after: a shared machine's speed drifts."""

    def hundred() -> float:
        return built(footings(Path(tempfile.mkdtemp(dir=project.parent)), 100))[0]

    before, ours = hundred(), built(project)
    return *ours, (before + hundred()) / 2


def row(name: str, ours: float, base: float, target: str, met: bool, more: str = "") -> None:
    ratio = f"{ours / base:.2f} of it" if ours > base / 10 else f"{base / ours:.1f} times faster"
    print(f"| {name} | {ours:.1f} | {base:.1f} | {ratio}{more} | {target} | {'met' if met else 'MISSED'} |", flush=True)


def stock_parameters(project: Path) -> tuple[Path, list[dict[str, Any]]]:
    jobs = read_project(project).jobs
    return jobs[0].template.path, [job.parameters({}) for job in jobs]


def run(scratch: Path, parts: Collection[str]) -> None:
    built(footings(scratch / "warm", 1))  # compiles the bytecode and fills the disk cache, for both sides
    print("| Benchmark | Osnova, s | Against, s | Result | Target | |\n|---|---|---|---|---|---|")
    full = built(hundred := footings(scratch / "hundred", 100))[0]
    again = built(footings(hundred, 100, extra_load=25))[0]
    if "hundred" in parts:
        template, parameters = stock_parameters(hundred)
        (hundred / "parameters.json").write_text(json.dumps(parameters), encoding="ascii")
        stock = timed(hundred, "-c", _STOCK_LOOP, template, "parameters.json")[0]
        row("100 calculations; a papermill loop", full, stock, "10 times faster", stock >= 10 * full)
    row("One load changed; the full build", again, full, "0.35", again <= 0.35 * full)
    if "one" in parts:
        ours = built(one := footings(scratch / "one", 1))[0]
        template, parameters = stock_parameters(one)
        stock = timed(one, "-m", "papermill", template, "stock.ipynb", "-y", json.dumps(parameters[0]))[0]
        stock += timed(one, "-m", "nbconvert", "--to", "html", "stock.ipynb")[0]
        row("One calculation; papermill and nbconvert", ours, stock, "1", ours <= stock)
    if "thousand" in parts:
        ours, memory, full = between_hundreds(footings(scratch / "thousand", 1000))
        row("1 000 calculations; 100", ours, full, "11, 4 GB", ours <= 11 * full and memory < 4, f", {memory:.1f} GB")
    if "schedule" in parts:
        small, _memory, full = between_hundreds(building(scratch / "500", 25, 20))
        row("500 supports × 20 combinations; 100 calculations", small, full, "1", small <= full)
        large, memory = built(building(scratch / "5000", 100, 50))
        row("5 000 supports; 500", large, small, "15", large <= 15 * small, f", {memory:.1f} GB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default=",".join(PARTS))
    with tempfile.TemporaryDirectory(prefix="osnova-") as temporary:
        run(Path(temporary), parser.parse_args().only.split(","))
