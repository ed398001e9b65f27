"""The completion scripts, by pressing Tab in real shells."""

import os
import pty
import select
import shutil
import subprocess

import pytest
from conftest import ROOT, write

FOLDER = ROOT / "completions"
TYPED = [
    ("convcalc bl-", "convcalc bl-thickness"),
    ("convcalc pipe --mass", "convcalc pipe --mass-flow"),
    ("convcalc pipe --fluid seaw", "convcalc pipe --fluid seawater"),
    ("convcalc pipe --fluid=heli", "convcalc pipe --fluid=helium"),
    ("convcalc pipe --length 2m --method ditt", "convcalc pipe --length 2m --method dittus-boelter"),
    ("convcalc plate --method schu", "convcalc plate --method schultz-grunow"),
    ("convcalc pipe --batch my-ca", "convcalc pipe --batch my-cases.csv"),
    ("convcalc check my-ca", "convcalc check my-cases.csv"),
]
SHELLS = {
    "bash": (["--norc", "-i"], f"source '{FOLDER}/convcalc.bash'"),
    "zsh": (["-f", "-i"], f"bindkey -e; fpath=('{FOLDER}' $fpath); autoload -U compinit; compinit -u -D"),
}


def needs(shell):
    return pytest.mark.skipif(not shutil.which(shell), reason=f"needs {shell}")


@pytest.mark.parametrize("shell", [pytest.param(shell, marks=needs(shell)) for shell in SHELLS])
def test_pressing_tab(shell, tmp_path):
    write("my-cases.csv", "")
    options, setup = SHELLS[shell]
    keyboard, terminal = pty.openpty()
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), terminal)
    environment = {**os.environ, "TERM": "xterm", "HOME": str(tmp_path)}
    process = subprocess.Popen([shell, *options], env=environment, start_new_session=True, **streams)

    def enter(keys):
        """Type a line, and wait for the prompt that follows it."""
        os.write(keyboard, f"{keys}\n".encode())
        shown = b""
        while b"done 2" not in shown or b"ready>" not in shown.partition(b"done 2")[2]:
            assert select.select([keyboard], [], [], 60)[0], shown
            shown += os.read(keyboard, 4096)

    try:
        enter(f'PS1="ready>"; {setup}; convcalc() {{ echo convcalc "$@" >> lines; echo done $((1+1)); }}; convcalc')
        for typed, _ in TYPED:
            enter(f"{typed}\t")
    finally:
        process.kill()
        process.wait()
        os.close(keyboard)
        os.close(terminal)
    assert (tmp_path / "lines").read_text().replace("--mass-flow=", "--mass-flow").splitlines()[1:] == [
        line for _, line in TYPED
    ]


@needs("fish")
@pytest.mark.parametrize(("typed", "completed"), TYPED)
def test_fish(typed, completed, tmp_path):
    write("my-cases.csv", "")
    script = f"source '{FOLDER}/convcalc.fish'; complete -C '{typed}'"
    environment = {**os.environ, "HOME": str(tmp_path)}
    offered = subprocess.run(
        ["fish", "--no-config", "-c", script], capture_output=True, text=True, env=environment
    ).stdout
    assert offered.split()[0] == completed.split()[-1]
