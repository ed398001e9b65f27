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
            record("floor", theirs("empty_typer.py")[0])
            for fluid in ("air", "water"):
                stream = f"--fluid {fluid} --velocity 2m/s --t-fluid {t}C --t-wall 70C"
                for command, size in (("plate", "length"), ("analogy", "length"), ("bl-thickness", "x")):
                    ours(f"{command} {fluid}", f"{command} {stream} --{size} 0.1m")
            ours("help", "pipe --help")
            for name, cases in (("few", few), ("many", many)):
                ours(name, f"pipe --fluid water --batch {cases} --output {answers}")
            record("state", float(theirs("baselines.py", "state", many, answers)[2]) / ROWS)
        ours("first", pipe, folder / f"empty-{number}")
        record("script", theirs("plain_script.py", "25mm", "4m", "0.5kg/s", t, "80")[0])
        record("propssi", float(theirs("baselines.py", "propssi", slow, answers)[2]) / SLOW_ROWS)
        sweep = f"plate --fluid water --velocity 0.2m/s --length 0.3m --t-wall 95C --sweep t_fluid=5C..90C:{SWEEP}"
        for method in ("exact", "textbook"):
            ours(method, f"{sweep} --method {method} --format csv")
    return least


def main():
    with tempfile.TemporaryDirectory() as folder:
        least = measure(Path(folder), int(sys.argv[1]) if len(sys.argv) > 1 else 5)
    least["row"] = (least["many"] - least["few"]) / (ROWS - FEW_ROWS)
    least["others"] = max(value for name, value in least.items() if name.endswith(("air", "water")))
    print("| Measure | convcalc | Baseline | Ratio | Target |\n|---|--:|---|--:|---|")
    for title, name, baseline, description, target in (
        ("One calculation, at a new temperature", "pipe", "script", "plain script", 7),
        ("The same", "pipe", "floor", "empty Typer program", -1.4),
        ("The slowest of plate, analogy and bl-thickness", "others", "floor", "empty Typer program", -1.4),
        ("Help", "help", "floor", "empty Typer program", -1),
        ("The first run, with an empty cache", "first", "script", "plain script", 2),
        ("A further batch row", "row", "propssi", "loop of `PropsSI`", 12),
        ("The same", "row", "state", "loop on one `AbstractState`", 1),
        ("A sweep with the exact solution", "exact", "textbook", "the same with `textbook`", -2),
        ("Peak memory at ten times the rows", "many memory", "few memory", "itself", -1.2),
    ):
        ratio = least[baseline] / least[name] if target > 0 else least[name] / least[baseline]
        size = (
            (lambda kb: f"{kb / 1024:.0f} MB")
            if "memory" in name
            else (lambda s: f"{s * 1000:.3g} ms" if s < 1 else f"{s:.2f} s")
        )
        wanted = f"at least {target} × as fast" if target > 0 else f"at most {-target} ×"
        missed = "" if (ratio >= target if target > 0 else ratio <= -target) else " (missed)"
        cells = title, size(least[name]), f"{description}, {size(least[baseline])}", f"{ratio:.2f}", wanted + missed
        print(f"| {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
