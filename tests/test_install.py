"""Installing as users do. These need a package index, so they run only with `pytest -m install`."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import ROOT

import convcalc

pytestmark = pytest.mark.install


def shell(command, folder="."):
    done = subprocess.run(["bash", "-ec", command], cwd=folder, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def checkout():
    shutil.copytree(ROOT, "checkout", ignore=shutil.ignore_patterns(".*", "__pycache__"))
    return Path("checkout").absolute()


def test_the_readmes_first_command(checkout):
    readme = (ROOT / "README.md").read_text("utf-8")
    install, shown = re.search(r"```sh\n(.*?)```.*?```text\n(.*?)```", readme, re.DOTALL).groups()
    assert shell(install, checkout).endswith(shown)


def test_a_wheel_and_a_git_install_run_outside_the_checkout(checkout):
    shell("git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test", checkout)
    shell(f"'{sys.executable}' -m venv env && env/bin/pip wheel -q --no-deps -w wheels ./checkout")
    for source in ("wheels/*.whl", f"--force-reinstall --no-deps 'git+file://{checkout}'"):
        shell(f"env/bin/pip install -q {source}")
        assert shell("env/bin/convcalc --version") == f"convcalc {convcalc.__version__}\n"
        assert float(shell("env/bin/convcalc props --fluid water --temperature 4C --get density")) == pytest.approx(
            999.97, abs=0.01
        )
        for name in (
            "man/man1/convcalc-pipe.1",
            "bash-completion/completions/convcalc",
            "zsh/site-functions/_convcalc",
            "fish/vendor_completions.d/convcalc.fish",
        ):
            assert Path("env/share", name).is_file()


def test_it_runs_beside_the_oldest_libraries_that_it_allows(checkout):
    shell(f"'{sys.executable}' -m venv env && env/bin/pip install -q CoolProp==8.0.0 typer==0.28.0 ./checkout")
    answer = shell("env/bin/convcalc props --fluid water --temperature 4C --json")
    assert json.loads(answer)["results"]["density"] == pytest.approx(999.97, abs=0.01)
    assert "Upgrade CoolProp" in shell("env/bin/convcalc props --fluid lead-bismuth --temperature 600K 2>&1 || true")
