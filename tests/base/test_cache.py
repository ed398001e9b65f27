"""The cache on disk."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from conftest import installed, write

from convcalc.base import cache

PIPE = "pipe --fluid water --diameter 25mm --length 4m --mass-flow 0.5kg/s --t-wall 80C --json --t-in"


def test_the_cache_never_changes_an_answer():
    here = {"CONVCALC_CACHE_DIR": "kept"}
    wanted = installed(f"{PIPE} 33C", CONVCALC_NO_CACHE="1", **here)
    assert not Path("kept").exists()
    installed(f"{PIPE} 5C", **here)
    assert installed(f"{PIPE} 33C", **here) == wanted
    for number, entry in enumerate(Path("kept").iterdir()):
        content = entry.read_bytes()
        entry.write_bytes(content.replace(b"99", b"98") if number % 2 else content[:50])
    assert installed(f"{PIPE} 33C", **here) == wanted
    assert installed(f"{PIPE} 33C", CONVCALC_CACHE_DIR=write("a-file", "") + "/unwritable") == wanted
    with ThreadPoolExecutor(20) as pool:
        assert set(pool.map(lambda _: installed(f"{PIPE} 33C", CONVCALC_CACHE_DIR="shared"), range(20))) == {wanted}


@pytest.mark.parametrize("arguments", [f"{PIPE} 47C", "pipe --help", "--version", "methods dittus-boelter"])
def test_a_later_run_loads_no_heavy_library(arguments):
    installed(f"{PIPE} 12C")
    imports = installed(arguments, PYTHONPROFILEIMPORTTIME="1").err
    loaded = {line.split("|")[-1].strip() for line in imports.splitlines()}
    assert "convcalc" in loaded
    assert not loaded & {"pint", "CoolProp", "numpy", "scipy", "ht", "fluids"}


def test_the_cache_is_bounded(monkeypatch, tmp_path):
    monkeypatch.setattr(cache, "_folder", tmp_path)
    shelf = cache.Shelf("pint", __file__)
    for number in range(cache.MAX_ENTRIES + 20):
        shelf.store(str(number), [number])
    assert len(list(tmp_path.iterdir())) == cache.MAX_ENTRIES
    assert shelf.load(str(number)) == [number]


def test_an_entry_is_hidden_by_a_change_to_the_code_or_the_library_that_made_it(monkeypatch, tmp_path):
    monkeypatch.setattr(cache, "_folder", tmp_path)
    module = write("maker.py", "")
    cache.Shelf("pint", module).store("limit", 1)
    assert cache.Shelf("pint", module).load("limit") == 1
    with monkeypatch.context() as upgraded:
        upgraded.setattr(cache, "installed", lambda library: "99.0")
        assert cache.Shelf("pint", module).load("limit") is None
    write("neighbour.py", "LIMIT = 2")
    assert cache.Shelf("pint", module).load("limit") is None
