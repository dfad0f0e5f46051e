import timing_diagram
from harness import ROOT, TOOL


def test_the_manuals_timing_diagrams_are_current(tmp_path):
    timing_diagram.main(str(TOOL), tmp_path)
    drawn = {path.name: path.read_text() for path in tmp_path.iterdir()}
    assert len(drawn) == 3
    assert drawn == {p.name: p.read_text() for p in ROOT.glob("docs/mini-lvds/*")}, "run make docs"
