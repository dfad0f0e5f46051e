"""From the command line, through the gateware, to the picture on the virtual panel."""

import random

import numpy as np
import pytest

from harness import lvdsgen, lvdsgen_json, noise, read_png, settings, write_panel, write_png

MAPPINGS = ["jeida-18", "vesa-24", "jeida-24", "vesa-30", "jeida-30"]


def figure(result, name):
    seen = result["figures"][name]
    assert seen["least"] == pytest.approx(seen["greatest"])
    return seen["least"]


@pytest.mark.parametrize(
    "panel, width, height, kind, options",
    [
        ("lc260wxe", 1366, 768, np.uint8, []),
        ("V260B3-L08", 1366, 768, np.uint8, []),
        ("v296w1-l01", 1280, 768, np.uint8, []),
        ("lc470wuf", 1920, 1080, np.uint16, []),
        ("lc470wuf", 1920, 1080, np.uint8, ["--mapping", "jeida-24"]),
    ],
)
def test_full_size_noise_comes_back_exact(tmp_path, panel, width, height, kind, options):
    picture = noise(width, height, kind)
    source = write_png(tmp_path / "in.png", picture)
    result = lvdsgen_json(
        "sim", "--panel", panel, "--image", source, "-o", tmp_path / "out.png", *options
    )
    assert (result["ok"], result["frames"], result["violations"]) == (True, 1, [])

    if kind == np.uint16:
        picture = picture & 0xFFC0 | picture >> 10
    assert np.array_equal(read_png(tmp_path / "out.png"), picture)


@pytest.mark.parametrize(
    "panel, hz", [("lc260wxe", 50), ("v260b3-l08", 50), ("lc470wuf", 100), ("v296w1-l01", 55)]
)
def test_other_refresh_rates_keep_the_panels_limits(panel, hz):
    result = lvdsgen_json("sim", "--panel", panel, "--pattern", "signature", "--refresh", hz)
    assert figure(result, "frame-rate") == pytest.approx(hz, abs=0.2)


@pytest.mark.parametrize("seed", range(40))
def test_random_timings_are_measured_as_set(tmp_path, seed):
    rng = random.Random(seed)
    ports, mapping = rng.choice([1, 2, 4]), rng.choice(MAPPINGS)
    width, height = rng.randint(1, 90), rng.randint(2, 20)
    porches = {
        key: ports * rng.randint(2, 20) for key in ("hfront-porch", "hsync-len", "hback-porch")
    }
    porches |= {key: rng.randint(3, 9) for key in ("vfront-porch", "vsync-len", "vback-porch")}
    levels = {key: rng.choice(["active-high", "active-low"]) for key in ("hsync", "vsync")}
    wiring = {"split": rng.choice(["yes", "no"]), "mirror": rng.choice(["yes", "no"])}
    megahertz = rng.randint(10, 120)

    result = lvdsgen_json(
        *("sim", "--panel", write_panel(tmp_path / "panel.ini", width, height, ports, mapping)),
        *("--pattern", "signature", "--frames", 3),
        *settings(timing=porches | levels, wiring=wiring),
        *settings(timing={"clock-frequency": f"{megahertz * ports} MHz"}),
    )
    assert (result["frames"], result["mapping"]) == (3, mapping)
    assert figure(result, "clock") == pytest.approx(megahertz)
    assert figure(result, "line-width") == -(-width // ports)
    assert figure(result, "frame-total") == height + sum(list(porches.values())[3:])
    for key in ("hsync-len", "hback-porch"):
        assert figure(result, key) == porches[key] // ports
    for key in ("vfront-porch", "vsync-len", "vback-porch"):
        assert figure(result, key) == porches[key]


@pytest.mark.parametrize(
    "width, height, ports", [(4096, 3, 1), (4096, 3, 4), (3, 4096, 4), (1, 1, 2)]
)
def test_the_extremes_of_size(tmp_path, width, height, ports):
    panel = write_panel(tmp_path / "panel.ini", width, height, ports)
    source = write_png(tmp_path / "in.png", noise(width, height))
    lvdsgen("sim", "--panel", panel, "--image", source, "--scroll=-7,5", "--frames", 2)


@pytest.mark.full
def test_the_largest_picture(tmp_path):
    panel = write_panel(tmp_path / "panel.ini", 4096, 4096, 4, "vesa-30")
    lvdsgen("sim", "--panel", panel, "--pattern", "signature")


def test_1366_on_four_ports_is_padded_and_says_so(tmp_path):
    picture = noise(1366, 4)
    done = lvdsgen(
        *("sim", "--panel", write_panel(tmp_path / "panel.ini", 1366, 4, 4)),
        *("--image", write_png(tmp_path / "in.png", picture), "-o", tmp_path / "out.png"),
    )
    assert "1368" in done.stderr
    assert np.array_equal(read_png(tmp_path / "out.png"), picture)


def test_a_mismatched_panel_shows_what_it_would(tmp_path):
    done = lvdsgen(
        *("sim", "--panel", write_panel(tmp_path / "panel.ini"), "--pattern", "solid:0x80c001"),
        *("--receiver-mapping", "jeida-24", "-o", tmp_path / "out.png"),
        status=1,
    )
    assert "jeida-24" in done.stdout
    # JEIDA takes VESA's low six bits for its top six.
    assert (read_png(tmp_path / "out.png") == [0x02, 0x03, 0x04]).all()


SMALL = [*settings(timing={"hactive": 32, "vactive": 8}, limits={"hactive": "none"}), "--force"]


@pytest.mark.parametrize("panel", ["lc260wxe", "v260b3-l08", "lc470wuf"])
@pytest.mark.parametrize("mapping", ["vesa-24", "jeida-24"])
def test_the_select_pins_choose_the_mapping(panel, mapping):
    command = ["sim", "--panel", panel, "--mapping", mapping, "--pattern", "signature", *SMALL]
    assert lvdsgen_json(*command, status=1)["comparison"]["wrong_pixels"] == 0

    other = "high" if panel == "v260b3-l08" else "low"
    crossed = lvdsgen_json(*command, "--receiver-set", f"options.jeida={other}", status=1)
    assert crossed["mapping"] != mapping and crossed["comparison"]["wrong_pixels"] > 0


def test_timing_outside_the_limits_is_refused_and_if_forced_is_named():
    command = ["sim", "--panel", "lc470wuf", "--pattern", "bars", "--set", "timing.vback-porch=0"]
    refusal = lvdsgen(*command, status=2).stderr
    assert "1090" in refusal and "table 6" in refusal and "--force" in refusal
    assert "frame-total" in str(lvdsgen_json(*command, "--force", status=1)["violations"])


def test_a_panel_that_gets_no_clock_is_reported_and_no_picture_is_written(tmp_path):
    result = lvdsgen_json(
        *("sim", "--panel", write_panel(tmp_path / "panel.ini"), "--pattern", "bars"),
        *("--set", "wiring.mute=lvds0_clk", "-o", tmp_path / "out.png"),
        status=1,
    )
    assert result["frames"] == 0 and "no-picture" in str(result["violations"])
    assert not (tmp_path / "out.png").exists()


@pytest.mark.parametrize("panel, level", [("lc260wxe", 40), ("v260b3-l08", 10), ("lc470wuf", 5)])
def test_a_dimmed_backlight_keeps_its_rules(panel, level):
    result = lvdsgen_json("sim", "--panel", panel, "--pattern", "solid", "--backlight", level)
    assert result["figures"]["pwm-duty"]["least"] == pytest.approx(level, abs=0.05)


@pytest.mark.parametrize("wait", range(5, 12))
def test_the_lamp_waits_for_the_pwms_first_edge_at_any_phase(tmp_path, wait):
    light = "[backlight]\ninverter=yes\npwm=150 Hz\npwm-to-lamp=9\nlamp-to-pwm-off=9\n"
    light += f"inverter-rise=1\ninverter-to-pwm={wait}\n"
    panel = write_panel(tmp_path / "panel.ini", more=light)
    command = ["sim", "--panel", panel, "--pattern", "solid", "--backlight", 10, "--real-time"]
    command += ["--set", "timing.clock-frequency=4 MHz", "--set", "power.off-time=1"]
    command += ["--set", "power.data-to-backlight=1", "--set", "power.backlight-to-data-off=1"]
    assert 9 <= figure(lvdsgen_json(*command), "pwm-to-lamp") <= 9 + 1000 / 150 + 3


def test_a_power_on_with_no_time_skipped_measures_the_same(tmp_path):
    power = "[power]\nrise=3\nfall=2\nsupply-to-data=4\ndata-to-backlight=25\n"
    power += "backlight-to-data-off=12\noff-time=30\n"
    panel = write_panel(tmp_path / "panel.ini", more=power)
    command = ["sim", "--panel", panel, "--pattern", "signature"]
    command += ["--set", "timing.clock-frequency=8 MHz"]

    skipped, real = lvdsgen_json(*command), lvdsgen_json(*command, "--real-time")
    for name in ("supply-to-data", "data-to-backlight", "backlight-to-data-off"):
        assert figure(real, name) == pytest.approx(figure(skipped, name), abs=1.01)


@pytest.mark.full
def test_a_real_panels_power_on_with_no_time_skipped():
    result = lvdsgen_json("sim", "--panel", "v296w1-l01", "--pattern", "bars", "--real-time")
    assert 450 <= figure(result, "data-to-backlight") <= 460


def test_a_boards_limits_apply(tmp_path):
    command = ["sim", "--panel", write_panel(tmp_path / "panel.ini", 100, 50), "--board", "ulx3s"]
    command += ["--image", write_png(tmp_path / "in.png", noise(100, 50))]
    assert "4096" in lvdsgen(*command, status=2).stderr
    lvdsgen(*command, "--fit")
    ports = lvdsgen("sim", "--panel", "lc470wuf", "--pattern", "bars", "--board", "ulx3s", status=2)
    assert "ports" in ports.stderr
