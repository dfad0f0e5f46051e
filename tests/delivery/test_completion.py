"""What Tab offers in bash."""

import re

import pytest

from delivery.installation import run
from harness import BUILD, lvdsgen_json

SCRIPT = """
source "$1"
compopt() { [[ $2 != default ]] || echo FILES; }
COMP_LINE=$2 COMP_POINT=${#2}
_lvdsgen lvdsgen "$3"
printf '%s\n' "${COMPREPLY[@]}"
"""


def offers(line):
    word = re.split("[ :=]", line)[-1]
    completer = BUILD / "completion/lvdsgen"
    return set(run("bash", "-uc", SCRIPT, "bash", completer, "lvdsgen " + line, word).split())


@pytest.mark.parametrize(
    "line, expected",
    [
        ("pa", "panel panels patterns"),
        ("--", "--help --version"),
        ("panel ", "export import show --help"),
        ("panel show lc2", "lc260wxe FILES"),
        ("panel import ", "FILES"),
        ("panel show lc260wxe --js", "--json"),
        ("sim --pa", "--panel --pattern"),
        ("sim --panel=auo,b101", "auo,b101aw03 FILES"),
        ("sim --fit --mapping vesa", "vesa-24 vesa-30"),
        ("sim --board ", "ecp5-evn ulx3s"),
        ("sim --frames ", ""),
        ("sim -o ", "FILES"),
        ("sim --set timing.hac", "timing.hactive="),
        ("sim --pattern flicker:ty", "type="),
        ("sim --pattern flicker:level=9,ty", "9,type="),
        ("sim --pattern=flicker:type=2", "2line 2column"),
        ("sequences gam", "gamma FILES"),
        ("nonsense ", "--help"),
        ("$(false) '] --pattern *:[", ""),
    ],
)
def test_offers(line, expected):
    assert offers(line) == set(expected.split())


@pytest.mark.parametrize("kind", ["panel", "pattern"])
def test_every_built_in_name_is_offered(kind):
    names = {entry["name"] for entry in lvdsgen_json(kind + "s")}
    assert offers(f"render --{kind} ") - {"FILES"} == names
