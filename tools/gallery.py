"""gallery.py LVDSGEN PAGE.md: write the manual's gallery, and its picture beside it."""

import io
import json
import subprocess
import sys
from pathlib import Path
from typing import Any

from PIL import Image

SHEET = "render --panel lc470wuf --mapping vesa-24 --sheet"

HEAD = f"""# Pattern gallery

Made by `make docs` from `lvdsgen patterns --json` and `lvdsgen {SHEET}`.
An orange frame holds the top left 24 x 16 pixels, enlarged.
[Patterns and pictures](patterns.md) says how levels and colours are written.

![Every built-in pattern](gallery.png)
"""


def takes(parameter: dict[str, Any]) -> str:
    if parameter["kind"] == "number":
        return f"{parameter['min']} to {parameter['max']}"
    return ", ".join(parameter.get("choices", [f"a {parameter['kind']}"]))


def row(pattern: dict[str, Any]) -> str:
    parameters = "<br>".join(
        f"`{parameter['name']}={parameter['default']}` {parameter['help']} ({takes(parameter)})"
        for parameter in pattern["parameters"]
    )
    return f"| `{pattern['name']}` | {pattern['summary']} | {parameters} |\n"


def page(patterns: list[dict[str, Any]]) -> str:
    text = HEAD
    for family in dict.fromkeys(pattern["family"] for pattern in patterns):
        text += f"\n## {family}\n\n| Name | Shows | Parameters, with their defaults |\n"
        text += "|---|---|---|\n"
        text += "".join(row(pattern) for pattern in patterns if pattern["family"] == family)
    return text


def main(tool: str, path: Path) -> None:
    path.write_text(page(json.loads(subprocess.check_output([tool, "patterns", "--json"]))))
    # The tool compresses for speed; this file is kept.
    sheet = subprocess.check_output([tool, *SHEET.split(), "-o", "-"])
    Image.open(io.BytesIO(sheet)).save(path.with_suffix(".png"), optimize=True)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
