"""The measurements behind docs/performance.md. Run packaging/benchmark, which builds first and then calls this."""

import copy
import csv
import datetime
import io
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
DAILY_IMPORTS = 250
PANDAS = """
import sys, time, pandas
began = time.perf_counter()
pandas.read_csv(sys.argv[1], parse_dates=["date"]).pivot(index="date", columns="id", values="close")
print(time.perf_counter() - began)
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def run(*command: object, heap: str = "1g") -> Cost:
    """Wall time and peak resident memory of one process."""
    began = time.perf_counter()
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        child = subprocess.Popen(list(map(str, command)), stdout=out, stderr=err, env={**os.environ, "PLUMBLINE_OPTS": f"-Xmx{heap}"})
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - began
        out.seek(0)
        err.seek(0)
        if status:
            sys.exit(f"{command} failed: {err.read()}")
        return Cost(seconds, usage.ru_maxrss / 1024, out.read())


def median(costs: list[Cost]) -> Cost:
    return sorted(costs)[len(costs) // 2]


def row(work: str, measured: str, limit: str, met: bool) -> None:
    print(f"| {work} | {measured} | {limit} | {'yes' if met else 'NO'} |", flush=True)


class Market:
    """One generated market, and a workspace for it."""

    def __init__(self, tool: str, folder: Path, instruments: int, heap: str) -> None:
        self.tool, self.folder, self.heap = tool, folder, heap
        self.workspace = folder / "workspace"
        run(tool, "write", folder, instruments)
        self.core = [r["id"] for r in csv.DictReader(io.StringIO(self.plumbline("list").output)) if r["guideline"].startswith("Core")]

    def plumbline(self, *arguments: object) -> Cost:
        return run("./plumbline", "-w", self.workspace, *arguments, heap=self.heap)

    def fresh_import(self) -> Cost:
        shutil.rmtree(self.workspace)
        return self.plumbline("import", self.folder / "data")

    def levels(self, *more: str) -> Cost:
        return self.plumbline("levels", *self.core, "--unrounded", *more)

    def numpy_seconds(self) -> float:
        return float(run(self.tool, "baseline", self.folder).output.split()[0])

    def worst_error(self, output: str) -> float:
        def by_day(text: str) -> dict[tuple[str, str], float]:
            return {(r["index"], r["date"]): float(r["level"]) for r in csv.DictReader(io.StringIO(text))}

        got, expected = by_day(output), by_day((self.folder / "expected-levels.csv").read_text())
        return max(abs(got[key] / level - 1) for key, level in expected.items()) if got.keys() == expected.keys() else float("inf")

    def write_daily_files(self) -> Path:
        """The last day's closes again, on each of the following weekdays."""
        last = subprocess.check_output(["tail", "-n", "2500", self.folder / "data/prices.csv"], text=True).splitlines()
        day, daily = datetime.date.fromisoformat(last[0][:10]), self.folder / "daily"
        daily.mkdir()
        for _ in range(DAILY_IMPORTS):
            day += datetime.timedelta(3 if day.weekday() == 4 else 1)
            (daily / f"{day}.csv").write_text("date,id,close\n" + "".join(f"{day}{line[10:]}\n" for line in last))
        return daily


def jmh(java: str, classpath: str, market: Market) -> dict[str, float]:
    result = market.folder / "jmh.json"
    run(java, "-cp", classpath, "org.openjdk.jmh.Main", "-rf", "json", "-rff", result, "-jvmArgsPrepend", f"-Dplumbline.workspace={market.workspace}")
    return {r["benchmark"].split(".")[-1]: r["primaryMetric"]["score"] for r in json.loads(result.read_text())}


def window_seconds(workspace: Path) -> float:
    """From the launcher's start to the first frame that shows a level."""
    command = ["./plumbline", "-w", str(workspace)]
    options = {"PLUMBLINE_OPTS": "-Xmx1g -Dplumbline.announce=true", "XDG_DATA_HOME": str(workspace.parent)}
    began = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env={**os.environ, **options}) as window:
        assert window.stdout and window.stdout.readline().startswith("ready")
        seconds = time.perf_counter() - began
        window.kill()
    return seconds


def on_virtual_display(measure: Callable[[], float]) -> float:
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as display:
        assert display.stdout
        os.environ["DISPLAY"] = ":" + display.stdout.readline().strip()
        try:
            return statistics.median(measure() for _ in range(REPEATS))
        finally:
            display.terminate()


def main(java: str, classpath: str, scratch: Path, tool: str, quick: bool) -> None:
    market = Market(tool, scratch / "large", 2500, "1g")
    numpy = market.numpy_seconds()
    pandas, imports, levels = [], [], []
    for _ in range(REPEATS):
        pandas.append(float(run(sys.executable, "-c", PANDAS, market.folder / "data/prices.csv").output))
        imports.append(market.fresh_import())
        levels.append(market.levels())
    yardstick, imported, cold = statistics.median(pandas), median(imports), median(levels)
    error = market.worst_error(cold.output)
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    row("`import` of the whole market", f"{imported.seconds:.2f} s", f"pandas' {yardstick:.2f} s", imported.seconds <= yardstick)
    row("`levels` of all 33, cold", f"{cold.seconds:.2f} s, within {error:.0e}", f"{yardstick / 2:.2f} s, within 1e-08", cold.seconds <= yardstick / 2 and error <= 1e-8)

    warm = jmh(java, classpath, market)
    row("The same, warm and in memory", f"{warm['allCoreIndices']:.0f} ms", f"twice NumPy's {numpy * 1000:.0f} ms", warm["allCoreIndices"] <= 2000 * numpy)
    row("Stepping a day, 2,500 names", f"{warm['stepToADay']:.1f} ms", "50 ms", warm["stepToADay"] <= 50)
    row("Explaining it in full", f"{warm['explainADay']:.1f} ms", "50 ms", warm["explainADay"] <= 50)

    demo = run("./plumbline", "-w", scratch / "demo", "demo")
    row("`demo`", f"{demo.seconds:.2f} s", "10 s", demo.seconds <= 10)
    window = on_virtual_display(lambda: window_seconds(scratch / "demo"))
    row("Window usable, with the demo", f"{window:.2f} s", "3 s", window <= 3)

    history = copy.copy(market)
    history.workspace = Path(shutil.copytree(market.workspace, scratch / "history"))
    run(java, "-cp", classpath, "org.plumbline.packaging.DailyImports", market.workspace, market.write_daily_files())
    pairs = [(history.levels("--to", "2022-12-30"), market.levels("--to", "2022-12-30")) for _ in range(REPEATS)]
    before, after = (median(list(costs)).seconds for costs in zip(*pairs))
    row(f"`levels` after {DAILY_IMPORTS} daily imports", f"{after:.2f} s against {before:.2f} s", "at most half as long again", after <= 1.5 * before)

    if not quick:
        tenfold = Market(tool, scratch / "tenfold", 25_000, "10g")
        for name, large, small in ("import", tenfold.fresh_import(), imported), ("levels", tenfold.levels(), cold):
            time_ratio, memory_ratio = large.seconds / small.seconds, large.megabytes / small.megabytes
            row(f"`{name}` with ten times the instruments", f"{time_ratio:.1f} × the time, {memory_ratio:.1f} × the memory", "12 ×", max(time_ratio, memory_ratio) <= 12)


if __name__ == "__main__":
    paths = [argument for argument in sys.argv[3:] if argument != "--quick"]
    generator = paths[0] if paths else "../shared/tools/large-market"
    if not Path(generator).is_file():
        sys.exit(f"error: there is no {generator}. Give the path of the large-market tool.")
    with tempfile.TemporaryDirectory() as temporary:
        main(sys.argv[1], sys.argv[2], Path(temporary), generator, "--quick" in sys.argv)
