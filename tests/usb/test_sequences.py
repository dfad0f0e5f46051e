"""`run` and `inspect` on an emulated board, with a virtual panel on its pads."""

import csv
import signal
import subprocess

import pytest

from harness import TOOL, settings
from support.terminal import Terminal
from usb.emulation import small_panel

STEPS = "step One; pattern bars\nstep Two; pattern solid:level=9\n"
SLOW_CLOCK = settings(timing={"clock-frequency": "10 MHz"})  # it simulates faster


@pytest.fixture
def sequence(tmp_path):
    def write(text):
        (tmp_path / "a.seq").write_text(text)
        return tmp_path / "a.seq"

    return write


@pytest.fixture
def board(bus, panel):
    return bus.plug("ulx3s", panel=panel)


def start(bus, *arguments):
    pipes = {stream: subprocess.PIPE for stream in ("stdin", "stdout", "stderr")}
    command = ["env", "--default-signal", TOOL, *arguments]
    bus.started.append(subprocess.Popen(command, env=bus.environment, text=True, **pipes))
    return bus.started[-1]


def assert_off_in_order(board):
    state = board.ask()
    assert (state["pins"], state["violations"], state["driver_attached"]) == (0, {}, 1)


def test_a_script_answers_for_the_operator(bus, board, panel, sequence):
    tool = start(bus, "run", sequence(STEPS + "step; power off; wait 50 ms"), "--panel", panel)
    for line, pattern in [("1/3 One [Enter]\n", "bars"), ("2/3 Two [Enter]\n", "solid:level=9")]:
        assert tool.stdout.readline() == line
        board.assert_shows(panel, "--pattern", pattern)
        print(file=tool.stdin, flush=True)
    assert tool.wait(60) == 0
    assert_off_in_order(board)


def test_with_nobody_to_answer_it_stops(bus, board, panel, sequence):
    done = bus.lvdsgen("run", sequence(STEPS), "--panel", panel, input="", status=2)
    assert "step 1 (One): " in done.stderr and "--auto" in done.stderr
    assert_off_in_order(board)


def test_the_boards_own_limits_are_checked_first(bus, panel, sequence):
    path = sequence(STEPS + "step; pattern bars; refresh 90 kHz")
    assert "no board" in bus.lvdsgen("run", path, "--panel", panel, status=3).stderr.lower()
    board = bus.plug("ulx3s", "none", panel)
    done = bus.lvdsgen("run", path, "--panel", panel, status=2)
    assert "a.seq:3: " in done.stderr and "ulx3s" in done.stderr
    assert (board["loads"], board["pins"]) == (0, 0)


@pytest.mark.parametrize(
    "number", [signal.SIGINT, pytest.param(signal.SIGHUP, marks=pytest.mark.full)]
)
def test_signals_power_down_in_order_however_many_come(bus, board, panel, sequence, number):
    tool = start(bus, "run", sequence("step; pattern bars; wait 1 h"), "--panel", panel)
    tool.stdout.readline()
    for _ in range(3):
        tool.send_signal(number)
        board.ask(run_ms=5)
    assert tool.wait(60) == 3 and "the panel was powered down" in tool.stderr.read()
    assert_off_in_order(board)


@pytest.mark.parametrize(
    ("fault", "cause"), [({"unlock": 1}, "pixel clock failed"), ({"unplugged": True}, "unplugged")]
)
def test_a_fault_stops_the_run_with_its_cause(bus, board, panel, sequence, fault, cause):
    tool = start(bus, "run", sequence("step Age; pattern bars; wait 1 h"), "--panel", panel)
    tool.stdout.readline()
    board.ask(**fault)
    assert tool.wait(60) == 3
    said = tool.stderr.read()
    assert "step 1 (Age): " in said and cause in said
    assert ("may still be on" in said) == (cause == "unplugged")


def test_a_timed_step_is_cut_short_only_on_purpose(bus, board, panel, sequence):
    path = sequence("step; pattern bars; wait 1 h")
    with Terminal("run", path, "--panel", panel, env=bus.environment) as terminal:
        terminal.expect("[1 h]")
        terminal.press("\r", "\n\r\n")
        assert not terminal.listen(0.5)
        terminal.press("s\r", "cut short")
        assert terminal.status() == 0


def test_the_station_drives_the_panel_and_outlives_its_faults(bus, tmp_path, sequence):
    panel = small_panel(tmp_path / "lamp.ini", "[backlight]\nlamp-fault = yes\n")
    board = bus.plug("ulx3s", "none", panel)
    words = ("inspect", sequence(STEPS), "--panel", panel, *SLOW_CLOCK)
    with Terminal(*words, env=bus.environment, cwd=tmp_path) as terminal:
        terminal.expect("Serial number", "quit")
        terminal.press("A1\r", "Step 1", "panel on")
        terminal.press("n+", "Level   10 of")
        board.assert_shows(panel, "--pattern", "solid:level=10")
        board.ask(lamp_failed=True, run_ms=2500)
        terminal.expect("lamp fault", "panel off")
        terminal.press("f", "Serial number", "quit")
        assert (board["pins"], board["violations"]) == (0, {})

        board.ask(lamp_failed=False)
        terminal.press("A2\r", "Step 1", "panel on")
        board.ask(unplugged=True)
        assert terminal.status() == 3 and "unplugged" in terminal.text

    with open(tmp_path / "inspection.csv", newline="") as file:
        first, second = csv.DictReader(file)
    assert first["verdict"] == "fail" and "lamp fault" in first["note"]
    assert second["verdict"] == "incomplete" and "unplugged" in second["note"]
