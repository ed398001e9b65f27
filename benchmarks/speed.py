"""convcalc against its baselines, as ratios in one run. Usage: python benchmarks/speed.py [ROUNDS]

Commands take turns, and each figure is the least over the rounds, since other load on a machine only adds time.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).parent
CONVCALC = str(Path(sys.executable).parent / "convcalc")
ROWS, FEW_ROWS, SLOW_ROWS, SWEEP = 10_000, 1_000, 500, 10_000

randomness = random.Random(1)


def run(command, cache):
    """Seconds, peak memory in kilobytes (on Linux), and what was printed."""
    environment = {**os.environ, "CONVCALC_CACHE_DIR": str(cache), "CONVCALC_NO_CACHE": ""}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode
    with tempfile.TemporaryFile() as out:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=out, stderr=subprocess.DEVNULL, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if status:
            raise SystemExit(f"failed: {command}")
        out.seek(0)
        return seconds, usage.ru_maxrss, out.read(100)


def write_cases(path, count):
    ranges = ((15, 40), (1, 8), (0.3, 1.5), (10, 40), (55, 95))
    rows = (",".join(f"{randomness.uniform(*ends):.4f}" for ends in ranges) for _ in range(count))
    path.write_text("\n".join(["diameter [mm],length [m],mass_flow [kg/s],t_in [C],t_wall [C]", *rows]) + "\n")
    return str(path)


def measure(folder, rounds):
    many, few, slow = (write_cases(folder / f"{count}.csv", count) for count in (ROWS, FEW_ROWS, SLOW_ROWS))
    answers = str(folder / "answers.csv")
    least = {}

    def record(name, value):
        least[name] = min(value, least.get(name, value))

    def ours(name, arguments, cache=folder / "cache"):
        seconds, memory, _ = run([CONVCALC, *arguments.split()], cache)
        record(name, seconds)
        record(f"{name} memory", memory)

    def theirs(script, *arguments):
        return run([sys.executable, str(HERE / script), *arguments], folder)

    for number in range(rounds + 1):  # the first fills the cache, and so is never the least
        for _ in range(3):
            t = f"{randomness.uniform(10, 40):.3f}"
            pipe = f"pipe --fluid water --diameter 25mm --length 4m --mass-flow 0.5kg/s --t-in {t}C --t-wall 80C"
            ours("pipe", pipe)
            line = f"--nps 2 --length 100m --velocity 3 --t-in {t}C --t-ambient 5C --wall-layer 25mm:mineral-wool"
            for fluid in ("water", "air"):
                ours(f"{fluid} line", f"pipe --fluid {fluid} --pressure 3bar {line}")
            record("floor", theirs("empty_typer.py")[0])
            for fluid in ("air", "water"):
                stream = f"--fluid {fluid} --velocity 2m/s --t-fluid {t}C --t-wall 70C"
                for command, size in (("plate", "length"), ("analogy", "length"), ("bl-thickness", "x")):
                    ours(f"{command} {fluid}", f"{command} {stream} --{size} 0.1m")
            ours("help", "pipe --help")
            for name, cases in (("few", few), ("many", many)):
                ours(name, f"pipe --fluid water --bulk mean --batch {cases} --output {answers}")
            for name, cases in (("few marched", slow), ("many marched", few)):
                ours(name, f"pipe --fluid water --batch {cases} --output {answers}")
            record("state", float(theirs("baselines.py", "state", many, answers)[2]) / ROWS)
        ours("first", pipe, folder / f"empty-{number}")
        record("script", theirs("plain_script.py", "25mm", "4m", "0.5kg/s", t, "80")[0])
        record("propssi", float(theirs("baselines.py", "propssi", slow, answers)[2]) / SLOW_ROWS)
        sweep = f"plate --fluid water --velocity 0.2m/s --length 0.3m --t-wall 95C --sweep t_fluid=5C..90C:{SWEEP}"
        for method in ("exact", "textbook"):
            ours(method, f"{sweep} --method {method} --format csv")
    return least


def amount(value, is_memory):
    return f"{value / 1024:.0f} MB" if is_memory else f"{value * 1000:.3g} ms" if value < 1 else f"{value:.2f} s"


def main():
    with tempfile.TemporaryDirectory() as folder:
        least = measure(Path(folder), int(sys.argv[1]) if len(sys.argv) > 1 else 5)
    least["row"] = (least["many"] - least["few"]) / (ROWS - FEW_ROWS)
    least["marched row"] = (least["many marched"] - least["few marched"]) / (FEW_ROWS - SLOW_ROWS)
    least["others"] = max(value for name, value in least.items() if name.endswith(("air", "water")))
    print("| Measure | convcalc | Baseline | Share of the baseline |\n|---|--:|---|--:|")
    for title, name, baseline, description in (
        ("One calculation, at a new temperature", "pipe", "script", "plain script"),
        ("The same", "pipe", "floor", "empty Typer program"),
        ("A lagged water line in still air", "water line", "floor", "empty Typer program"),
        ("The same with a gas in it", "air line", "floor", "empty Typer program"),
        ("The slowest of plate, analogy and bl-thickness", "others", "floor", "empty Typer program"),
        ("Help", "help", "floor", "empty Typer program"),
        ("The first run, with an empty cache", "first", "script", "plain script"),
        ("A further batch row, with `--bulk mean`", "row", "propssi", "loop of `PropsSI`"),
        ("The same", "row", "state", "loop on one `AbstractState`"),
        ("A further batch row, marched", "marched row", "propssi", "loop of `PropsSI`"),
        ("A sweep with the exact solution", "exact", "textbook", "the same with `textbook`"),
        ("Peak memory at ten times the rows", "many memory", "few memory", "itself"),
    ):
        ours, theirs = (amount(least[key], "memory" in name) for key in (name, baseline))
        print(f"| {title} | {ours} | {description}, {theirs} | {least[name] / least[baseline]:.2f} |")


if __name__ == "__main__":
    main()
