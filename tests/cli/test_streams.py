"""The command's streams, as a shell sets them up."""

import os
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


WRITERS = [CASE, "convcalc --version", "convcalc pipe --help", "convcalc methods", "convcalc check design.toml"]


@pytest.mark.parametrize("redirection", [">&-", ">/dev/full"])
@pytest.mark.parametrize("command", WRITERS)
def test_an_output_that_cannot_be_written_is_an_error(command, redirection):
    write("design.toml", DESIGN)
    done = shell(f"{command} {redirection}")
    assert done.returncode == 2
    assert done.stderr.startswith("error: The output cannot be written")
    assert done.stderr.count("\n") == 1


@pytest.mark.parametrize("command", WRITERS)
def test_a_pipe_without_a_reader_is_quiet(command):
    write("design.toml", DESIGN)
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        done = shell(command, stdout=pipe)
    assert (done.returncode, done.stderr) == (141, "")


@pytest.mark.parametrize("redirection", ["2>&-", "2>/dev/full"])
@pytest.mark.parametrize("mistake", ["--diameter -1", "--no-such-option"])
def test_bad_input_keeps_its_exit_code_without_standard_error(mistake, redirection):
    done = shell(f"{CASE} {mistake} {redirection}")
    assert (done.returncode, done.stdout) == (2, "")


def test_a_warning_does_not_stray_into_the_answer():
    done = shell("convcalc pipe --reynolds 3000 --prandtl 5 --get reynolds 2>&-")
    assert (done.returncode, float(done.stdout)) == (0, 3000)


def test_a_file_is_written_with_every_stream_closed():
    line = "convcalc props --fluid water --temperature 4C --get density --output out <&- >&- 2>&-"
    assert shell(f"CONVCALC_NO_CACHE=1 {line}").returncode == 0
    assert float(Path("out").read_text()) == pytest.approx(999.97, abs=0.01)


def test_a_closed_input_is_an_empty_batch():
    assert shell("convcalc pipe --batch - <&-").returncode == 2
