"""Every speed figure, as a ratio within one run: `python benchmarks/run.py [PART...]`.

The peers come with `pip install '.[peers]'`. The long files need 6 GB of temporary space.
"""

import base64
import compileall
import json
import re
import subprocess
import sys
import tempfile
import time
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import polars as pl

import peers
import soilrules
import soils

MILLION = 1_000_000
SYSTEMS = "uscs,aashto"
# A fresh, small parent, as a child starts with its parent's memory on its account.
MEASURE = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
assert status == 0, sys.argv
print(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))
"""


def best(work, times=5):
    """The least time, as other work on the machine only ever adds to it."""
    seconds = []
    for _ in range(times):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return min(seconds)


def process(*arguments, times=1):
    """Seconds and megabytes of a whole Python process."""
    command = [sys.executable, "-c", MEASURE, sys.executable, *map(str, arguments)]
    runs = (subprocess.check_output(command, text=True).split() for _ in range(times))
    return min((float(seconds), float(megabytes)) for seconds, megabytes in runs)


def classify(source, *flags, times=1):
    return process("-m", "soilrules", "classify", source, *flags, times=times)


def say(work, measured, ratio="", target="", met=None):
    verdict = {None: "", True: "met", False: "MISSED"}[met]
    print(f"{work:46} {measured:24} {ratio:26} {target:14} {verdict}".rstrip(), flush=True)


def say_ratio(work, ours, theirs, other, most):
    measured = f"{ours:.2f} s" if ours > 0.1 else f"{ours * 1000:.2f} ms"
    say(
        work,
        measured,
        f"{ours / theirs:.2f} times {other}",
        f"{most} or less",
        ours <= most * theirs,
    )


def in_memory(_):
    complete, untidy = soils.complete(MILLION), soils.untidy(MILLION)

    def ours(frame):
        return MILLION / best(lambda: soilrules.classify(frame, SYSTEMS).to_polars(), 2)

    rates = {ours: 0.0}
    others = {}
    for peer, count in ((peers.geoeq, 100_000), (peers.geolysis, 1000), (peers.zen, 1000)):
        try:
            others[peer] = partial(peer(), complete.head(count).rows()), count
        except ImportError:
            say(f"  {peer.__name__}", "not installed")
    for _ in range(6):  # in turns, so that a busy spell falls on all alike
        rates[ours] = max(rates[ours], ours(complete))
        for peer, (run, count) in others.items():
            rates[peer] = max(rates.get(peer, 0), count / best(run, 2))
    rate = rates.pop(ours)
    say("1,000,000 in memory", f"{rate:,.0f} a second")
    for peer, theirs in rates.items():
        target = ("8 or more", rate >= 8 * theirs) if peer is peers.geoeq else ()
        say(
            f"  {peer.__name__}",
            f"{theirs:,.0f} a second",
            f"{rate / theirs:.1f} times its rate",
            *target,
        )
    rate = max(ours(untidy) for _ in range(3))
    say("  with tests missing and NP", f"{rate:,.0f} a second")
    if theirs := rates.get(peers.geoeq):
        say(
            "    against geoeq",
            "",
            f"{rate / theirs:.1f} times its rate",
            "4 or more",
            rate >= 4 * theirs,
        )


def csv_to_csv(folder):
    source, output, kept = folder / "in.csv", folder / "out.csv", folder / "results.arrow"
    soils.complete(MILLION).write_csv(source)
    ours, _ = classify(source, "-s", SYSTEMS, "-o", output, times=3)
    pl.read_csv(output).write_ipc(kept)
    alone = f"import polars as pl; pl.read_csv({str(source)!r}); pl.read_ipc({str(kept)!r})"
    theirs, _ = process("-c", f"{alone}.write_csv({str(output)!r})", times=3)
    say(
        "1,000,000, CSV to CSV",
        f"{ours:.2f} s",
        f"{ours / theirs:.1f} times polars",
        "3 or less",
        ours <= 3 * theirs,
    )


def long_files(folder):
    for name, millions in (("short", 1), ("long", 10)):
        frame = pl.concat(soils.complete(MILLION, seed) for seed in range(millions))
        frame.write_csv(folder / f"{name}.csv")
        frame.write_parquet(folder / f"{name}.parquet")
    for source in ("csv", "parquet"):
        for form in ("csv", "parquet"):
            output = folder / f"out.{form}"
            short, _ = classify(folder / f"short.{source}", "-s", SYSTEMS, "-o", output)
            read = pl.read_parquet if form == "parquet" else pl.read_csv
            whole = soilrules.classify(folder / f"short.{source}", SYSTEMS).to_polars()
            assert read(output)["uscs_trace", "aashto_trace"].equals(
                whole["uscs_trace", "aashto_trace"]
            )
            long, memory = classify(folder / f"long.{source}", "-s", SYSTEMS, "-o", output)
            output.unlink()
            met = memory < 1000 and long <= 11 * short
            measured, ratio = (
                f"{long:.1f} s, {memory:,.0f} MB",
                f"{long / short:.1f} times a million",
            )
            say(f"10,000,000, {source} to {form}", measured, ratio, "11, 1,000 MB", met)


def small(folder):
    soils.complete(20).write_csv(folder / "small.csv")
    pairs = [
        (classify(folder / "small.csv")[0], process("-c", "import numpy, polars, pydantic")[0])
        for _ in range(12)
    ]
    ours, theirs = map(min, zip(*pairs, strict=True))
    say(
        "20 rows, whole process",
        f"{ours:.2f} s",
        f"{ours / theirs:.2f} times the imports",
        "2 or less",
        ours <= 2 * theirs,
    )


def everyday(folder):
    """What people do with 1,000 samples under the default sets."""
    soils.complete(1000).write_csv(source := folder / "site.csv")
    ours = best(lambda: [sample["uscs"].symbol for sample in soilrules.classify(source)], 10)
    plain = best(lambda: soilrules.classify(source).to_polars(), 10)
    say_ratio("1,000 samples, one by one", ours, plain, "the frame", 2)

    works = {"csv": (), "xlsx": (), "html": (), "margins.csv": ("--margins",)}
    least = dict.fromkeys(works, float("inf"))
    for _ in range(8):  # in turns, so that a busy spell falls on all alike
        for name, flags in works.items():
            least[name] = min(least[name], classify(source, "-o", folder / f"o.{name}", *flags)[0])
    say_ratio("1,000 samples to XLSX", least["xlsx"], least["csv"], "CSV", 3)
    say_ratio("1,000 samples to HTML", least["html"], least["csv"], "CSV", 4)
    say_ratio("1,000 samples with --margins", least["margins.csv"], least["csv"], "without", 2)


def one_sample(_):
    rows = soils.complete(200)
    given = rows.drop("sample").to_dicts()

    def ours():
        for soil in given:
            result = soilrules.classify_sample(soil, systems=SYSTEMS)
            assert result["uscs"].symbol and result["aashto"].symbol

    try:
        theirs = partial(peers.geolysis(), rows.rows())
    except ImportError:
        say("classify_sample, two symbols", f"{best(ours) / len(given) * 1000:.2f} ms")
        return
    each = [best(work) / len(given) for work in (ours, theirs)]
    say_ratio("classify_sample, two symbols", *each, "geolysis", 5)


def sheets(folder):
    soils.complete(300).write_csv(source := folder / "site.csv")
    ours, plain = (
        classify(source, "-o", folder / f"out.{form}", times=3)[0] for form in ("pdf", "csv")
    )
    say_ratio("300 sample sheets", ours, plain, "CSV", 10)


def workbench(folder):
    """The server's answer to an edit and to a new mapping, over loopback."""
    soils.complete(300).write_csv(source := folder / "site.csv")
    plain, _ = classify(source, "-o", folder / "out.csv", times=5)
    files = [{"name": source.name, "data": base64.b64encode(source.read_bytes()).decode()}]
    edit = {"file": source.name, "sheet": "", "row": 1, "column": 0, "was": "S0", "text": "A"}
    command = [sys.executable, "-m", "soilrules", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        address = urlsplit(re.search(r"http://\S+", server.stdout.readline())[0]).netloc

        def ask(reading):
            request = {"files": files, "systems": ["uscs", "iscs", "aashto"], "reading": reading}
            connection = HTTPConnection(address)
            connection.request("POST", "/api/grid", json.dumps(request))
            assert len(json.load(connection.getresponse())["samples"]) == 300

        try:
            for work, reading in (
                ("edit", {"edits": [edit]}),
                ("mapping", {"mapping": {"cu": ""}}),
            ):
                ours = best(partial(ask, reading))
                say_ratio(f"300 rows in the workbench, {work}", ours, plain, "CSV", 1)
        finally:
            server.terminate()


def growth(folder):
    writers = {
        "xlsx": lambda count, path: soils.complete(count).write_excel(path),
        "ags": lambda count, path: path.write_text(soils.ags4(count)),
        "readings.csv": lambda count, path: soils.cup_readings(count).write_csv(path),
    }
    for name, write in writers.items():
        measured = []
        for count in (5000, 50_000):
            write(count, source := folder / f"in.{name}")
            measured.append(classify(source, "-o", folder / "out.parquet"))
        (seconds, memory), (more_seconds, more_memory) = measured
        times = more_seconds / seconds, more_memory / memory
        ratio = "time {:.1f}, memory {:.1f}".format(*times)
        say(
            f"50,000 samples against 5,000, {name}",
            f"{more_seconds:.1f} s, {more_memory:,.0f} MB",
            ratio,
            "10 or less",
            max(times) <= 10,
        )


if __name__ == "__main__":
    compileall.compile_dir(Path(soilrules.__file__).parent, quiet=1)  # as pip does
    for part in (
        in_memory,
        csv_to_csv,
        long_files,
        small,
        everyday,
        one_sample,
        sheets,
        workbench,
        growth,
    ):
        if part.__name__ in (sys.argv[1:] or [part.__name__]):
            with tempfile.TemporaryDirectory() as name:
                part(Path(name))
