"""`lvdsgen inspect` on the simulator, through a pseudo-terminal."""

import csv
import re
import resource
import signal

import pytest

from harness import lvdsgen, write_panel
from support.terminal import Terminal

SEQUENCE = """\
step "Black; all of it"; pattern solid:level=0; prompt Look for bright dots
step Red; pattern solid:red
step Mapping; pattern mapping
"""
HEADER = (
    "time,serial,verdict,defect_count,defects,steps_seen,steps,seconds,panel,sequence,operator,"
    "device,note\r\n"
)
UP, DOWN, RIGHT, LEFT, SHIFT_LEFT = "\x1b[A", "\x1bOB", "\x1b[C", "\x1b[D", "\x1b[1;2D"
READY = ("Serial number", "Enter power up", "panel off")


class Station(Terminal):
    def scan(self, serial):
        self.expect(*READY)
        self.press(serial + "\r", "Step 1 of", "panel on")

    def fail(self, serial):
        self.scan(serial)
        self.press("f", "Logged: fail", *READY)


@pytest.fixture
def log(tmp_path):
    return tmp_path / "inspection.csv"


@pytest.fixture
def station(tmp_path):
    def start(*words, sequence=SEQUENCE, more="", **options):
        (tmp_path / "a.seq").write_text(sequence)
        panel = write_panel(tmp_path / "small.ini", more=more)
        words = ("inspect", "a.seq", "--panel", panel, "--device", "sim", *words)
        return Station(*words, cwd=tmp_path, **options)

    return start


def rows(log, *columns):
    with open(log, newline="", encoding="utf-8-sig") as file:
        table = list(csv.DictReader(file, strict=True))
    assert all(None not in row and None not in row.values() for row in table)
    return [tuple(row[column] for column in columns) for row in table]


def test_a_good_panel_and_a_bad_one(station, log):
    with station("--operator", "Shift B") as terminal:
        terminal.scan("A1")
        terminal.expect("Serial A1", "Look for bright dots", "backlight 100 %")
        terminal.press(" ", "Step 2 of 3: Red")
        terminal.press("\x1b[5~", "Step 1 of 3")
        terminal.press("nn", "Step 3 of 3")
        terminal.press("n", "That was the last step")
        terminal.press("P", "Logged: pass A1", "1 passed, 0 failed", *READY)

        terminal.scan("A2x\x7f")
        terminal.press("]]+-+", "Level   33 of 255")
        terminal.press(UP + DOWN * 3 + RIGHT + SHIFT_LEFT + "ss", "x 23, y 26, sub-pixel green")
        terminal.press("d1", "Defects 1")
        terminal.press("d3", "Defects 2")
        terminal.press("ucn", "Defects 1", "Step 2")
        terminal.press("d4", "Defects 2")
        terminal.press("f", "1 passed, 1 failed", *READY)
        terminal.press("\x04")
        assert terminal.status() == 0
        assert "\x1b[?25h\x1b[?1049l" in terminal.drawn and "violation" not in terminal.text

    defects = (
        "bright-dot x=23 y=26 subpixel=green level=33 step=1 (Black, all of it); "
        "mura level=255 step=2 (Red)"
    )
    assert rows(log, "serial", "verdict", "steps_seen", "defect_count", "defects") == [
        ("A1", "pass", "3", "0", ""),
        ("A2", "fail", "2", "2", defects),
    ]
    time, *rest = rows(log, "time", "panel", "sequence", "operator", "device")[0]
    assert re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[+-]\d\d:\d\d", time)
    assert rest == ["small", "a.seq", "Shift B", "simulator"]


def test_the_cursor_and_the_level_stop_at_their_ends(station):
    with station() as terminal:
        terminal.scan("A1")
        terminal.press("-mm" + RIGHT + DOWN, "x 63, y 47", "Level   0 of")
        terminal.press("]" * 20 + LEFT + UP, "x 0, y 0", "Level   255 of")


@pytest.mark.parametrize(
    ("env", "red"), [({}, "48;5;196m"), ({"COLORTERM": "truecolor"}, "48;2;255;0;0m")]
)
def test_the_preview_has_the_steps_colour(station, env, red):
    with station(env=env) as terminal:
        terminal.scan("A1")
        assert red not in terminal.drawn
        terminal.press("n", "Step 2", "fail")
        assert red in terminal.drawn


def test_a_small_terminal_is_drawn_within_its_edges(station):
    with station(size=(10, 45)) as terminal:
        terminal.expect("Serial number")
        terminal.press("A1\r", "Step ", "+---")
        places = re.findall(r"\x1b\[(\d+);(\d+)H", terminal.drawn)
        assert places and all(int(row) <= 10 and int(column) <= 45 for row, column in places)


def test_a_doubtful_pass_is_asked_about_and_a_stray_scan_is_no_verdict(station, log):
    with station() as terminal:
        terminal.scan("A1")
        terminal.press("PYF123\r", "A scan was ignored")
        terminal.press("p", "Only 1 of 3 steps were seen")
        terminal.press("n", "mark defect")
        terminal.press("nnd2p", "Defects are marked")
        assert rows(log) == []
        terminal.press("y", *READY)
        terminal.scan("A2")
        terminal.press("qy", "Logged: incomplete A2")
    assert rows(log, "serial", "verdict") == [("A1", "pass"), ("A2", "incomplete")]


def test_timed_steps_move_on_and_power_steps_are_kept(station):
    sequence = "wait 0.2\nstep; pattern bars\nstep; power off\nstep; pattern grid; backlight 50"
    with station(sequence=sequence, more="[backlight]\nfull-duty = 1 s\n") as terminal:
        terminal.expect(*READY)
        terminal.press("A1\r\n", "Step 3 of 3", "held higher by the lamp's rules")
        terminal.press("b", "Step 2 of 3", "panel off")
        terminal.press("+c", "Cursor")


def test_text_stays_text_in_a_spreadsheet(station, log):
    formulas, others = ["=1+1", "+1", "-1", "@A1", '=T("a,b")'], ['a,"b"', "007-é", "%s%n"]
    with station("--operator", "\t=x\r") as terminal:
        for serial in formulas + others:
            terminal.fail(serial)
    expected = ["'" + formula for formula in formulas] + others
    assert rows(log, "serial", "operator") == [(serial, "'\t=x\r") for serial in expected]


def test_a_serial_number_is_never_empty_or_cut_short(station, log):
    with station() as terminal:
        terminal.expect(*READY)
        terminal.press("  \r" + "9" * 129 + "\r", "longer than 128 bytes")
        terminal.fail("9" * 128)
        terminal.fail(" \uff1d\uff11 ")
    assert rows(log, "serial") == [("9" * 128,), ("'=1",)]


def test_a_verdict_survives_a_kill_and_the_header_is_written_once(station, log):
    for serial in ("A1", "A2"):
        with station() as terminal:
            terminal.scan(serial)
            terminal.press("f", "Logged")
            terminal.process.kill()
    assert rows(log, "serial") == [("A1",), ("A2",)]
    assert log.read_bytes().count(b"\r\n") == log.read_bytes().count(b"\n") == 3


@pytest.mark.parametrize("how", ["ctrl-c", "term", "hang-up"])
def test_an_interrupted_inspection_is_logged_with_its_defects(station, log, how):
    with station() as terminal:
        terminal.scan("A1")
        terminal.press("d6", "Defects 1")
        if how == "ctrl-c":
            terminal.press("\x03")
        elif how == "term":
            terminal.process.send_signal(signal.SIGTERM)
        else:
            terminal.hang_up()
        assert terminal.status() == 3
        assert how == "hang-up" or "the panel was powered down" in terminal.text
    assert rows(log, "serial", "verdict", "defect_count") == [("A1", "incomplete", "1")]


WHOLE = 't,A0,pass,0,"a,b",1,1,1,p,s,o,d,'
TORN = "torn: this row was cut short"


@pytest.mark.parametrize(
    ("before", "kept"),
    [
        ("", []),
        (HEADER[:20], []),
        (HEADER[:-2], []),
        (HEADER[:-1], []),
        (HEADER + "t,A0,fa", [("A0", TORN)]),
        (HEADER + 't,"A,0', [("A,0", TORN)]),
        (HEADER + WHOLE, [("A0", "")]),
        (HEADER + WHOLE + "\r", [("A0", "")]),
        (
            "\ufeff" + HEADER.replace("time", '"time"').replace("\r", "") + WHOLE + "\n",
            [("A0", "")],
        ),
    ],
)
def test_a_torn_last_line_is_mended_and_kept(station, log, before, kept):
    log.write_bytes(before.encode())
    with station() as terminal:
        terminal.fail("A1")
    assert log.read_bytes().startswith(before.encode())
    assert rows(log, "serial", "note") == [*kept, ("A1", "")]


@pytest.mark.parametrize("before", ["name,price\r\n", HEADER[:-2] + ",more\r\n", "time,serial\n"])
def test_a_file_with_other_columns_is_left_alone(station, log, before):
    log.write_bytes(before.encode())
    with station() as terminal:
        assert terminal.status() == 2
        assert "inspection.csv: this is not a station's log" in terminal.text
    assert log.read_bytes() == before.encode()


def test_a_verdict_that_finds_no_room_can_be_given_again(station, log):
    with station() as terminal:
        terminal.scan("A1")
        _, most = resource.getrlimit(resource.RLIMIT_FSIZE)
        resource.prlimit(terminal.process.pid, resource.RLIMIT_FSIZE, (len(HEADER) + 9, most))
        terminal.press("f", "NOT LOGGED", "0 failed")
        assert log.read_bytes() == HEADER.encode()
        resource.prlimit(terminal.process.pid, resource.RLIMIT_FSIZE, (most, most))
        terminal.press("f", "Logged: fail A1")
    assert rows(log, "serial") == [("A1",)]


def test_it_needs_a_terminal(tmp_path):
    done = lvdsgen("inspect", "--panel", "lc260wxe", "--device", "sim", cwd=tmp_path, status=2)
    assert "needs a terminal" in done.stderr and not list(tmp_path.iterdir())
