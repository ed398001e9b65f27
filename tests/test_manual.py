"""Every example runs, and every generated file is current."""

import doctest
import re
import shutil
import subprocess
from importlib.metadata import version

import pytest
from conftest import ROOT
from manual import PAGES, rerun

from convcalc.cli import generate
from convcalc.cli.spec import COMMAND_NAMES


def rounded(text):
    """The last digits of a full-precision number differ between machines."""
    return re.sub(r"\d+\.\d{6,}", lambda number: f"{float(number[0]):.5g}", text)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_shows_what_its_examples_print(page, tmp_path):
    text = page.read_text("utf-8")
    if "| jq" in text and not shutil.which("jq"):
        pytest.skip("needs jq")
    assert rounded(rerun(text, tmp_path)) == rounded(text), "run python tests/manual.py"
    session = doctest.DocTestParser().get_doctest(text.replace("```", ""), {}, page.name, None, 0)
    assert doctest.DocTestRunner().run(session).failed == 0
    for link in re.findall(r"\]\(([\w./-]+)(?:#[\w-]+)?\)", text):
        assert (page.parent / link).exists()


@pytest.mark.parametrize("command", ["", *COMMAND_NAMES])
def test_the_examples_in_help_run(cli, command):
    """The man pages are made from the same examples."""
    shutil.copytree(ROOT / "tests" / "saved", ".", dirs_exist_ok=True)
    text = cli(f"{command} --help").out
    assert max(map(len, text.splitlines())) <= 80
    examples = text.partition("Examples:\n")[2].replace("\\\n", "").strip().splitlines()
    assert examples
    for example in examples:
        ran = cli(example.strip().removeprefix("convcalc "))
        assert (ran.code, bool(ran.out)) == (0, True), example


def test_generated_files_are_current():
    files = generate.files()
    stale = [name for name, content in files.items() if (ROOT / name).read_text("utf-8") != content]
    if not version("CoolProp").startswith("8.1."):  # the completions list the fluids of that release
        stale = [name for name in stale if not name.startswith("completions/")]
    assert not stale, "run python -m convcalc.cli.generate"
    assert {f"{folder}/{path.name}" for folder in ("man", "completions") for path in (ROOT / folder).iterdir()} <= set(
        files
    )


@pytest.mark.skipif(not shutil.which("mandoc"), reason="needs mandoc")
def test_man_pages_are_well_formed():
    lint = subprocess.run(["mandoc", "-Tlint", "-Wwarning", *(ROOT / "man").iterdir()], capture_output=True, text=True)
    assert [line for line in lint.stdout.splitlines() if "date in the future" not in line] == []
