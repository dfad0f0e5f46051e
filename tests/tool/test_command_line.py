import os
import re
import resource
import signal
import stat

import pytest

from harness import ROOT, lvdsgen

COMMANDS = sorted(path.stem.replace("_", " ") for path in ROOT.glob("host/tool/commands/*.c"))


def test_the_overview_lists_every_command():
    overview = lvdsgen("--help").stdout
    assert all(re.search(rf"^  {command} ", overview, re.MULTILINE) for command in COMMANDS)
    assert lvdsgen(status=2).stdout == ""
    assert "panel show" in lvdsgen("panel", status=2).stderr
    assert re.fullmatch(r"lvdsgen \d+\.\d+\.\d+\n", lvdsgen("--version").stdout)


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_an_example_and_names_no_option_twice(command):
    text = lvdsgen(*command.split(), "--help").stdout
    usage, example = text.split("\nExample:\n")
    assert f"lvdsgen {command}" in example
    assert max(len(line) for line in usage.splitlines()) <= 80
    options = re.findall(r"^  (?:-\w, )?(--[\w-]+)", usage, re.MULTILINE)
    assert len(options) == len(set(options))


@pytest.mark.parametrize(
    "words, message",
    [
        ("smi", "did you mean 'sim'?"),
        ("panel shwo", "did you mean 'panel show'?"),
        ("sim --panle x", "did you mean '--panel'?"),
        ("sim --panel lc260wex --pattern bars", "did you mean 'lc260wxe'?"),
        ("sim --panel lc260wxe --pattern brs", "did you mean 'bars'?"),
        ("sim --panel lc260wxe --pattern bars --board ulx3", "did you mean 'ulx3s'?"),
        ("sim --pattern bars", "sim needs --panel, as in: lvdsgen sim"),
        ("sim --panel", "--panel needs a value"),
        ("sim --force=yes", "--force takes no value"),
        ("sim extra", "unexpected 'extra'"),
        ("sim --frames=-1", "--frames takes a whole number from 1 to"),
        ("sim --frames 2x", "not '2x'"),
        ("sim --panel lc260wxe --pattern bars --vcd-lines 2", "needs --vcd"),
        ("sim --panel lc260wxe --pattern bars --polarity-map m.png", "is for mini-LVDS"),
        ("sim --panel lc260wxe --pattern bars -o out.gif", "out.gif"),
        ("panel show", "panel show needs"),
    ],
)
def test_bad_usage_says_what_is_wrong(words, message):
    done = lvdsgen(*words.split(), status=2)
    assert message in done.stderr and done.stdout == ""


RENDER = ["render", "--panel", "lc260wxe", "--pattern", "solid", "-o"]


def test_output_replaces_a_links_target_and_keeps_its_mode(tmp_path):
    target, link = tmp_path / "target.png", tmp_path / "link.png"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to(target)
    lvdsgen(*RENDER, link)
    assert link.is_symlink() and target.read_bytes().startswith(b"\x89PNG")
    assert stat.S_IMODE(target.stat().st_mode) == 0o640
    assert sorted(os.listdir(tmp_path)) == ["link.png", "target.png"]


def test_a_write_that_fails_leaves_the_old_file(tmp_path):
    def limit_file_size():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    (tmp_path / "out.png").write_text("old")
    done = lvdsgen(*RENDER, tmp_path / "out.png", status=2, preexec_fn=limit_file_size)
    assert "out.png" in done.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
