"""The tool, through libusb, libftdi and openFPGALoader, to a picture on the board's pads."""

import numpy as np
import pytest

from boards.built import built
from harness import noise, settings, write_png
from usb.emulation import BOARDS, IDCODES, SUPPLY, small_panel

BARS = ("--pattern", "bars")


def test_a_picture_is_left_on_until_off(bus, board, panel):
    said = bus.lvdsgen("show", "--panel", panel, *BARS).stdout
    assert "40 MHz asked, 40 MHz achieved (+0 ppm), refresh rate 20833.33 Hz" in said
    board.assert_shows(panel, *BARS)

    status = bus.json("status")
    assert (status["power"], status["panel"], status["hactive"]) == ("on", "small", 32)
    assert status["word_clock_khz"] == pytest.approx(40000, rel=1e-3)
    assert "small, 32 x 16" in bus.lvdsgen("status").stdout

    bus.lvdsgen("off")
    assert bus.json("status")["power"] == "off"
    state = board.ask()
    assert (state["pins"], state["violations"], state["loads"]) == (0, {}, 0)
    assert state["driver_attached"] and state["mode"] == 0
    assert state["tck_hz"] <= 25e6


@pytest.mark.parametrize(("name", "ports"), [("ecp5-evn", 4), ("ulx3s", 2)])
def test_an_empty_board_is_loaded_and_drives_every_pair(bus, tmp_path, name, ports):
    panel = small_panel(tmp_path / "wide.ini", ports=ports, mapping="jeida-30")
    picture = write_png(tmp_path / "noise.png", noise(32, 16, np.uint16))
    board = bus.plug(name, "none", panel)
    clock = settings(timing={"clock-frequency": 41_234_567 * ports})

    done = bus.lvdsgen("show", "--panel", panel, *clock, "--image", picture)
    assert "loading the FPGA: 100 %" in done.stderr
    board.assert_shows(panel, "--image", picture)
    assert board["lane_bps"] == pytest.approx(7 * 41_234_567, rel=500e-6)
    assert (board["loads"], board["driver_attached"]) == (1, 1)


def test_only_a_new_clock_reloads(bus, board, panel):
    bus.lvdsgen("show", "--panel", panel, *BARS)
    changes = (*settings(timing={"hback-porch": 30}), "--pattern", "checker")
    bus.lvdsgen("show", "--panel", panel, *changes)
    board.assert_shows(panel, *changes)
    assert board["loads"] == 0

    # The panel would complain of a reload under power, or of too short an off-time.
    bus.lvdsgen("show", "--panel", panel, *settings(timing={"clock-frequency": "25 MHz"}), *BARS)
    board.assert_shows(panel, *BARS)
    assert (board["loads"], board["lane_bps"]) == (1, 175e6)


def test_a_new_mapping_does_not_reload(bus, tmp_path):
    panel = small_panel(tmp_path / "select.ini", "[options]\njeida = high\n")
    board = bus.plug("ulx3s", panel=panel)
    bus.lvdsgen("show", "--panel", panel, "--mapping", "jeida-24", "--pattern", "ramp")
    board.assert_shows(panel, "--pattern", "ramp")
    bus.lvdsgen("show", "--panel", panel, "--mapping", "vesa-24", "--pattern", "ramp")
    board.assert_shows(panel, "--pattern", "ramp")
    assert board["loads"] == 0


def test_a_custom_map_moves_the_colour_bits(bus, board, panel, tmp_path):
    table = bus.lvdsgen("mapping", "vesa-24").stdout
    (tmp_path / "bgr.map").write_text(table.translate(str.maketrans("RB", "BR")))
    picture = noise(32, 16)
    sent = ("--image", write_png(tmp_path / "rgb.png", picture), "--map", tmp_path / "bgr.map")
    seen = ("--image", write_png(tmp_path / "bgr.png", picture[..., ::-1].copy()))
    bus.lvdsgen("show", "--panel", panel, *sent)
    board.assert_shows(panel, *seen)

    refused = ("show", "--panel", panel, "--pattern", "signature", *sent[2:])
    assert "signature" in bus.lvdsgen(*refused, status=2).stderr
    board.assert_shows(panel, *seen)


def test_the_bench_sees_a_wrong_picture_and_a_cut_supply(bus, panel):
    board = bus.plug("ecp5-evn", panel=panel)
    bus.lvdsgen("show", "--panel", panel, "--mapping", "jeida-24", "--pattern", "ramp")
    with pytest.raises(AssertionError):
        board.assert_shows(panel, "--pattern", "ramp")
    assert board["violations"] == {}
    assert board.ask(boot=board.bitstream)["violations"]


def test_the_longest_requests_fit_the_chips_buffers(bus, board, tmp_path):
    """Every byte of these cells needs an escape, which doubles a frame to 4 KB."""
    panel = small_panel(tmp_path / "deep.ini", mapping="vesa-30", width=32, height=24)
    bits = np.random.default_rng(1).choice([0x7D, 0x7E], (24, 32, 3)) << [0, 8, 16]
    cells = bits.sum(axis=2) | np.arange(24 * 32).reshape(24, 32) % 61 << 24
    pixels = np.stack([cells >> 20, cells >> 10 & 0x3FF, cells & 0x3FF], axis=2) << 6
    picture = write_png(tmp_path / "flags.png", pixels.astype(np.uint16))
    board.ask(panel=panel)
    bus.lvdsgen("show", "--panel", panel, "--image", picture)
    board.assert_shows(panel, "--image", picture)


SMALL_GLASS = settings(
    timing={"hactive": 96, "vactive": 12, "hback-porch": 248, "vback-porch": 12},
    backlight={"per-frame": 0, "full-duty": 10},
    power={"fall": 2, "data-to-backlight": 20, "backlight-to-data-off": 20, "off-time": 50},
)


@pytest.mark.parametrize("name", BOARDS)
def test_mini_lvds_needs_its_own_clocks_and_a_confirmation(bus, tmp_path, name):
    picture = write_png(tmp_path / "noise.png", noise(96, 12))
    show = ("show", "--panel", "lc320wug", *SMALL_GLASS, "--image", picture)
    board = bus.plug(name)
    board.ask(panel="lc320wug", set=dict(pair.split("=") for pair in SMALL_GLASS[1::2]))

    assert "--confirm-rail-order" in bus.lvdsgen(*show, status=2).stderr
    assert board["ioctls"] == 0

    bus.lvdsgen(*show, "--confirm-rail-order")
    board.assert_shows(*show[2:])
    assert board["lane_bps"] == 594e6
    bus.lvdsgen("off")
    assert (board["pins"], board["violations"]) == (0, {})


@pytest.mark.full
@pytest.mark.parametrize(
    ("name", "panel_name"),
    [("ulx3s", "lc260wxe"), ("ecp5-evn", "lc470wuf"), ("ulx3s", "lc320wug")],
)
def test_a_built_in_panel_from_the_real_bitstream(bus, name, panel_name):
    board = bus.plug(name, "none", panel_name)
    board.bitstream.write_bytes(built(name, ".bit").read_bytes())
    bus.lvdsgen("show", "--panel", panel_name, *BARS, "--confirm-rail-order")
    board.assert_shows(panel_name, *BARS)
    bus.lvdsgen("off")
    assert not board["pins"] & SUPPLY and board["violations"] == {}


def test_the_real_bitstream_is_patched_and_loaded(bus, panel):
    board = bus.plug("ecp5-evn", "none", panel)
    board.bitstream.write_bytes(built("ecp5-evn", ".bit").read_bytes())
    bus.lvdsgen("show", "--panel", panel, *BARS)
    board.assert_shows(panel, *BARS)
    assert board["lane_bps"] == 280e6


def test_openfpgaloader_detects_each_board(bus, board):
    loader = bus.start("openFPGALoader", "--board", board.name.replace("-", "_"), "--detect")
    said, _ = loader.communicate(timeout=120)
    assert loader.returncode == 0 and "lattice" in said
    assert "ECP5" in said and f"{IDCODES[BOARDS[board.name]['part']] & 0xFFFFFFF:x}" in said
