"""Print files as the rows of a C array of `struct lg_embedded` (host/base/embedded.h).

Built-in panels and sequences stay plain files in the tree, and the tool still runs from anywhere.
"""

import sys
from pathlib import Path


def c_string(line: bytes) -> str:
    plain = set(range(0x20, 0x7F)) - set(b'"\\?')
    return '"' + "".join(chr(b) if b in plain else f"\\{b:03o}" for b in line) + '"'


def main(paths: list[str]) -> None:
    for path in sorted(map(Path, paths), key=lambda path: path.stem):
        print(f"{{{c_string(path.stem.encode())},")
        for line in path.read_bytes().splitlines(keepends=True):
            print(f" {c_string(line)}")
        print("},")


if __name__ == "__main__":
    main(sys.argv[1:])
