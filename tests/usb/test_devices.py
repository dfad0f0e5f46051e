"""Finding the right board, leaving the others alone, and saying what is wrong."""

import os
import shutil
import signal
import subprocess

import pytest

from harness import TOOL, settings
from usb.emulation import BOARDS, DIVIDERS_40_MHZ, SUPPLY, toy_bitstream

BARS = ("--pattern", "bars")
NEW_CLOCK = settings(timing={"clock-frequency": "25 MHz"})


def test_no_board(bus, panel):
    assert bus.json("devices") == []
    assert "no board found" in bus.lvdsgen("devices").stderr
    for command in (["status"], ["off"], ["show", "--panel", panel, *BARS]):
        assert "no board found. Check its USB cable" in bus.lvdsgen(*command, status=3).stderr


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--panel", "lc260wxe", "--pattern", "brs"], "did you mean 'bars'"),
        (["--panel", "lc260wxe", *BARS, "--board", "ulx3"], "did you mean 'ulx3s'"),
        (["--panel", "lc470wuf", *BARS, "--board", "ulx3s"], "needs 4 ports, and ulx3s has 2"),
    ],
)
def test_bad_input_is_named_before_a_missing_board(bus, arguments, words):
    assert words in bus.lvdsgen("show", *arguments, status=2).stderr


def test_bad_input_loads_nothing(bus, panel):
    board = bus.plug("ulx3s", "none")
    too_fast = settings(timing={"clock-frequency": "100 MHz"})
    said = bus.lvdsgen("show", "--panel", panel, *too_fast, *BARS, status=2).stderr
    assert "the highest refresh rate that fits is 46428.57 Hz" in said
    bus.lvdsgen("show", "--panel", panel, "--pattern", "nothing", status=2)
    assert bus.json("status")["gateware"] == "none"
    bus.lvdsgen("off")
    assert (board["loads"], board["driver_attached"]) == (0, 1)


def test_boards_are_listed_and_told_apart(bus, panel):
    boards = [
        bus.plug("ecp5-evn", panel=panel),
        bus.plug("ulx3s", panel=panel),
        bus.plug("ulx3s", "foreign", part="LFE5U-85F"),
        bus.plug("ecp5-evn", "foreign", product='Dual "RS232"-HS'),
    ]
    keys = ("path", "serial", "board", "fpga", "gateware")
    assert [tuple(entry[key] for key in keys) for entry in bus.json("devices")] == [
        ("1-1", "SN1", "ecp5-evn", "LFE5UM5G-85F", "lvdsgen"),
        ("1-2", "SN2", "ulx3s", "LFE5U-25F", "lvdsgen"),
        ("1-3", "SN3", "ulx3s", "LFE5U-85F", "foreign"),
        ("1-4", "SN4", "", "", "unknown"),
    ]
    assert 'Dual "RS232"-HS' in bus.lvdsgen("devices").stdout

    doubt = bus.lvdsgen("show", "--panel", panel, *BARS, status=2).stderr
    assert "--device" in doubt and "1-2  SN2" in doubt
    assert "'SN9'" in bus.lvdsgen("status", "--device", "SN9", status=3).stderr
    bus.lvdsgen("show", "--panel", panel, *BARS, "--device", "SN1")
    assert [bool(board["pins"] & SUPPLY) for board in boards] == [True, False, False, False]
    assert bus.json("status", "--device", "1-2")["power"] == "off"
    assert boards[2]["sent_to_design"] == boards[3]["ioctls"] == 0


def test_of_several_the_one_that_runs_lvdsgen_is_meant(bus):
    bus.plug("ulx3s", "foreign")
    bus.plug("ecp5-evn")
    assert bus.json("status")["path"] == "1-2"


@pytest.mark.parametrize("name", BOARDS)
def test_a_foreign_design_is_left_alone_until_named(bus, panel, name):
    board = bus.plug(name, "foreign", panel)
    for command in (["status"], ["off"], ["show", "--panel", panel, *BARS]):
        assert f"show --board {name}" in bus.lvdsgen(*command, status=3).stderr
    assert (board["sent_to_design"], board["loads"], board["driver_attached"]) == (0, 0, 1)

    bus.lvdsgen("show", "--panel", panel, *BARS, "--board", name)
    board.assert_shows(panel, *BARS)


def test_an_unknown_chip_is_not_opened_until_named(bus, panel):
    board = bus.plug("ecp5-evn", "none", panel, product="Dual RS232-HS")
    said = bus.lvdsgen("show", "--panel", panel, *BARS, status=3).stderr
    assert "1-1  SN1  Dual RS232-HS" in said and board["ioctls"] == 0
    bus.lvdsgen("show", "--panel", panel, *BARS, "--device", "1-1", status=3)
    assert board["loads"] == 0
    bus.lvdsgen("show", "--panel", panel, *BARS, "--board", "ecp5-evn")
    assert board["loads"] == 1


@pytest.mark.parametrize(
    ("idcode", "words"), [(0, "Check the board's power"), (0x0362D093, "JTAG ID, 0x0362d093")]
)
def test_the_wrong_fpga(bus, idcode, words):
    bus.plug("ecp5-evn", "none", idcode=idcode)
    assert words in bus.lvdsgen("status", status=3).stderr


def test_another_version_is_replaced_only_when_named(bus, panel):
    board = bus.plug("ulx3s", panel=panel)
    board.ask(other_version=999)
    said = bus.lvdsgen("show", "--panel", panel, *BARS, status=3).stderr
    assert "version 999" in said and "show --board ulx3s" in said and board["loads"] == 0
    bus.lvdsgen("show", "--panel", panel, *BARS, "--board", "ulx3s")
    board.assert_shows(panel, *BARS)


def test_no_permission(bus):
    bus.plug("ulx3s")
    (bus.root / "dev/bus/usb/001/002").chmod(0)
    # Root would open it all the same.
    unprivileged = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []
    if subprocess.run([*unprivileged, "true"]).returncode:
        pytest.skip("root cannot give up its privilege here")
    tool = bus.start(*unprivileged, TOOL, "status")
    said = tool.communicate()[1]
    assert tool.returncode == 3 and "no permission" in said and "60-lvdsgen.rules" in said


def test_a_missing_bitstream_names_the_one_needed(bus, panel):
    bus.plug("ulx3s", "none", part="LFE5U-85F").bitstream.unlink()
    said = bus.lvdsgen("show", "--panel", panel, *BARS, status=3).stderr
    assert "ulx3s/LFE5U-85F.bit" in said and "`make ulx3s ULX3S=85F`" in said


@pytest.mark.parametrize("place", ["bin", "share/lvdsgen"])
def test_bitstreams_are_found_from_the_program(bus, panel, tmp_path, place):
    board = bus.plug("ecp5-evn", "none", panel)
    shutil.copytree(bus.bitstreams, tmp_path / "a b" / place)
    (tmp_path / "a b/bin").mkdir(exist_ok=True)
    tool = shutil.copy(TOOL, tmp_path / "a b/bin")
    show = bus.start("env", "LVDSGEN_BITSTREAMS=", tool, "show", "--panel", panel, *BARS)
    assert show.wait() == 0 and board["loads"] == 1


def test_a_loader_that_is_missing_or_fails(bus, panel):
    board = bus.plug("ulx3s", "none", panel)
    show = bus.start("env", "PATH=/nonexistent", TOOL, "show", "--panel", panel, *BARS)
    assert "cannot run openFPGALoader" in show.communicate()[1] and show.returncode == 3

    board.bitstream.write_bytes(toy_bitstream("LFE5U-85F", DIVIDERS_40_MHZ["ulx3s"]))
    said = bus.lvdsgen("show", "--panel", panel, *BARS, status=3).stderr
    assert "openFPGALoader failed" in said and "0x41113043" in said
    assert board["driver_attached"]


def test_a_second_tool_is_told_that_the_board_is_busy(bus, board, panel):
    first = board.hang(9, "show", "--panel", panel, *BARS)
    assert "busy: another lvdsgen" in bus.lvdsgen("off", status=3).stderr
    assert "busy" in bus.json("devices")[0]["problem"]
    board.ask(hang_at=0)
    assert first.wait() == 0
    board.assert_shows(panel, *BARS)


def test_another_program_has_the_board(bus):
    board = bus.plug("ecp5-evn")
    board.ask(hang_at=1)
    bus.start("openFPGALoader", "--board", "ecp5_evn", "--detect")
    assert board.await_hang()
    assert "busy: another program" in bus.lvdsgen("status", status=3).stderr


@pytest.mark.parametrize("design", ["lvdsgen", "none"], ids=["talking", "loading"])
@pytest.mark.parametrize("name", BOARDS)
def test_ctrl_c_gives_the_driver_back(bus, panel, name, design):
    board = bus.plug(name, design)
    tool = board.hang(8, "show", "--panel", panel, *NEW_CLOCK, *BARS)
    assert not board["driver_attached"]
    tool.send_signal(signal.SIGINT)
    board.ask(hang_at=0)
    assert "interrupted" in tool.communicate()[1] and tool.returncode == 3
    assert (board["driver_attached"], board["mode"]) == (1, 0)
