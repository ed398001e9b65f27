"""The command's streams, as a shell sets them up."""

import subprocess
import sys
from pathlib import Path

import pytest
from conftest import write

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs a POSIX shell and Linux's devices")

CASE = "convcalc pipe --reynolds 1000 --get f_darcy"
DESIGN = '[[case]]\ncommand = "pipe"\nreynolds = 1000\nchecks = ["f_darcy < 0.01"]\n'


def shell(line, **streams):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run(["sh", "-c", line], text=True, timeout=120, **streams)


@pytest.mark.parametrize(
    "output",
    ["/dev/stdout >>log", "/dev/stderr 2>>log", "/dev/fd/5 5>>log", "/proc/self/fd/1 >>log", "link >>log"],
)
def test_a_log_keeps_its_lines(output):
    write("log", "before\n")
    Path("link").symlink_to("/dev/stdout")
    assert shell(f"{CASE} --output {output}").returncode == 0
    assert Path("log").read_text() == "before\n0.064\n"


def test_a_log_goes_on_after_the_answer():
    write("design.toml", DESIGN)
    shell(f"(echo a; {CASE} --output /dev/stdout; convcalc check design.toml --junit /dev/stdout; echo z) >log")
    log = Path("log").read_text()
    assert log.startswith("a\n0.064\n<?xml")
    assert log.endswith("1 failed\nz\n")
