"""What the tests of panels, import and export share."""

from harness import ROOT, lvdsgen, lvdsgen_json

SAMPLES = ROOT / "tests/import/samples"
CORPUS = ROOT.parent / "shared/corpus"
TIMING = ("clock_khz", "hactive", "hfront", "hsync", "hback", "vactive", "vfront", "vsync", "vback")


def show(panel, *options, **more):
    return lvdsgen_json("panel", "show", panel, *options, **more)


def show_text(text, *options):
    return show("-", *options, input=text)


def timing(shown):
    return tuple(shown[key] for key in TIMING)


def value(shown, key):
    return shown["keys"][key]["value"]


def standing(shown, key):
    return shown["keys"][key]["standing"]


def messages(text, *options, status=0):
    """What importing `text` says on standard error."""
    return lvdsgen("panel", "import", "-", *options, input=text, status=status).stderr


def refusal(text, *options):
    return messages(text, *options, status=2)


def builtin_names():
    return sorted(path.stem for path in (ROOT / "host/panels").rglob("*.ini"))
