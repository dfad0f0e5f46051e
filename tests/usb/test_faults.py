"""Whatever befalls host, cable or board, the panel is safe and the next command works."""

import itertools
import random

import pytest

from harness import settings
from usb.emulation import BOARDS, LAMP, SUPPLY, small_panel

BARS, CHECKER = ("--pattern", "bars"), ("--pattern", "checker")
CLOCKS = [settings(timing={"clock-frequency": f"{mhz} MHz"}) for mhz in (10, 12)]


class Scenario:
    """A `show` to be cut short, and the state that it starts from. Slow clocks simulate faster."""

    def __init__(self, bus, name, kind):
        self.bus, self.kind = bus, kind
        self.panel = small_panel(bus.folder / "small.ini", width=16, height=4)
        self.board = bus.plug(name, "none", self.panel)
        self.first = ("show", "--panel", self.panel, *CLOCKS[0], *BARS)
        self.victim = ("show", "--panel", self.panel, *CLOCKS[kind == "clock change"], *CHECKER)
        self.prepare()

    def prepare(self):
        self.bus.lvdsgen(*self.first)
        self.board.assert_shows(self.panel, *BARS)
        if self.kind == "power-up":
            self.bus.lvdsgen("off")

    def count_steps(self):
        before = self.board["writes"]
        self.bus.lvdsgen(*self.victim)
        steps = self.board["writes"] - before
        self.prepare()
        return steps

    def kill_at(self, step):
        """False if the command has fewer steps."""
        tool = self.board.hang(step, *self.victim)
        if tool:
            tool.kill()
            tool.wait()
            self.board.ask(hang_at=0, run_ms=step % 7 * 20)
        self.prepare()
        return bool(tool)


KINDS = ["power-up", "pattern load", "clock change"]


@pytest.mark.full
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name", BOARDS)
def test_the_host_is_killed_at_every_step(bus, name, kind):
    scenario = Scenario(bus, name, kind)
    assert len(list(itertools.takewhile(scenario.kill_at, itertools.count(1)))) > 12


@pytest.mark.parametrize(
    ("name", "kind"), [*zip(["ulx3s", "ulx3s", "ecp5-evn"], KINDS, strict=True)]
)
def test_the_host_is_killed_at_some_steps(bus, name, kind):
    scenario = Scenario(bus, name, kind)
    for step in random.Random(kind).sample(range(1, scenario.count_steps()), 2):
        assert scenario.kill_at(step)


@pytest.mark.parametrize(
    "step", [13, 22, *(pytest.param(n, marks=pytest.mark.full) for n in range(1, 60, 5))]
)
@pytest.mark.parametrize("name", BOARDS)
def test_unplugged_in_mid_transfer(bus, name, step):
    scenario = Scenario(bus, name, "clock change")
    scenario.board.ask(unplug_at=scenario.board["writes"] + step)
    assert "was unplugged" in bus.lvdsgen(*scenario.victim, status=3).stderr
    scenario.board.ask(unplug_at=0, unplugged=False)
    scenario.prepare()


@pytest.mark.parametrize(("name", "one_in"), [("ulx3s", 500), ("ecp5-evn", 4000)])
def test_a_noisy_cable(bus, name, one_in):
    scenario = Scenario(bus, name, "pattern load")
    scenario.board.ask(noise=one_in)
    bus.lvdsgen(*scenario.victim)
    scenario.board.assert_shows(scenario.panel, *CHECKER)
    assert scenario.board["damaged"] > 0


@pytest.mark.full
def test_a_dead_link_reloads_nothing(bus, panel):
    board = bus.plug("ulx3s", panel=panel)
    board.ask(noise=1)
    said = bus.lvdsgen("show", "--panel", panel, *BARS, "--board", "ulx3s", status=3).stderr
    assert "no answer" in said and board["loads"] == 0


@pytest.mark.parametrize(("name", "pll"), [("ulx3s", 1), ("ecp5-evn", 2)])
def test_a_loss_of_lock_powers_the_panel_down(bus, panel, name, pll):
    board = bus.plug(name, panel=panel)
    bus.lvdsgen("show", "--panel", panel, *BARS)
    board.ask(unlock=pll, run_ms=1)
    assert not board["pins"] & LAMP
    board.ask(unlock=0, run_ms=200)
    assert board["pins"] == 0
    # The data stops with the clock, a moment before anything can put the lamp out.
    assert board["violations"].keys() <= {"backlight-without-data"}
    assert bus.json("status", status=3)["clock_fault"]

    # The output cells send nothing unless their start-up has been repeated.
    board.ask(panel=panel)
    bus.lvdsgen("show", "--panel", panel, *BARS)
    board.assert_shows(panel, *BARS)
    assert board["loads"] == 0


def test_a_clock_that_never_locks_leaves_the_panel_off(bus, panel):
    board = bus.plug("ecp5-evn", "none", panel)
    board.ask(unlock=1)
    said = bus.lvdsgen("show", "--panel", panel, *CLOCKS[0], *BARS, status=3).stderr
    assert "the panel stays off" in said and board["pins"] == 0


def test_a_lamp_fault_powers_the_panel_down(bus, tmp_path):
    panel = small_panel(tmp_path / "lamp.ini", "[backlight]\nlamp-fault = yes\n")
    board = bus.plug("ulx3s", "none", panel)
    show = ("show", "--panel", panel, *CLOCKS[0], *BARS)
    bus.lvdsgen(*show)
    board.ask(lamp_failed=True, run_ms=2500)
    assert not board["pins"] & SUPPLY and board["violations"] == {}
    assert "lamp fault" in bus.lvdsgen("status", status=3).stderr

    board.ask(lamp_failed=False)
    bus.lvdsgen(*show)
    board.assert_shows(panel, *BARS)
