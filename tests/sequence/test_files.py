"""Sequence files as people save them, checked and rendered without a device."""

import numpy as np
import pytest

from harness import lvdsgen, lvdsgen_json, noise, read_png, write_panel, write_png

CLEAN = """\
version 1
panel lc260wxe
step "Mid grey"; pattern solid:level=49.5%; wait 1.5 s; backlight 62.5 %
repeat 2
    step Bars
        pattern bars:direction=down
        refresh 59.94 Hz
end
"""


def pictures(folder):
    return {path.name: path.read_bytes() for path in sorted(folder.iterdir())}


@pytest.fixture
def small(tmp_path):
    return write_panel(tmp_path / "small.ini")


def render(tmp_path, content, name, *options, status=0):
    (tmp_path / "a.seq").write_bytes(content.encode() if isinstance(content, str) else content)
    return lvdsgen(
        "render", "--sequence", "a.seq", "-o", name, *options, cwd=tmp_path, status=status
    )


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r").rstrip(),
        CLEAN.upper(),
        CLEAN.title(),
        CLEAN.replace('"Mid grey"', "\u201cMid grey\u201d").replace(" ", "\u00a0"),
        CLEAN.replace('"Mid grey"', "\u201cMid grey\u201d").encode("cp1252"),
        CLEAN.replace(".", ","),
    ],
    ids=["bom", "utf16", "utf16be", "crlf", "cr", "upper", "title", "web", "cp1252", "comma"],
)
def test_a_file_as_people_save_it_gives_the_clean_result(tmp_path, saved):
    render(tmp_path, CLEAN, "clean")
    render(tmp_path, saved, "saved")
    assert list(pictures(tmp_path / "clean")) == ["01-mid-grey.png", "02-bars.png"]
    assert pictures(tmp_path / "saved") == pictures(tmp_path / "clean")


@pytest.mark.parametrize("encoding", ["gbk", "shift_jis", "utf-8", "utf-16"])
def test_a_guessed_code_page_is_said(tmp_path, encoding):
    saved = "panel lc260wxe\nstep \u767d\u8272; pattern solid\n".encode(encoding)
    said = render(tmp_path, saved, "out", status=2 if encoding == "shift_jis" else 0).stderr
    assert ("a.seq:2: not UTF-8" in said) == (not encoding.startswith("utf"))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("pattern barz", "did you mean 'bars'"),
        ("pattern bars:levl=3", "did you mean 'level'"),
        ("image missing.png", "missing.png"),
        ("image noise.png; center", "cells"),
        ("backlight 5 %\npattern bars", "V260B3-L08"),
        ("refresh 75\npattern bars", "--force"),
        ("cursor 1366,0\npattern bars", "off the panel"),
        ("bits 9\npattern bars", "numbered 0 to 7"),
        (f"label {'x' * 85}\npattern bars", "room for 84"),
    ],
)
def test_what_the_panel_or_board_refuses_has_its_line_and_writes_nothing(tmp_path, line, cause):
    write_png(tmp_path / "noise.png", noise(100, 100))
    text = f"panel v260b3-l08\nstep; pattern bars\nstep Last\n{line}\n"
    done = render(tmp_path, text, "out", "--board", "ulx3s", status=2)
    assert "a.seq:4: " in done.stderr and cause in done.stderr
    assert not (tmp_path / "out").exists()


STEP = "step; pattern solid\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (STEP * 10_001, "a.seq:10001: too many steps: the limit is 10000"),
        ("repeat 2\n" * 65 + STEP + "end\n" * 65, "a.seq:65: loops are nested too deep"),
        (STEP + "#" * (16 << 20), "a.seq: too large: the limit is 16 MB"),
        (STEP + "prompt " + "x" * 1001, "a.seq:2: a value is longer than 1000 bytes"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "a.seq: not a text file"),
    ],
    ids=["steps", "depth", "size", "value", "binary"],
)
def test_limits(tmp_path, small, text, message):
    assert message in render(tmp_path, text, "out", "--panel", small, status=2).stderr


def test_a_file_at_the_limits_is_read(tmp_path, small):
    (tmp_path / "a.seq").write_text("repeat 2\n" * 64 + "step;power off\n" * 10_000 + "end\n" * 64)
    assert "10000 steps" in lvdsgen("run", tmp_path / "a.seq", "--check", "--panel", small).stdout


def test_paths_are_relative_to_the_file_and_names_stay_in_the_folder(tmp_path):
    (tmp_path / "line").mkdir()
    write_panel(tmp_path / "line/small.ini")
    write_png(tmp_path / "line/my logo.png", noise(64, 48))
    (tmp_path / "line/a.seq").write_text(
        "panel small.ini\nstep ../../x; image my logo.png\nstep; power off\nstep 灰; pattern bars"
    )
    lvdsgen("render", "--sequence", "line/a.seq", "-o", "new/out/", cwd=tmp_path)
    assert list(pictures(tmp_path / "new/out")) == ["01-x.png", "03.png"]
    assert np.array_equal(read_png(tmp_path / "new/out/01-x.png"), noise(64, 48))


def test_a_sheet_of_a_sequence(tmp_path, small):
    render(tmp_path, "step; pattern solid:#123456", "sheet.png", "--sheet", "--panel", small)
    assert (read_png(tmp_path / "sheet.png") == (0x12, 0x34, 0x56)).all(axis=2).sum() > 1000


def test_a_printed_builtin_is_the_builtin(tmp_path, small):
    assert {"cosmetic", "ageing"} <= {entry["name"] for entry in lvdsgen_json("sequences")}
    render(tmp_path, lvdsgen("sequences", "Cosmetic").stdout, "copy", "--panel", small)
    lvdsgen("render", "--sequence", "cosmetic", "--panel", small, "-o", tmp_path / "own")
    assert pictures(tmp_path / "copy") == pictures(tmp_path / "own")
    assert "did you mean 'ageing'" in lvdsgen("sequences", "aging", status=2).stderr


@pytest.mark.parametrize(("mapping", "shift", "step"), [("vesa-24", 0, 16), ("vesa-30", 6, 64)])
def test_gamma_has_the_datasheets_greys(tmp_path, mapping, shift, step):
    panel = write_panel(tmp_path / "p.ini", mapping=mapping)
    lvdsgen("render", "--sequence", "gamma", "--panel", panel, "-o", tmp_path / "out")
    greys = [read_png(path)[0, 0, 0] >> shift for path in sorted((tmp_path / "out").iterdir())]
    assert greys == [0, *range(step - 1, 16 * step, step)]
