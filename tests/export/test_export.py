"""Exports: checked by the tools that Linux's own files go through, and imported again."""

import subprocess

import pytest

from harness import lvdsgen, settings, write_panel
from panel_figures import builtin_names, show, show_text, timing, value


def export(panel, form, path, *options, status=0):
    return lvdsgen("panel", "export", panel, "--format", form, "-o", path, *options, status=status)


@pytest.mark.parametrize("name", builtin_names())
def test_builtin_panel(name, tmp_path):
    original, path = show(name), tmp_path / "exported"

    export(name, "ini", path)
    assert show(path) == original
    assert lvdsgen("panel", "import", path).stdout == path.read_text()

    export(name, "modeline", path)
    assert timing(show(path)) == timing(original)

    said = export(name, "dts", path).stderr
    compiled = subprocess.run(["dtc", "-I", "dts", "-O", "dtb", path], capture_output=True)
    assert (compiled.returncode, compiled.stderr) == (0, b"")
    path.write_bytes(compiled.stdout)
    back = show(path)
    assert timing(back) == timing(original)
    for key in ("mapping", "ports"):
        assert back[key] == original[key] or f"panel.{key}" in said or "panel.interface" in said

    said = export(name, "edid", path).stderr
    checked = subprocess.run(["edid-decode", "--check", path], capture_output=True, text=True)
    assert "EDID conformity: PASS" in checked.stdout, checked.stdout
    back = show(path)
    assert abs(back["clock_khz"] - original["clock_khz"]) <= 5
    assert (back["clock_khz"] != original["clock_khz"]) == ("rounded" in said)
    assert (timing(back)[1:] != timing(original)[1:]) == ("same total" in said)
    assert (back["htotal"], back["vtotal"]) == (original["htotal"], original["vtotal"])


def test_a_device_tree_keeps_all_that_it_can(tmp_path):
    changes = settings(
        panel={"name": 'a "b" \\c', "width-mm": 100, "height-mm": 75},
        timing={"hsync": "active-low", "de-active-low": "yes"},
        wiring={"port-order": "1 0", "mirror": "yes"},
        limits={"pixel-clock": "70..90 MHz"},
    )
    panel = write_panel(tmp_path / "small.ini", ports=2, mapping="jeida-30")
    done = lvdsgen("panel", "export", panel, "--format", "dts", *changes)
    assert done.stderr == ""
    original, back = show(panel, *changes), show_text(done.stdout)
    for key in original["keys"].keys() - {"panel.name", "panel.interface"}:
        assert key.startswith("power.") or value(back, key) == value(original, key)


@pytest.mark.parametrize(
    "panel, form, lost",
    [
        ("lc470wuf", "dts", "panel.ports"),
        ("lc470wuf", "dts", "power, backlight, other modes, the pinout"),
        ("v296w1-l01", "modeline", "timing.hsync, timing.vsync"),
        ("lc260wxe", "edid", "panel.ports, panel.mapping"),
        ("lc320wug", "dts", "panel.interface"),
    ],
)
def test_losses_are_named(panel, form, lost, tmp_path):
    assert lost in export(panel, form, tmp_path / "out").stderr


def test_what_an_edid_cannot_hold_leaves_the_old_file(tmp_path):
    panel, old = write_panel(tmp_path / "wide.ini", width=4096), tmp_path / "old.bin"
    old.write_text("old")
    assert "up to 4095" in export(panel, "edid", old, status=2).stderr
    assert old.read_text() == "old"


def test_the_format_follows_the_extension(tmp_path):
    lvdsgen("panel", "export", "lc260wxe", "-o", tmp_path / "panel.dts")
    assert (tmp_path / "panel.dts").read_text().startswith("/dts-v1/;")
    assert "did you mean 'modeline'" in export("lc260wxe", "modline", "-", status=2).stderr


def test_a_modeline_is_safe_to_paste():
    name = settings(panel={"name": "a$(b)`c`"})
    assert lvdsgen("panel", "export", "lc260wxe", "--format", "modeline", *name).stdout == (
        'Modeline "a__b__c_" 72.400 1366 1448 1480 1528 768 770 775 790 +HSync +VSync\n'
    )
