"""The measurements behind docs/performance.md. Run packaging/benchmark, which builds first and then calls this."""

import csv
import io
import itertools
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

REPEATS = 5
DAILY_CLOSES = 1250
LAST_DAY = "2022-12-30"


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def run(*command: object, heap: str = "1g", may_hold: bool = False) -> Cost:
    """Wall time and peak resident memory of one process."""
    began = time.perf_counter()
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        child = subprocess.Popen(list(map(str, command)), stdout=out, stderr=err, env={**os.environ, "PLUMBLINE_OPTS": f"-Xmx{heap}"})
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - began
        out.seek(0)
        err.seek(0)
        if status and not (may_hold and os.waitstatus_to_exitcode(status) == 1 and os.fstat(out.fileno()).st_size):
            sys.exit(f"{command} failed: {err.read()}")
        return Cost(seconds, usage.ru_maxrss / 1024, out.read())


def median(costs: list[Cost]) -> Cost:
    return sorted(costs)[len(costs) // 2]


def row(work: str, measured: str, limit: str, met: bool) -> None:
    print(f"| {work} | {measured} | {limit} | {'yes' if met else '**no**'} |", flush=True)


def ratio(work: str, ours: float, theirs: float, limit: float, unit: str = "s") -> None:
    row(work, f"{ours:.3g} {unit} / {theirs:.3g} {unit} = {ours / theirs:.2f}", str(limit), ours <= limit * theirs)


def side_by_side(work: str, ours: Callable[[], float], theirs: Callable[[], float], limit: float) -> None:
    """In turns, so that both meet the same load."""
    pairs = [(ours(), theirs()) for _ in range(REPEATS)]
    ratio(work, statistics.median(pair[0] for pair in pairs), statistics.median(pair[1] for pair in pairs), limit)


def timed(workspace: Path, *arguments: object) -> Callable[[], float]:
    return lambda: run("./plumbline", "-w", workspace, *arguments, may_hold=arguments[0] == "status").seconds


class Market:
    """One generated market, and a workspace for it."""

    def __init__(self, tool: str, folder: Path, instruments: int, heap: str) -> None:
        self.tool, self.folder, self.heap = tool, folder, heap
        self.workspace = folder / "workspace"
        run(tool, "write", folder, instruments)
        self.core = [r["id"] for r in csv.DictReader(io.StringIO(self.plumbline("list").output)) if r["guideline"].startswith("Core")]

    def plumbline(self, *arguments: object) -> Cost:
        return run("./plumbline", "-w", self.workspace, *arguments, heap=self.heap)

    def fresh_import(self, path: str = "data") -> Cost:
        shutil.rmtree(self.workspace)
        return self.plumbline("import", self.folder / path)

    def close(self) -> None:
        accepted = (f"--accept={index}" for index in self.core)
        self.plumbline("close", *self.core, *accepted, "--date", LAST_DAY, "--by", "benchmark", "--reason", "Benchmark")

    def levels(self, *more: str) -> Cost:
        return self.plumbline("levels", *self.core, "--unrounded", *more)

    def numpy_seconds(self) -> float:
        return statistics.median(float(run(self.tool, "baseline", self.folder).output.split()[0]) for _ in range(REPEATS))

    def worst_error(self, output: str) -> float:
        def by_day(text: str) -> dict[tuple[str, str], float]:
            return {(r["index"], r["date"]): float(r["level"]) for r in csv.DictReader(io.StringIO(text))}

        got, expected = by_day(output), by_day((self.folder / "expected-levels.csv").read_text())
        return max(abs(got[key] / level - 1) for key, level in expected.items()) if got.keys() == expected.keys() else float("inf")

    def split_into_days(self) -> None:
        """The last days' closes go to a file each in "daily", and all else to "early"."""
        header, *lines = (self.folder / "data/prices.csv").read_text().splitlines(keepends=True)
        days = [(day, "".join(rows)) for day, rows in itertools.groupby(sorted(lines), lambda line: line[:10])]
        shutil.copytree(self.folder / "data", self.folder / "early")
        (self.folder / "early/prices.csv").write_text(header + "".join(rows for _, rows in days[:-DAILY_CLOSES]))
        (self.folder / "daily").mkdir()
        for day, rows in days[-DAILY_CLOSES:]:
            (self.folder / f"daily/{day}.csv").write_text(header + rows)


def jmh(java: str, classpath: str, market: Market) -> dict[str, float]:
    result = market.folder / "jmh.json"
    run(java, "-cp", classpath, "org.openjdk.jmh.Main", "-rf", "json", "-rff", result, "-jvmArgsPrepend", f"-Dplumbline.workspace={market.workspace}")
    return {r["benchmark"].split(".")[-1]: r["primaryMetric"]["scorePercentiles"]["50.0"] for r in json.loads(result.read_text())}


def window_seconds(workspace: Path, *arguments: str) -> float:
    """From the launcher's start to the first frame that shows a level."""
    command = ["./plumbline", "-w", str(workspace), *arguments]
    options = {"PLUMBLINE_OPTS": "-Xmx1g -Dplumbline.announce=true", "XDG_DATA_HOME": str(workspace.parent)}
    began = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env={**os.environ, **options}) as window:
        assert window.stdout and window.stdout.readline().startswith("ready")
        seconds = time.perf_counter() - began
        window.kill()
    return seconds


def large_market(java: str, classpath: str, scratch: Path, tools: Path) -> None:
    market = Market(str(tools / "large-market"), scratch / "large", 2500, "1g")
    side_by_side(
        "`import` of the prices, against DuckDB",
        lambda: market.fresh_import("data/prices.csv").seconds,
        lambda: float(run(tools / "yardsticks", "duckdb", market.folder / "data/prices.csv").output),
        1.0,
    )
    market.fresh_import()
    numpy, warm = market.numpy_seconds(), jmh(java, classpath, market)
    error = market.worst_error(market.levels().output)
    row("The 33 Core indices' largest gap to NumPy's levels", f"{error:.0e}", "1e-08", error <= 1e-8)
    ratio("The 33 warm, against NumPy", warm["allCoreIndices"], numpy * 1000, 1.5, "ms")
    ratio("2,500 names capped, against uncapped", warm["largestIndexCapped"], warm["largestIndex"], 1.1, "ms")
    row("Stepping a day, 2,500 names", f"{warm['stepToADay']:.1f} ms", "16 ms", warm["stepToADay"] <= 16)
    row("Explaining it in full", f"{warm['explainADay']:.1f} ms", "50 ms", warm["explainADay"] <= 50)
    market.close()
    side_by_side("`status` of the 33, against their `levels`", timed(market.workspace, "status"), lambda: market.levels().seconds, 1.3)


def demo(java: str, classpath: str, scratch: Path, tools: Path) -> None:
    folder = scratch / "demo"
    run("./plumbline", "-w", folder, "demo")
    indices = [r["id"] for r in csv.DictReader(io.StringIO(run("./plumbline", "-w", folder, "list").output))]
    side_by_side("`levels` of all 41 on the demo, against SOLTVS1", timed(folder, "levels", *indices), timed(folder, "levels", "SOLTVS1"), 2.0)
    half = ("SOLTARES", "--from", "2026-01-01")
    side_by_side("`report` of half a year of SOLTARES, against its `levels`", timed(folder, "report", *half, "-o", scratch / "report.xlsx"), timed(folder, "levels", *half), 2.0)
    side_by_side("The window's first level, against a bare window", lambda: window_seconds(folder), lambda: float(run(tools / "yardsticks", "window").output), 1.25)


def years(java: str, classpath: str, scratch: Path, tools: Path) -> None:
    market = Market(str(tools / "large-market"), scratch / "years", 2500, "1g")
    market.fresh_import()
    market.close()
    market.split_into_days()
    aged = scratch / "aged"
    run("./plumbline", "-w", aged, "import", market.folder / "early")
    run(java, "-Xmx1g", "-cp", classpath, "org.plumbline.packaging.DailyCloses", aged, market.folder / "daily", *market.core)
    compare_aged(aged, market.workspace, scratch)


def compare_aged(aged: Path, at_once: Path, scratch: Path) -> None:
    side_by_side(f"`status` after {DAILY_CLOSES:,} daily closes, against one", timed(aged, "status"), timed(at_once, "status"), 1.3)
    restored = scratch / "restored"
    run("./plumbline", "-w", aged, "backup", scratch / "aged.zip")
    run("./plumbline", "-w", restored, "restore", scratch / "aged.zip")
    sizes = [sum(file.stat().st_size for file in folder.iterdir()) / 1e6 for folder in (aged, restored)]
    ratio("That workspace's size, against its restored backup", sizes[0], sizes[1], 2, "MB")
    side_by_side("`verify` of it, against the same", timed(aged, "verify"), timed(restored, "verify"), 2)
    place = ("open", "SFWDMUN")
    side_by_side("The window on it, against the same", lambda: window_seconds(aged, *place), lambda: window_seconds(restored, *place), 2)


def tenfold(java: str, classpath: str, scratch: Path, tools: Path) -> None:
    small, large = Market(str(tools / "large-market"), scratch / "onefold", 2500, "1g"), Market(str(tools / "large-market"), scratch / "tenfold", 25_000, "10g")
    for name, work in ("import", Market.fresh_import), ("levels", Market.levels):
        pairs = [(work(small), work(large)) for _ in range(REPEATS)]
        before, after = median([pair[0] for pair in pairs]), median([pair[1] for pair in pairs])
        time_ratio, memory_ratio = after.seconds / before.seconds, after.megabytes / before.megabytes
        row(f"`{name}` with ten times the instruments", f"{after.seconds:.3g} s / {before.seconds:.3g} s = {time_ratio:.1f}, and {memory_ratio:.1f} in memory", "12", max(time_ratio, memory_ratio) <= 12)


def main(java: str, classpath: str, arguments: list[str]) -> None:
    parts = {"large": large_market, "demo": demo, "years": years, "tenfold": tenfold}
    chosen = [name for name in parts if name in arguments] or [name for name in parts if name != "tenfold" or "--quick" not in arguments]
    tools = next((Path(path).parent for path in arguments if path not in parts and path != "--quick"), Path("../shared/tools"))
    if not (tools / "large-market").is_file() or not (tools / "yardsticks").is_file():
        sys.exit(f"error: {tools} lacks large-market or yardsticks. Give the path of the large-market tool.")
    xvfb = ["Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24"]
    with tempfile.TemporaryDirectory() as scratch, subprocess.Popen(xvfb, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as display:
        try:
            assert display.stdout
            os.environ["DISPLAY"] = ":" + display.stdout.readline().strip()
            print("| Work | Measured | Target | Met |\n|---|---|---|---|")
            for name in chosen:
                parts[name](java, classpath, Path(scratch), tools)
        finally:
            display.terminate()


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], sys.argv[3:])
