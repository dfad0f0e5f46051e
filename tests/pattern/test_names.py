"""The list of patterns, and how they and their values are spelt."""

import subprocess
import sys

import pytest

from harness import ROOT, TOOL, lvdsgen, lvdsgen_json, read_png


def test_at_least_forty_patterns_really_differ(render):
    names = [pattern["name"] for pattern in lvdsgen_json("patterns")]
    pictures = {render(name, width=320, height=180).tobytes() for name in names}
    assert len(pictures) == len(names) >= 40
    fixed = "solid bars ramps checker grid signature mosaic crosstalk flicker"
    assert set(fixed.split()) <= set(names)


def test_the_list_and_a_patterns_parameters():
    assert "  mosaic " in lvdsgen("patterns").stdout
    assert "type=dot" in lvdsgen("patterns", "Flicker").stdout
    (mosaic,) = lvdsgen_json("patterns", "mosaic")
    expected = {"name": "columns", "kind": "number", "default": "8", "min": 1, "max": 256}
    assert mosaic["parameters"][0].items() >= expected.items()
    assert "did you mean 'mosaic'" in lvdsgen("patterns", "mosiac", status=2).stderr


@pytest.mark.parametrize(
    ("pattern", "at_8_bits", "at_10_bits"),
    [
        ("solid", (255, 255, 255), (1023, 1023, 1023)),
        ("solid:level=127", (127, 127, 127), (509, 509, 509)),
        ("solid:level=511/1023", (127, 127, 127), (511, 511, 511)),
        ("solid:level=1/63", (4, 4, 4), (16, 16, 16)),
        ("solid:level=75%", (191, 191, 191), (767, 767, 767)),
        ("solid:level=12.5%", (32, 32, 32), (128, 128, 128)),
        ("solid:colour=cyan,level=3", (0, 3, 3), (0, 12, 12)),
        ("solid:#FF8001", (255, 128, 1), (1023, 514, 4)),
        ("solid:0xff8001", (255, 128, 1), (1023, 514, 4)),
        ("solid:100%:1/1023:0", (255, 0, 0), (1023, 1, 0)),
        (" Solid : Color = Gray , ", (127, 127, 127), (509, 509, 509)),
    ],
)
def test_levels_and_colours(render, pattern, at_8_bits, at_10_bits):
    assert (render(pattern) == at_8_bits).all()
    assert (render(pattern, mapping="vesa-30") == at_10_bits).all()


def test_six_bits_keep_the_top_of_a_level(render):
    assert (render("solid:level=127", mapping="jeida-18") >> 2 == 31).all()


@pytest.mark.parametrize(
    ("pattern", "message"),
    [
        ("mosiac", "unknown pattern 'mosiac'; did you mean 'mosaic'?"),
        ("red", "did you mean 'solid:red'?"),
        ("", "unknown pattern"),
        ("checker:sise=2", "pattern checker: unknown parameter 'sise'; did you mean 'size'?"),
        ("checker:size=0", "4096"),
        ("checker:size=1.5", "not a whole number"),
        ("checker:size=1,size=2", "size is given twice"),
        ("checker:size", "not of the form key=value"),
        ("checker:1,2", "not of the form key=value"),
        ("signature:x=1", "no parameters"),
        ("flicker:type=dots", "did you mean 'dot'? It takes frame, row,"),
        ("solid:level=256", "511/1023"),
        ("solid:level=-1", "not a level"),
        ("solid:level=101%", "not a level"),
        ("solid:level=1/100", "not a level"),
        ("solid:level=", "not a level"),
        ("solid:yelow", "did you mean 'yellow'?"),
        ("solid:#12345", "not a colour"),
        ("solid:1:2", "not a colour"),
        ("solid:1:2:3:4", "not a colour"),
        ("lanes:lane=4", "this panel has lanes 0 to 3"),
        ("lanes:lane=2,slot=0", "carries no colour bit"),
        ("solid:" + "1" * 300, "longer than 255"),
    ],
)
def test_mistakes(refusal, pattern, message):
    assert message in refusal("--pattern", pattern)


def test_a_source_is_needed(refusal):
    assert "render needs --pattern or --image" in refusal()


def test_the_gallery_is_current(tmp_path):
    script = ROOT / "tools/gallery.py"
    subprocess.run([sys.executable, script, TOOL, tmp_path / "gallery.md"], check=True)
    hint = "run `make docs`"
    assert (tmp_path / "gallery.md").read_text() == (ROOT / "docs/gallery.md").read_text(), hint
    made, kept = read_png(tmp_path / "gallery.png"), read_png(ROOT / "docs/gallery.png")
    assert made.shape == kept.shape and abs(made.astype(int) - kept).max() <= 1, hint
