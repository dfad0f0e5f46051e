"""Pictures that are not of the panel's size, or that do not fit a board's tables."""

import numpy as np
import pytest

from harness import lvdsgen, noise, read_png, write_panel, write_png


@pytest.fixture
def place(tmp_path):
    def render(pixels, *options, size=(64, 48), status=0):
        panel = write_panel(tmp_path / "panel.ini", *size)
        source, out = write_png(tmp_path / "in.png", pixels), tmp_path / "out.png"
        arguments = ("--panel", panel, "--image", source, "-o", out, *options)
        done = lvdsgen("render", *arguments, status=status)
        return read_png(out) if out.exists() else None, done.stderr

    return render


def test_another_size_is_refused_with_the_choices(place):
    shown, message = place(noise(10, 20), status=2)
    assert shown is None
    for words in ("in.png", "10 x 20", "64 x 48", "--fit", "--center", "--tile"):
        assert words in message


def test_only_one_placement(place):
    assert "only one" in place(noise(10, 20), "--fit", "--tile", status=2)[1]


def test_center_pads_one_way_and_crops_the_other(place):
    pixels = noise(10, 60)
    expected = np.zeros((48, 64, 3))
    expected[:, 27:37] = pixels[6:54]
    assert (place(pixels, "--center")[0] == expected).all()


@pytest.mark.parametrize("size", [(1, 1), (7, 5), (100, 3), (3, 100)])
def test_tile(place, size):
    pixels = noise(*size)
    assert (place(pixels, "--tile")[0] == np.tile(pixels, (48, 64, 1))[:48, :64]).all()


def test_fit_enlarges_without_new_colours_and_keeps_the_shape(place):
    pixels = noise(4, 4)
    expected = np.zeros((48, 64, 3))
    expected[:, 8:56] = pixels.repeat(12, 0).repeat(12, 1)
    shown, message = place(pixels, "--fit")
    assert (shown == expected).all() and not message


def test_fit_shrinks_by_averaging(place):
    pixels = noise(128, 48)
    shown, _ = place(pixels, "--fit")
    assert np.abs(shown[12:36] - pixels.reshape(24, 2, 64, 2, 3).mean((1, 3))).max() <= 1
    assert not shown[:12].any() and not shown[36:].any()


def test_fit_keeps_a_sliver_visible(place):
    shown, _ = place(np.full((1, 1000, 3), 255, np.uint8), "--fit")
    assert shown.all(2).sum() == 64


def cells(pixels):
    return len(np.unique(pixels, axis=0)) * np.unique(pixels, axis=1).shape[1]


def test_a_picture_past_a_boards_tables_is_refused_with_both_figures(place):
    shown, message = place(noise(100, 50), "--board", "ulx3s", size=(100, 50), status=2)
    assert shown is None
    assert "needs 5000 cells" in message and "has 4096" in message and "--fit" in message


def test_a_picture_that_just_fits_is_left_exact(place):
    pixels = noise(64, 64)
    shown, message = place(pixels, "--board", "ulx3s", "--fit", size=(64, 64))
    assert (shown == pixels).all() and not message


def test_the_reduction_spends_its_cells_where_the_detail_is(place):
    y, x = np.mgrid[:200, :240]
    pixels = np.stack([x, y, x + y], -1).astype(float) / 2
    pixels[31:71, 51:91] = noise(40, 40)
    pixels = pixels.astype(np.uint8)

    shown, message = place(pixels, "--board", "ulx3s", "--fit", size=(240, 200))
    assert "reduced" in message and "4096 cells" in message
    assert 3900 <= cells(shown) <= 4096
    assert (shown[31:71, 51:91] == pixels[31:71, 51:91]).all()
    assert np.abs(shown.astype(int) - pixels).mean() < 2
