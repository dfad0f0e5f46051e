"""The LC320WUG and its sisters: the timing controller against the model of the glass."""

import random

import numpy as np
import pytest

from harness import lvdsgen, lvdsgen_json, noise, read_png, settings, write_png
from waveform import Waveform


def small(width=48, height=18):
    return ["sim", "--panel", "lc320wug", *settings(timing={"hactive": width, "vactive": height})]


def keys(*pairs, option="--set"):
    return [word for pair in pairs for word in (option, pair)]


def rules(result):
    return {violation["rule"] for violation in result["violations"]}


FULL_SIZE = [
    pytest.param(clock, reverse, marks=[] if quick else [pytest.mark.full])
    for clock, reverse, quick in [
        (126, "no", False),
        (126, "yes", False),
        (148.5, "no", True),
        (148.5, "yes", False),
        (156, "no", False),
        (156, "yes", True),
    ]
]


@pytest.mark.parametrize("clock, reverse", FULL_SIZE)
def test_full_size_noise_comes_back_exact(tmp_path, clock, reverse):
    picture = noise(1920, 1080)
    result = lvdsgen_json(
        *("sim", "--panel", "lc320wug", "--image", write_png(tmp_path / "in.png", picture)),
        *keys(f"timing.clock-frequency={clock} MHz", f"mini-gate.reverse={reverse}"),
        *("-o", tmp_path / "out.png"),
    )
    assert result["violations"] == []
    assert np.array_equal(read_png(tmp_path / "out.png"), picture)

    margins = {name: seen.get("margin") for name, seen in result["figures"].items()}
    assert margins["clock-period"] == pytest.approx(1e3 / clock - 6.4)
    assert margins["data-setup"] == margins["data-hold"] == pytest.approx(250 / clock - 1.2)
    assert margins["soe-width"] == pytest.approx(74e3 / clock - 200)
    assert margins["reset-length"] == 13


@pytest.mark.parametrize("seed", range(30))
def test_sister_panels_need_only_other_keys(seed):
    rng = random.Random(seed)
    phases = rng.choice([4, 6])

    def flag():
        return rng.choice(["yes", "no"])

    bus = {key: flag() for key in ("msb-first", "swap-halves", "mirror", "swap-red-blue")}
    bus["lane-order"] = " ".join(rng.sample("012345", 6))
    bus["reset-lanes"] = rng.choice(["all", "d0", "d1 d5"])
    bus |= {"reset-length": rng.randint(3, 40), "reset-gap": rng.randint(1, 6)}
    bus |= {"shift": rng.randint(-2, 2), "shifted-rows": rng.choice(["even", "odd"])}
    gate = {"phases": phases, "first-clock": rng.randint(1, phases), "reverse": flag()}
    gate |= {"dummies-above": rng.randint(0, 7), "dummies-below": rng.randint(0, 7)}
    gate |= {"gclk-rise": 1 - phases // 2, "bias-turn": "0.2 ms"}
    steps = rng.sample(["signals", "vgl", "vdd", "vgh", "bias"], 5)

    result = lvdsgen_json(
        *small(rng.randint(3, 70), rng.randint(1, 25)),
        *settings(**{"mini-lvds": bus, "mini-gate": gate}),
        *keys(f"mini-power.order={' '.join(steps)} scan"),
        *("--pattern", "signature", "--frames", 3),
    )
    assert result["frames"] == 3


@pytest.mark.parametrize(
    "key",
    [
        "msb-first=yes",
        "swap-halves=yes",
        "mirror=yes",
        "swap-red-blue=yes",
        "shift=1",
        "reset-gap=2",
        "lane-order=1 0",
    ],
)
def test_a_wrong_guess_at_the_wiring_gives_a_wrong_picture(key):
    guess = keys(f"mini-lvds.{key}", option="--receiver-set")
    result = lvdsgen_json(*small(), "--pattern", "signature", *guess, status=1)
    assert result["comparison"]["wrong_pixels"] > 0


def test_the_first_line_on_the_wire(tmp_path):
    """Read from the waveform, by the manual's description and not by the glass."""
    picture = noise(48, 18)
    source = write_png(tmp_path / "in.png", picture)
    lvdsgen(*small(), "--image", source, "--vcd", tmp_path / "out.vcd")
    wave = Waveform(tmp_path / "out.vcd")

    for side, half in (("l", picture[0, :24]), ("r", picture[0, 24:])):
        clock = f"mini_{side}_clk"
        edges = np.sort(np.concatenate([wave.edges(clock, 1), wave.edges(clock, 0)]))
        lanes = np.array([wave.at(f"mini_{side}_d{n}", edges) for n in range(6)])
        start = np.argmax(lanes[0])
        assert wave.at(clock, edges[start]) == 1
        assert lanes[:, start : start + 32].all() and not lanes[:, start + 32 : start + 34].any()
        bits = lanes[:, start + 34 :][:, : 12 * 8].reshape(6, 12, 8)
        assert np.array_equal((bits @ (1 << np.arange(8))).T.reshape(24, 3), half)

    # The line is 328 clocks. SOE starts it, and the data start 192 clocks later.
    clock_ps = 1e6 / 148.5
    soe = wave.edges("soe", 1)
    latch = soe[soe > edges[start]][0]
    assert (latch - edges[start + 34]) / clock_ps == pytest.approx(328 - 192, abs=1.5)

    def lines(name, level):
        return (wave.edges(name, level) - latch) / clock_ps / 328

    for name, rise, fall in [("gsp", -0.5, 0.5), ("vst", -4, -1.15), ("gclk4", -2, 0.85)]:
        assert (lines(name, 1)[0], lines(name, 0)[0]) == pytest.approx((rise, fall), abs=0.011)
    order = sorted((line, n) for n in range(1, 7) for line in lines(f"gclk{n}", 1))
    assert [n for line, n in order if line < 50] == [4, 5, 6, 1, 2, 3] * 4
    assert lines("flk", 0) % 1 == pytest.approx(0.7, abs=0.01)
    assert lines("flk", 1) % 1 == pytest.approx(0.9, abs=0.01)
    assert lines("pol", 1)[1:-1] % 1 == pytest.approx(0.5, abs=0.01)
    assert [wave.at(name, latch) for name in ("vgi_p", "vgi_n", "vgh_odd", "vgh_even")] == [
        1,
        0,
        1,
        0,
    ]


def test_odd_and_even_take_turns_with_a_gap(tmp_path):
    frame_ps, line_ps = 328 * 63 / 148.5e-6, 328 / 148.5e-6
    turn = keys(f"mini-gate.bias-turn={2.5 * frame_ps / 1e9} ms", "mini-gate.bias-gap=3")
    lvdsgen(*small(), "--pattern", "bars", "--frames", 9, *turn, "--vcd", tmp_path / "out.vcd")
    wave = Waveform(tmp_path / "out.vcd")

    for this, other in (("vgh_odd", "vgh_even"), ("vgh_even", "vgh_odd")):
        falls, rises = wave.edges(this, 0), wave.edges(other, 1)
        assert np.diff(falls)[0] == pytest.approx(4 * frame_ps)
        assert (rises[rises > falls[0]][0] - falls[0]) / line_ps == pytest.approx(2.9, abs=0.1)


@pytest.mark.parametrize("late", [1, -1])
def test_a_gate_one_line_off_gives_a_picture_one_line_off(tmp_path, late):
    picture = noise(48, 18)
    edges = {"gclk-rise": -2, "gclk-fall": 0.85, "vst-rise": -4, "vst-fall": -1.15}
    lvdsgen(
        *(*small(), "--image", write_png(tmp_path / "in.png", picture), "-o", tmp_path / "out.png"),
        *settings(**{"mini-gate": {key: line + late for key, line in edges.items()}}),
        status=1,
    )
    assert np.array_equal(read_png(tmp_path / "out.png")[1:-1], picture[1 + late :][:16])


# Through the registers. The rules that no register can break are broken at the pins, in
# tests/sim/panel/mini/.
@pytest.mark.parametrize(
    "rule, options",
    [
        ("clock-period", [*keys("timing.clock-frequency=158 MHz"), "--force"]),
        ("clock-low", [*keys("timing.clock-frequency=158 MHz"), "--force"]),
        ("clock-high", [*keys("timing.clock-frequency=158 MHz"), "--force"]),
        ("data-setup", [*keys("timing.clock-frequency=210 MHz"), "--force"]),
        ("data-hold", [*keys("timing.clock-frequency=210 MHz"), "--force"]),
        ("reset-to-soe", keys("mini-source.soe-start=184")),
        ("soe-to-reset", keys("mini-source.soe-width=150")),
        ("soe-to-reset", keys("mini-source.soe-width=184")),
        ("data-to-soe", keys("timing.hfront-porch=8")),
        ("data-to-soe", keys("mini-source.soe-start=220")),
        ("reset-length", keys("mini-lvds.reset-length=2")),
        ("gsp-setup", keys("mini-source.gsp-rise=-0.04")),
        ("gsp-hold", keys("mini-source.gsp-fall=0.25")),
        ("soe-width", keys("mini-source.soe-width=28")),
        ("gsp-missing", keys("mini-source.gsp-rise=0.3")),
        ("opt-n", keys("mini-source.opt-n=no")),
        ("gate-in-soe", keys("mini-gate.gclk-fall=0.1")),
        ("gclk-order", keys("mini-gate.vst-rise=-1.5")),
        ("gclk-order", keys("mini-gate.first-clock=1", option="--receiver-set")),
        ("gclk-stop", keys("mini-gate.dummies-below=9", option="--receiver-set")),
        ("rail-order", keys("mini-power.order=signals vdd vgl", option="--receiver-set")),
        ("before-vgh", keys("mini-power.before-vgh=22", option="--receiver-set")),
        ("after-vgh-off", keys("mini-power.before-vgh=22", option="--receiver-set")),
        ("before-signals", keys("mini-power.before-signals=25", option="--receiver-set")),
        ("data-to-backlight", keys("power.data-to-backlight=210", option="--receiver-set")),
        ("backlight-to-data-off", keys("power.backlight-to-data-off=210", option="--receiver-set")),
        (
            "bias-turn",
            keys("mini-gate.bias-turn=1", "mini-power.bias-turn=..1", option="--receiver-set")
            + ["--frames", 9],
        ),
    ],
)
def test_each_rule_is_named_when_broken(rule, options):
    assert rule in rules(lvdsgen_json(*small(), "--pattern", "bars", *options, status=1))


@pytest.mark.parametrize(
    "key", ["mini-source.soe-width=30", "mini-lvds.reset-length=3", "timing.hfront-porch=12"]
)
def test_a_figure_just_inside_its_limit_passes(key):
    lvdsgen(*small(), "--pattern", "signature", *keys(key))


INVERSIONS = [
    ("column", "no", "column"),
    ("1line", "no", "dot"),
    ("2line", "no", "2line"),
    ("1+2line", "no", "1+2line"),
    ("1line", "yes", "2column"),
]


def polarity(tmp_path, inversion, h_conv, flicker, frames=1, reverse="no"):
    lvdsgen(
        *(*small(), "--pattern", f"flicker:type={flicker}", "--frames", frames),
        *keys(f"mini-source.inversion={inversion}", f"mini-source.h-conv={h_conv}"),
        *keys(f"mini-gate.reverse={reverse}"),
        *("-o", tmp_path / "out.png", "--polarity-map", tmp_path / "map.png"),
    )
    return read_png(tmp_path / "map.png") > 0, read_png(tmp_path / "out.png") > 0


@pytest.mark.parametrize("reverse", ["no", "yes"])
@pytest.mark.parametrize("inversion, h_conv, flicker", INVERSIONS)
def test_a_flicker_pattern_lights_one_polarity(tmp_path, inversion, h_conv, flicker, reverse):
    positive, lit = polarity(tmp_path, inversion, h_conv, flicker, reverse=reverse)
    assert lit.mean() == 0.5
    assert np.array_equal(positive, lit) or np.array_equal(positive, ~lit)


def test_another_types_flicker_pattern_lights_both(tmp_path):
    positive, lit = polarity(tmp_path, "2line", "no", "dot")
    assert 0.4 < positive[lit].mean() < 0.6


def test_polarity_reverses_each_frame(tmp_path):
    first, second = (polarity(tmp_path, "2line", "no", "2line", frames)[0] for frames in (1, 2))
    assert np.array_equal(first, ~second)


@pytest.mark.parametrize(
    "key, words",
    [
        ("timing.vback-porch=2", "lines of vertical blanking"),
        ("mini-lvds.reset-length=400", "before the data"),
        ("mini-source.soe-start=400", "SOE does not fit"),
        ("mini-gate.phases=2", "first-clock"),
        ("mini-gate.gclk-fall=5", "period"),
        ("mini-gate.bias-turn=13 s", "12000 ms"),
        ("mini-power.order=scan vgl vdd vgh bias signals", "scan must come after"),
    ],
)
def test_what_cannot_be_driven_is_refused(key, words):
    assert words in lvdsgen(*small(), "--pattern", "bars", *keys(key), status=2).stderr


def test_assumed_values_are_listed_apart_from_stated_ones():
    text = lvdsgen("panel", "show", "lc320wug").stdout
    assumed, stated = text.split("\nAssumed\n")[1].split("\nStated\n")
    assert "mini-power.order" in assumed and "mini-power.order" not in stated
    assert "mini-limits.soe-width" in stated and "mini-limits" not in assumed
