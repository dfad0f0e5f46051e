import pytest

from usb.emulation import BOARDS, Bus, small_panel


@pytest.fixture
def bus(tmp_path):
    bus = Bus(tmp_path)
    yield bus
    bus.close()


@pytest.fixture
def panel(tmp_path):
    return small_panel(tmp_path / "small.ini")


@pytest.fixture(params=BOARDS)
def board(request, bus, panel):
    """Each board in turn, running lvdsgen, with the small panel on its pads."""
    return bus.plug(request.param, panel=panel)
