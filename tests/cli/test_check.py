"""The check command's files and its JUnit report."""

from pathlib import Path
from xml.etree import ElementTree

from conftest import write


def case(name="line", reynolds="1000"):
    return f'[[case]]\nname = "{name}"\ncommand = "pipe"\nreynolds = {reynolds}\nchecks = ["f_darcy < 0.1"]\n'


def reported(attribute):
    return [test.get(attribute) for test in ElementTree.parse("report.xml").iter("testcase")]


def test_junit_names_are_unique(cli):
    write("a.toml", case() + case() + case("line (2)") + case("twice", "[900, 900]"))
    assert cli("check a.toml a.toml --junit report.xml").code == 0
    assert reported("name")[:2] == ["line", "line (2)"]
    assert len(set(reported("name"))) == 10


def test_a_junit_class_is_named_after_its_file(cli):
    Path("designs").mkdir()
    cli(f"check {write('./pump.toml', case())} {write('designs/rev1.2.toml', case())} --junit report.xml")
    assert reported("classname") == ["pump", "designs.rev1_2"]
    assert reported("file") == ["./pump.toml", "designs/rev1.2.toml"]


def test_a_file_that_cannot_be_loaded_replaces_the_old_report(cli):
    assert cli(f"check {write('a.toml', case())} --junit report.xml").code == 0
    said = cli(f"check a.toml {write('b.toml', '[[case')} absent.toml --junit report.xml").refusal()
    assert "not valid TOML" in said
    assert "cannot be read" in said
    root = ElementTree.parse("report.xml").getroot()
    assert (root.get("tests"), root.get("errors")) == ("2", "2")
    assert "not valid TOML" in root.find(".//error").get("message")


def test_a_report_never_replaces_a_design_file(cli):
    assert "overwrite" in cli(f"check --junit {write('a.toml', case())} {write('b.toml', case())}").refusal()
    assert Path("a.toml").read_text() == case()


def test_a_pattern_needs_no_shell(cli):
    Path("old").mkdir()
    for name in ("b.toml", "a.toml", "old/c.toml"):
        write(name, case())
    assert [line["file"] for line in cli("check *.toml --json").lines] == ["a.toml", "b.toml"]
    assert len(cli("check **/*.toml --json").lines) == 3
    assert "'*.tml': it cannot be read" in cli("check a.toml *.tml").refusal()


def test_a_file_may_be_named_like_a_pattern(cli):
    write("a1.toml", case())
    assert cli(f"check {write('a[1].toml', case())} --json").json["file"] == "a[1].toml"
