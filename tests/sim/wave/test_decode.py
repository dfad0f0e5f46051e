"""decode on well-formed waveforms: from the numpy transmitter, from sim, and from other tools."""

import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

import waves
from harness import lvdsgen, lvdsgen_json, noise, read_png, settings, write_panel, write_png

PICTURE = noise(24, 6)


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_png("in.png", PICTURE)


def decode(pins, *options, status=0, **flaws):
    capture = waves.write_vcd(Path("a.vcd"), pins, **flaws)
    return lvdsgen_json("decode", capture, *options, status=status)


def rules(report):
    return [violation["rule"] for violation in report["violations"]]


def panel(more="", ports=1):
    return write_panel(Path("panel.ini"), 24, 6, ports, more=more)


@pytest.mark.parametrize("ports", [1, 2, 4])
@pytest.mark.parametrize("mapping", waves.TABLES)
def test_picture_and_timing(mapping, ports):
    depth = 2 * len(waves.TABLES[mapping])
    picture = noise(24, 6, np.uint16 if depth == 10 else np.uint8)
    pins = waves.lanes(picture, ports, mapping, frames=2)
    report = decode(pins, "--ports", ports, "--mapping", mapping, "-o", "out.png")

    assert (report["ok"], report["frames"], report["mapping"]) == (True, 2, mapping)
    assert report["violations"] == report["diagnosis"] == []
    assert np.array_equal(read_png("out.png"), waves.at_depth(picture, depth))
    measured = {name: figure["least"] for name, figure in report["figures"].items()}
    assert measured["clock"] == pytest.approx(1e6 / 7 / waves.BIT_PS)
    across = [measured[key] for key in ("line-width", "hfront-porch", "hsync-len", "hback-porch")]
    down = [measured[key] for key in ("frame-height", "vfront-porch", "vsync-len", "vback-porch")]
    assert (across, down) == ([24 // ports, 3, 2, 5], [6, 1, 1, 2])


@pytest.mark.parametrize("expect", [[], ["--expect", "in.png"]])
def test_a_capture_may_begin_and_end_anywhere(expect):
    pins = waves.lanes(PICTURE, frames=3)
    line = 7 * 34
    for start in range(4 * line + 11, 10 * line - 80, 67):
        cut = {name: bits[start : 24 * line + start // 3] for name, bits in pins.items()}
        report = decode(cut, "--mapping", "vesa-24", "-o", "out.png", *expect)
        assert report["frames"] == 1, start
        assert np.array_equal(read_png("out.png"), PICTURE)


def test_a_frame_with_no_blanking_round_it_is_whole_if_its_size_is_known():
    pins = {name: bits[7 * 34 * 4 : 7 * 34 * 10] for name, bits in waves.lanes(PICTURE).items()}
    assert decode(pins, "--expect", "in.png")["frames"] == 1
    assert rules(decode(pins, status=1)) == ["no-frame"]


def test_no_whole_frame_is_a_failure_unless_only_limits_were_asked_for():
    pins = {name: bits[: 7 * 34 * 7] for name, bits in waves.lanes(PICTURE).items()}
    assert rules(decode(pins, "--panel", panel(), "-o", "out.png", status=1)) == ["no-frame"]
    assert not Path("out.png").exists()
    assert decode(pins, "--panel", panel())["frames"] == 0
    limited = panel("[limits]\nhtotal = 35..40\n")
    assert rules(decode(pins, "--panel", limited, status=1)) == ["line-total"]


def test_a_clock_that_never_runs():
    pins = waves.lanes(PICTURE)
    pins["lvds0_clk"][:] = 0
    assert rules(decode(pins, status=1)) == ["no-clock"]


def test_padding_is_cut_off_when_the_width_is_known():
    write_png("narrow.png", PICTURE[:, :22])
    pins = waves.lanes(PICTURE[:, :22], ports=4)
    assert decode(pins, "--expect", "narrow.png")["width"] == 22
    assert decode(pins, "--size", "22x6")["width"] == 22
    assert decode(pins)["width"] == 24


def test_jitter_and_skew_inside_the_margin():
    pins = waves.lanes(PICTURE, ports=4, frames=3)
    ports = {"0": 0, "1": 0.55, "2": -0.4, "3": 0.2}
    lanes = {"clk": 0, "d0": 0.22, "d1": -0.22, "d2": 0.1, "d3": -0.15}
    late = {name: ports[name[4]] + lanes[name[6:]] for name in pins}
    limits = panel("[limits]\ndata-skew = ..0.25\nport-skew = ..1\n", ports=4)
    report = decode(pins, "--panel", limits, "--expect", "in.png", late=late, jitter=0.1)
    assert report["frames"] == 3
    assert report["figures"]["data-skew"]["greatest"] == pytest.approx(0.22, abs=0.021)
    assert report["figures"]["port-skew"]["greatest"] == pytest.approx(0.95, abs=0.021)


@pytest.mark.parametrize("over", [0, 0.02])
def test_skew_at_and_past_its_limit(over):
    pins = waves.lanes(PICTURE, ports=2)
    limits = panel("[limits]\ndata-skew = ..0.25\nport-skew = ..1\n", ports=2)
    status = int(over > 0)
    report = decode(pins, "--panel", limits, late={"lvds1_d2": -0.25 - over}, status=status)
    assert rules(report) == ["data-skew"] * status
    late = {name: 1 + over for name in pins if "lvds1" in name}
    assert (
        rules(decode(pins, "--panel", limits, late=late, status=status)) == ["port-skew"] * status
    )


@pytest.mark.parametrize("timescale,ticks", [("1fs", 1e3), ("100 ps", 0.01), ("\n 1\n ns\n", 1e-3)])
def test_any_timescale(timescale, ticks):
    pins = waves.lanes(PICTURE)
    Path("a.vcd").write_text(waves.header(pins, timescale) + waves.body(waves.changes(pins), ticks))
    report = lvdsgen_json("decode", "a.vcd", "--expect", "in.png")
    assert report["figures"]["clock"]["least"] == pytest.approx(1e6 / 7 / waves.BIT_PS)


def test_either_leg_and_any_name():
    clock, *data = (
        waves.lanes(PICTURE)[f"lvds0_{name}"] for name in ("clk", "d0", "d1", "d2", "d3")
    )
    pins = {
        "CK_N": 1 - clock,
        "LVDS0_D0_N": 1 - data[0],
        "lvds0_d_p [1]": data[1],
        "minus": 1 - data[2],
        "out[7]": data[3],
    }
    named = ["lvds0_clk=tb.ck_n", "lvds0_d2_n=minus", "lvds0_d3=out[7]"]
    assert decode(pins, "--expect", "in.png", *(f"--pin={pin}" for pin in named))["ok"]


def test_the_outermost_signal_wins_and_equals_must_be_told_apart():
    pins = waves.lanes(PICTURE)
    text = waves.write_vcd(Path("a.vcd"), pins).read_text()
    decoy = "$scope module {} $end $var wire 1 ~ lvds0_clk $end $upscope $end\n"

    Path("a.vcd").write_text(text.replace("tb $end\n", "tb $end\n" + decoy.format("inner")))
    lvdsgen("decode", "a.vcd", "--expect", "in.png")
    Path("a.vcd").write_text(decoy.format("other") + text)
    assert "other.lvds0_clk or tb.lvds0_clk" in lvdsgen("decode", "a.vcd", status=2).stderr
    lvdsgen("decode", "a.vcd", "--expect", "in.png", "--scope", "tb")


@pytest.mark.parametrize("mapping", waves.TABLES)
def test_mappings_are_ranked_by_plausibility(mapping):
    y, x = np.indices((32, 256))
    smooth = np.stack([x * 255 + y, (255 - x) * 200 + y * 77, x * 90 + y * 1300], -1)
    report = decode(waves.lanes(smooth.astype(np.uint16), mapping=mapping))
    assert report["mapping"] == report["ranking"][0]["mapping"] == mapping
    assert not any("cannot tell" in note for note in report["notes"])


def test_black_and_white_cannot_be_ranked_and_prove_little():
    write_png("white.png", white := np.full_like(PICTURE, 255))
    notes = " ".join(decode(waves.lanes(white), "--expect", "white.png")["notes"])
    assert "cannot tell the first two apart" in notes
    assert "could hide a stuck or misplaced bit in every bit" in notes


def test_the_first_wrong_pixel_is_given_and_its_frame_written():
    flawed = PICTURE.copy()
    flawed[4, 7, 1] ^= 1
    good, bad = waves.lanes(PICTURE), waves.lanes(flawed)
    pins = {name: np.concatenate([good[name], bad[name], good[name]]) for name in good}
    report = decode(pins, "--expect", "in.png", "-o", "out.png", status=1)
    assert report["comparison"]["wrong_pixels"] == 1
    assert report["comparison"]["first_wrong_pixel"] == {
        "frame": 1,
        "x": 7,
        "y": 4,
        "expected": PICTURE[4, 7].tolist(),
        "received": flawed[4, 7].tolist(),
    }
    assert "lies in G0, from (7, 4) to (7, 4)" in report["diagnosis"][0]
    assert np.array_equal(read_png("out.png"), flawed)


def test_junit_holds_the_failure_and_keeps_names_as_text():
    name = Path('a<&"\x01.vcd')
    waves.write_vcd(name, waves.lanes(PICTURE))
    for mapping, failures in ("vesa-24", 0), ("jeida-24", 1):
        options = ("--mapping", mapping, "--expect", "in.png", "--junit", "j.xml")
        lvdsgen("decode", name, *options, status=failures)
        suite = ElementTree.parse("j.xml").find("testsuite")
        assert int(suite.get("tests")) == len(suite.findall("testcase"))
        assert int(suite.get("failures")) == len(suite.findall("testcase/failure")) == failures
    assert suite.find("testcase").get("classname") == 'a<&"?.vcd'
    assert "another mapping: vesa-24" in suite.find("testcase/failure").text


def test_what_sim_writes_decodes_with_its_wiring_and_select_pins():
    wiring = settings(wiring={"split": "yes", "mirror": "yes", "lane-order": "clk d3 d2 d1 d4 d0"})
    small = ("--panel", panel("[options]\njeida = high\n", ports=2), *wiring)
    lvdsgen("sim", *small, "--mapping=jeida-24", "--pattern=signature", "--frames=3", "--vcd=a.vcd")
    report = lvdsgen_json("decode", "a.vcd", *small, "--expect-pattern", "signature")
    assert (report["frames"], report["mapping"]) == (3, "jeida-24")
    lvdsgen("decode", "a.vcd", *small, "--expect-pattern=signature", "--first-frame=1", status=1)


def test_a_pattern_takes_its_size_from_the_signal():
    lvdsgen("sim", "--panel", panel(), "--pattern", "noise", "--vcd", "a.vcd")
    with open("a.vcd") as capture:
        assert lvdsgen_json("decode", "-", "--expect-pattern", "noise", stdin=capture)["ok"]


def delay_in(path, wire, ps, level="01"):
    """Rewrites one of sim's waveforms with a wire's edges, or those to one level, moved."""
    head, _, rest = path.read_text().partition("$enddefinitions $end\n")
    code = head.split(f" {wire} $end")[0][-1]
    events = []
    for line in rest.splitlines():
        if line[0] == "#":
            now = int(line[1:])
        else:
            events.append((now + ps * (line[1] == code and line[0] in level and now > 0), line))
    events.sort(key=lambda event: event[0])
    moved = "".join(f"#{time}\n{line}\n" for time, line in events)
    Path("moved.vcd").write_text(f"{head}$enddefinitions $end\n{moved}")
    return "moved.vcd"


def test_mini_lvds_edges_are_timed_finer_than_a_sample():
    glass = ("--panel", "lc320wug", "--set", "timing.vactive=12")
    lvdsgen("sim", *glass, "--force", "--pattern", "noise", "--vcd", "a.vcd", "--vcd-lines", 2)
    for wire, level, inside, outside, rule in (
        ("mini_r_d3", "01", 470, 500, "data-setup"),
        ("mini_l_d0", "01", -470, -500, "data-hold"),
        ("mini_l_clk", "0", 150, 180, "clock-low"),
        ("mini_r_clk", "1", 150, 180, "clock-high"),
    ):
        lvdsgen("decode", delay_in(Path("a.vcd"), wire, inside, level), *glass)
        late = delay_in(Path("a.vcd"), wire, outside, level)
        assert rules(lvdsgen_json("decode", late, *glass, status=1)) == [rule]


def test_mini_lvds_needs_only_the_buses_and_the_gate_pins():
    glass = ("--panel", "lc320wug", "--set", "timing.vactive=12")
    lvdsgen("sim", *glass, "--force", "--pattern", "noise", "--vcd", "a.vcd")
    others = r" (\w+_en|backlight_pwm|h_conv|opt_n|vgi_.|flk) "
    Path("a.vcd").write_text(re.sub(others, " other ", Path("a.vcd").read_text()))
    assert lvdsgen_json("decode", "a.vcd", *glass, "--expect-pattern", "noise")["frames"] == 1


def test_the_power_order_is_checked_if_the_supply_is_captured():
    pins = waves.lanes(PICTURE)
    supply = np.ones_like(pins["lvds0_clk"])
    assert decode(pins | {"supply_en": supply}, "--panel", panel())["ok"]
    supply[-100:] = 0
    report = decode(pins | {"supply_en": supply}, "--panel", panel(), status=1)
    assert rules(report) == ["unpowered-input"]


@pytest.mark.full
@pytest.mark.parametrize("name", ["lc320wug", "lc470wuf", "v260b3-l08"])
def test_a_whole_frame_of_a_real_panel(name):
    lvdsgen("sim", "--panel", name, "--pattern", "rings", "--vcd", "a.vcd")
    report = lvdsgen_json("decode", "a.vcd", "--panel", name, "--expect-pattern", "rings")
    assert report["frames"] == 1
    Path("a.vcd").unlink()


@pytest.mark.parametrize("rate", [1_300_000_000, 2_000_000_000, 5_000_000_000])
def test_samples_converted_by_sigrok(rate):
    pins = waves.lanes(PICTURE, frames=2)
    levels = sum(bits << channel for channel, bits in enumerate(pins.values()))
    times = np.arange(0.37, len(levels), 1e12 / rate / waves.BIT_PS / 1.003)
    levels[times.astype(int)].astype(np.uint8).tofile("samples.bin")
    convert = f"sigrok-cli -I binary:numchannels=5:samplerate={rate} -i samples.bin -O vcd"
    Path("a.vcd").write_bytes(subprocess.check_output(convert.split()))

    named = [f"--pin={name}={channel}" for channel, name in enumerate(pins)]
    limits = panel("[limits]\ndata-skew = ..0.25\n")
    report = lvdsgen_json("decode", "a.vcd", *named, "--panel", limits, "--expect", "in.png")
    assert report["frames"] == 2


def test_a_vector_dumped_by_ghdl():
    lvdsgen("vectors", "--panel", panel(), "--image", "in.png", "-o", "words.hex")
    shutil.copy(Path(__file__).with_name("transmitter.vhd"), ".")
    for step in ("-a --std=08 transmitter.vhd", "--elab-run --std=08 transmitter --vcd=a.vcd"):
        subprocess.run(["ghdl", *step.split()], check=True)
    named = [
        f"--pin=lvds0_{n}=Pairs[{i}]" for i, n in enumerate(("d0", "d1", "d2", "d3", "clk"), 1)
    ]
    report = lvdsgen_json("decode", "a.vcd", *named, "--expect", "in.png")
    assert report["figures"]["clock"]["least"] == pytest.approx(72)


@pytest.mark.full
def test_a_frame_too_large_to_record_is_diagnosed_from_its_lower_part():
    large = ("--panel", write_panel(Path("large.ini"), 4096, 1400, ports=4))
    lvdsgen("sim", *large, "--set=wiring.invert=lvds2_d1", "--pattern=signature", "--vcd=a.vcd")
    report = lvdsgen_json("decode", "a.vcd", *large, "--expect-pattern=signature", status=1)
    Path("a.vcd").unlink()
    assert report["diagnosis"] == ["pair lvds2_d1 is inverted: its two legs are crossed"]
