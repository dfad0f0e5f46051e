"""The panel file, as people write and save it."""

import re

import pytest

from harness import ROOT, lvdsgen, settings, write_panel
from panel_figures import SAMPLES, refusal, show, show_text, standing, timing, value

LEAST = """[panel]
name = example
interface = lvds
ports = 2
mapping = vesa-24

[timing]
clock-frequency = 148500000    ; or 148.5 MHz
hactive = 1920
hfront-porch = 88
hsync-len = 44
hback-porch = 148
vactive = 1080
vfront-porch = 4
vsync-len = 5
vback-porch = 36
"""
FIGURES = (148500, 1920, 88, 44, 148, 1080, 4, 5, 36)


def test_the_least_file():
    assert lvdsgen("panel", "show", "-", input=LEAST).stderr == ""
    shown = show_text(LEAST)
    assert (timing(shown), shown["mapping"], shown["ports"]) == (FIGURES, "vesa-24", 2)
    assert shown["port"] == {
        "clock_khz": 74250,
        "hactive": 960,
        "hfront": 44,
        "hsync": 22,
        "hback": 74,
        "htotal": 1100,
    }
    assert (value(shown, "power.off-time"), standing(shown, "power.off-time")) == ("2 s", "default")


SAVED = {
    "BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16BE without a BOM": lambda text: text.encode("utf-16-be"),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "upper case": lambda text: text.upper().encode(),
    "web spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "Windows-1252": lambda text: text.replace(" ", "\u00a0").replace("-", "–").encode("cp1252"),
    "indented": lambda text: text.replace("\n", "\n    ").encode(),
}
TEXTS = ["dual-link.dts", "allwinner-a10.fex", "edid.hex", "x.modeline", "fb.modes", "table.txt"]


@pytest.mark.parametrize("saved", SAVED)
def test_a_file_as_people_save_it(saved, tmp_path):
    for text in LEAST, *((SAMPLES / name).read_text() for name in TEXTS):
        (tmp_path / "panel").write_bytes(SAVED[saved](text))
        shown, clean = show(tmp_path / "panel"), show_text(text)
        assert (timing(shown), shown["mapping"]) == (timing(clean), clean["mapping"])


@pytest.mark.parametrize("encoding", ["gbk", "cp1251", "utf-8", "utf-16"])
def test_a_guessed_code_page_is_said(encoding, tmp_path):
    (tmp_path / "a.ini").write_bytes(("\n; \u0416\n" + LEAST).encode(encoding))
    said = lvdsgen("panel", "show", tmp_path / "a.ini").stderr
    assert ("a.ini:2: not UTF-8" in said) == (not encoding.startswith("utf"))


@pytest.mark.parametrize(
    "old, new",
    [
        ("148500000", "148,5 MHz"),
        ("148500000", "148 500 kHz"),
        ("148500000", "148,500,000"),
        ("148500000", "1.485e8"),
        ("= vesa-24", "= “vesa–24”"),
        ("= 1920", ": 1920 # pixels"),
        ("[timing]", "[ Timing ] ; " + "a long comment " * 50),
    ],
)
def test_spellings(old, new):
    assert timing(show_text(LEAST.replace(old, new))) == FIGURES


@pytest.mark.parametrize(
    "old, new, cause",
    [
        (
            "hback-porch",
            "hback-proch",
            ":12: unknown key 'timing.hback-proch'; did you mean 'timing.hback-porch'",
        ),
        ("[timing]", "[timings]", "did you mean 'timing.clock-frequency'"),
        ("hactive", "mapping = vesa-24\nhactive", "did you mean 'panel.mapping'"),
        ("148500000", "148,500 MHz", ":8: timing.clock-frequency: '148,500' is ambiguous"),
        ("148500000", "148.5", "148.5 Hz is outside 1 MHz"),
        ("1920", "1.920", "'1.920' is ambiguous"),
        ("1920", "4097", "outside 1 to 4096"),
        ("= 88", "= -1", "outside 0 to"),
        ("= 88", "= 88 ms", "not a number"),
        ("= 88", "= 40000", "the most is 16384"),
        ("ports = 2", "ports = 3", "1, 2 or 4"),
        ("ports = 2", "ports = 2\nports = 1", ":5: panel.ports is given twice"),
        ("ports = 2", "ports", ":4: expected"),
        ("vsync-len = 5\n", "", "lacks vsync-len"),
        ("vactive", "vtotal = 1126\nvactive", "vtotal is 1126, but"),
        ("vesa-24", "OpenLDI", "vendors disagree"),
        ("example", "x" * 300, ":2: the line is longer"),
    ],
)
def test_errors_name_the_place_and_the_cause(old, new, cause):
    assert cause in refusal(LEAST.replace(old, new))


@pytest.mark.parametrize(
    "more, cause",
    [
        ("[wiring]\nport-order = 2 1 0 3", "the panel has 2"),
        ("[wiring]\nlane-order = d0 d0", "listed twice"),
        ("[wiring]\nlane-order = d3 d0", "lacks 'd1'"),
        ("[wiring]\ninvert = lvds0_d5", "did you mean"),
        ("[limits]\nclock = 80..60 MHz", "minimum is above"),
        ("[limits]\nclock = 80 MHz", "MIN..MAX"),
        ("[power]\noff-time = 61 s", "from 0 to 60 s"),
        ("[power]\nrise.source = table 1", "a source but no value"),
        ("[power]\nsource = a\nsource = b", "has a source already"),
        ("[backlight]\nlevel = 0", "outside"),
        ("[mode 50]\nhactive = 8", "only the clock and the blanking"),
        ("[connector CN1]\n1-4 = gnd\n4 = supply", "pin 4 of CN1 is given twice"),
        ("[connector CN1]\n1 = lvds0_d0", "not a signal name"),
        ("[connector CN1]\n1-200 = gnd", "more than 160 pins"),
    ],
)
def test_errors_in_the_further_sections(more, cause):
    assert cause in refusal(LEAST + more)


@pytest.mark.parametrize(
    "key, typed, written",
    [
        ("wiring.invert", "lvds1, LVDS0_clk", "lvds0_clk lvds1"),
        ("wiring.mute", "d3", "lvds0_d3 lvds1_d3 lvds2_d3 lvds3_d3"),
        ("wiring.lane-order", "d1,d0", "d1 d0 d2 d3 d4 clk"),
        ("limits.line-rate", "900 Hz .. 0,1 MHz", "900 Hz..100 kHz"),
        ("power.off-time", "1500", "1.5 s"),
        ("backlight.deep-time", "..600s", "..10 min"),
    ],
)
def test_values_are_written_in_one_form(key, typed, written):
    assert value(show_text(LEAST, "--set", f"{key}={typed}"), key) == written


def test_polarities_as_a_device_tree_gives_them():
    shown = show_text(LEAST + "hsync-active = 0", "--set", "timing.de-active=0")
    assert value(shown, "timing.hsync") == "active-low"
    assert value(shown, "timing.de-active-low") == "yes"


def test_a_total_can_be_set():
    shown = show_text(LEAST, *settings(timing={"htotal": "2\u00a0080", "vtotal": 1130}))
    assert timing(shown) == (148500, 1920, 0, 44, 116, 1080, 9, 5, 36)


def test_a_long_name_is_cut_between_characters():
    mode = f'Modeline "{"é" * 40}" 65 1024 1048 1184 1344 768 771 777 806'
    assert show_text(lvdsgen("panel", "import", "-", input=mode).stdout)["name"] == "é" * 31


def test_the_least_blanking(tmp_path):
    panel = write_panel(tmp_path / "small.ini", ports=2)
    least = {"hfront-porch": 0, "hsync-len": 0, "hback-porch": 8}
    least |= {"vfront-porch": 0, "vsync-len": 0, "vback-porch": 2}
    show(panel, *settings(timing=least))
    for less in {"hback-porch": 6}, {"vback-porch": 1}:
        done = lvdsgen("panel", "show", panel, *settings(timing=least | less), status=2)
        assert "needs at least" in done.stderr


def test_a_width_that_the_ports_do_not_divide_is_padded_and_reported(tmp_path):
    panel = write_panel(tmp_path / "wxga.ini", width=1366, ports=4)
    done = lvdsgen("panel", "show", panel)
    assert "padded to 1368" in done.stderr
    assert "padded by 2" in done.stdout
    shown = show(panel)
    assert (shown["hactive"], shown["port"]["hactive"], shown["port"]["htotal"]) == (1366, 342, 354)


def test_more_than_16_mb_is_refused(tmp_path):
    with open(tmp_path / "huge.ini", "wb") as huge:
        huge.truncate(1 << 40)
    assert "16 MB" in lvdsgen("panel", "show", tmp_path / "huge.ini", status=2).stderr
    assert "16 MB" in refusal(LEAST + "\n" * (16 << 20))


def test_every_key_is_in_the_manual():
    manual = (ROOT / "docs/panels.md").read_text()
    keys = re.findall(r'LG_KEY\w*\("(\w+)\.([\w-]+)"', (ROOT / "host/panel/keys.c").read_text())
    assert len(keys) > 60
    for section, key in keys:
        assert f"`{key}`" in manual.split(f"### [{section}]")[1].split("\n#")[0]
