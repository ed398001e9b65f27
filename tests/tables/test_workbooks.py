"""Workbooks are read as their sheets show them."""

import zipfile

import openpyxl
import pytest

PIPE = "pipe --fluid water --velocity 2 --t-bulk 40C --json --batch cases.xlsx"


def book(*rows):
    made = openpyxl.Workbook()
    for row in rows:
        made.active.append(row)
    return made, made.active


def test_a_merged_cell_holds_for_all_its_rows(cli):
    made, sheet = book(["tag", "diameter", "roughness"], [None, "mm", "mm"], ["A", 25, 0.05], ["B", 30], ["C", 35])
    sheet.merge_cells("A1:A2")
    sheet.merge_cells("C3:C4")
    made.save("cases.xlsx")
    assert [row["inputs"]["roughness"] for row in cli(PIPE).lines] == pytest.approx([5e-5, 5e-5, 0])


@pytest.mark.parametrize(
    ("number_format", "metres"),
    [
        ('0.0 "in"', 0.0127),
        ("0.00\\ \\c\\m_)", 0.005),
        ('General" ft"', 0.1524),
        ("#,##0.00;[Red]-0", 0.5),
        ('0.0" approx"', 0.5),
    ],
)
def test_a_unit_in_the_number_format(cli, number_format, metres):
    made, sheet = book(["tag", "diameter"], ["A", 0.5])
    sheet["B2"].number_format = number_format
    made.save("cases.xlsx")
    assert cli(PIPE).lines[0]["inputs"]["diameter"] == pytest.approx(metres)


@pytest.mark.parametrize(
    ("value", "number_format"), [(0.03, "0.0%_)"), (0.03, "0%;[Red]-0%"), (3, '0"%"'), (3, "0\\%")]
)
def test_per_cent_formats(cli, value, number_format):
    made, sheet = book(["tag", "turbulence [%]"], ["A", value])
    sheet["B2"].number_format = number_format
    made.save("cases.xlsx")
    assert cli("plate --reynolds 1e5 --prandtl 1 --json --batch cases.xlsx").lines[0]["inputs"][
        "turbulence"
    ] == pytest.approx(3)


def test_a_formula_saved_as_zero_without_being_calculated_is_refused(cli):
    book(["diameter [mm]", "roughness [mm]"], [25, "=0.02+0.03"])[0].save("draft.xlsx")
    with zipfile.ZipFile("draft.xlsx") as draft, zipfile.ZipFile("cases.xlsx", "w") as final:
        for name in draft.namelist():
            final.writestr(name, draft.read(name).replace(b"<v />", b"<v>0</v>").replace(b"<v></v>", b"<v>0</v>"))
    assert openpyxl.load_workbook("cases.xlsx", data_only=True).active["B2"].value == 0
    assert "a formula with no saved value" in cli(PIPE).lines[0]["error"]


def test_a_hidden_sheet_gives_way_and_hidden_rows_are_kept(cli):
    made, old = book(["diameter [mm]"], [10])
    new = made.create_sheet("new")
    for row in (["diameter [mm]"], [20], [30]):
        new.append(row)
    old.sheet_state, made.active, new.row_dimensions[3].hidden = "hidden", 1, True
    made.save("cases.xlsx")
    ran = cli(PIPE)
    assert [row["inputs"]["diameter"] for row in ran.lines] == pytest.approx([0.02, 0.03])
    assert "hidden rows, from row 3" in ran.err
