import pytest

import regmap
from harness import ROOT


def test_the_manual_page_is_current():
    found = regmap.read_map((ROOT / "rtl/registers/registers.toml").read_text())
    assert (ROOT / "docs/registers.md").read_text().splitlines() == (
        "\n".join(regmap.markdown(found)).splitlines()
    ), "run make docs"


BLOCK = '[constants]\n[a]\nbase = 4\ndoc = ""\n[a.R]\ncount = 2\nx = [20, ""]\n'


def test_fields_are_packed_and_both_languages_agree():
    found = regmap.read_map(BLOCK + '[a.S]\ny = [3, ""]\nz = [5, ""]\n')
    assert "`define LG_S_Z 67 +: 5" in list(regmap.verilog(found))
    assert "`define LG_A_USED 96'h000000ff_000fffff_000fffff" in list(regmap.verilog(found))
    assert "#define LG_S_Z ((struct lg_field){6u, 3, 5})" in list(regmap.c(found))


@pytest.mark.parametrize(
    "more, message", [('y = [13, ""]', "33 bits"), ('[b]\nbase = 5\ndoc = ""', "starts inside")]
)
def test_what_does_not_fit_is_refused(more, message):
    with pytest.raises(ValueError, match=message):
        regmap.read_map(BLOCK + more)
