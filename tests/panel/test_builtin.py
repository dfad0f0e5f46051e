"""The built-in panels: their figures, their limits, and a trip through the simulator."""

import csv
import random

import pytest

from harness import lvdsgen, lvdsgen_json
from panel_figures import CORPUS, builtin_names, show, standing, timing, value

CATALOGUE = [name for name in builtin_names() if "," in name]
QUICK = random.Random(7).sample(CATALOGUE, 5) + ["boe,bp082wx1-100", "nvd,9128"]  # zero porches


def names(*word):
    return [panel["name"] for panel in lvdsgen_json("panels", *word)]


def test_each_is_listed_under_its_file_name():
    assert sorted(names()) == builtin_names()
    assert len(CATALOGUE) == 67


def test_search():
    assert names("LC260") == ["lc260wxe"]
    assert names("1920x720") == ["microtips,mf-103hieb0ga0"]
    assert names("lb070wv8") == ["kyo,tcg070wvlq"]
    assert names("nothing-like-it") == []


@pytest.mark.parametrize("typed", ["KYO,TCG070WVLQ", "tcg070wvlq", "lg,lb070wv8"])
def test_other_spellings(typed):
    assert show(typed)["name"] == "kyo,tcg070wvlq"


def test_a_misspelt_name_gets_the_nearest():
    assert "did you mean 'lc260wxe'" in lvdsgen("panel", "show", "lc260wex", status=2).stderr


@pytest.mark.parametrize(
    "name, refresh, port_khz, port_line, lines",
    [
        ("lc260wxe", [], 72400, 1528, 790),
        ("lc260wxe", ["--refresh", 60], 72400, 1528, 790),
        ("lc260wxe", ["--refresh", 50], 72400, 1528, 948),
        ("v260b3-l08", [], 76000, 1560, 806),
        ("v260b3-l08", ["--refresh", "50Hz"], 62868, 1560, 806),
        ("v296w1-l01", [], 81000, 1688, 806),
        ("lc470wuf", [], 74250, 550, 1125),
        ("lc470wuf", ["--refresh", 100], 74250, 550, 1350),
    ],
)
def test_typical_timing(name, refresh, port_khz, port_line, lines):
    shown = show(name, *refresh)
    assert (shown["port"]["clock_khz"], shown["port"]["htotal"]) == (port_khz, port_line)
    assert shown["vtotal"] == lines
    assert shown["within_limits"]


@pytest.mark.parametrize(
    "name, hz",
    [
        *(("lc260wxe", hz) for hz in (47, 48, 53, 57, 59.94, 63)),
        *(("v260b3-l08", hz) for hz in (47, 53, 60, 63)),
        *(("v296w1-l01", hz) for hz in (40, 50, 60, 65)),
        *(("lc470wuf", hz) for hz in (95, 96, 110, 121.2)),
    ],
)
def test_any_refresh_rate_that_the_datasheet_allows(name, hz):
    shown = show(name, "--refresh", hz)
    assert shown["refresh_hz"] == pytest.approx(hz, rel=5e-4)
    assert shown["within_limits"]


@pytest.mark.parametrize(
    "name, options, message",
    [
        ("lc260wxe", "--set timing.clock-frequency=81MHz", "63 to 80 MHz (LC260WXE table 6)"),
        ("lc260wxe", "--set timing.hback-porch=23", "is 23, but must be at least 24"),
        ("lc260wxe", "--set timing.hactive=1368", "exactly 1366"),
        ("lc260wxe", "--refresh 55", "or 47 to 53 Hz"),
        ("lc470wuf", "--ports 2", "a port's clock is 148.5 MHz"),
        ("v296w1-l01", "--set timing.hsync=active-low", "not held-low is 1"),
        ("auo,g121ean01", "--refresh 30", "60 to 90 MHz (Linux"),
    ],
)
def test_limits_are_kept_unless_forced(name, options, message):
    assert message in lvdsgen("panel", "show", name, *options.split(), status=2).stderr
    assert message in lvdsgen("panel", "show", name, *options.split(), "--force").stderr


def test_an_override_loses_the_datasheets_authority():
    tighter = ("--set", "limits.clock=..70MHz")
    assert "(set by the user)" in lvdsgen("panel", "show", "lc260wxe", *tighter, status=2).stderr
    assert standing(show("lc260wxe"), "timing.hback-porch") == "stated"
    assert standing(show("lc260wxe"), "timing.hfront-porch") == "assumed"

    shown = show("lc260wxe", "--refresh", 50, "--set", "timing.hback-porch=50")
    assert (shown["hback"], shown["vback"]) == (50, 128)
    assert shown["keys"]["timing.hback-porch"] == {"value": "50", "standing": "set", "source": ""}


@pytest.mark.parametrize(
    "name, mapping, warns",
    [
        ("lc260wxe", "jeida-24", False),
        ("lc260wxe", "vesa-30", True),
        ("v296w1-l01", "jeida-24", True),
        ("lc470wuf", "jeida-24", False),
        ("lc470wuf", "jeida-18", True),
    ],
)
def test_a_mapping_that_no_pin_selects_is_a_warning(name, mapping, warns):
    assert ("no select pin" in lvdsgen("panel", "show", name, "--mapping", mapping).stderr) == warns


def test_deep_dimming_only_where_the_datasheet_allows_it():
    assert value(show("lc260wxe", "--backlight", 5), "backlight.level") == "5 %"
    said = lvdsgen("panel", "show", "v260b3-l08", "--backlight", 5, status=2).stderr
    assert "10 to 100 %" in said


@pytest.mark.parametrize(
    "name, pin_count, supply, lanes",
    [
        ("lc260wxe", 30, [1, 2, 3, 4], 4),
        ("v260b3-l08", 30 + 14, [26, 27, 28, 29, 30], 4),
        ("v296w1-l01", 30, [26, 27, 28, 29, 30], 4),
        ("lc470wuf", 51 + 41, [48, 49, 50, 51], 5),
    ],
)
def test_pinout(name, pin_count, supply, lanes):
    shown = show(name)
    assert len(shown["pins"]) == pin_count
    assert [pin["number"] for pin in shown["pins"] if pin["signal"] == "supply"] == supply
    assert sorted(pin["signal"] for pin in shown["pins"] if "lvds" in pin["signal"]) == [
        f"lvds{port}_{pair}{leg}"
        for port in range(shown["ports"])
        for pair in ["clk", *(f"d{lane}" for lane in range(lanes))]
        for leg in "+-"
    ]


def test_a_board_gives_its_clock():
    shown = show("lc260wxe", "--board", "ulx3s")
    assert shown["achieved_clock_khz"] == pytest.approx(72400, rel=5e-3)


@pytest.mark.skipif(not CORPUS.exists(), reason="the table of Linux's panels is not here")
def test_the_catalogue_agrees_with_its_source():
    with open(CORPUS / "panels.tsv") as table:
        for row in csv.DictReader(table, delimiter="\t"):
            shown = show(row["name"])
            assert timing(shown) == timing(
                {key: int(cell) for key, cell in row.items() if cell.isdigit()}
                | {"clock_khz": int(row["clock_typ_khz"])}
            )
            assert shown["mapping"] == row["mapping"]


@pytest.mark.parametrize(
    "name",
    [pytest.param(n, marks=[] if n in QUICK else [pytest.mark.full]) for n in builtin_names()],
)
def test_the_signature_comes_through_the_simulator(name):
    report = lvdsgen_json("sim", "--panel", name, "--pattern", "signature")
    assert (report["ok"], report["frames"], report["violations"]) == (True, 1, [])
