"""regmap.py verilog|c|markdown MAP.toml: print the register map in that form."""

import sys
import tomllib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

NOTICE = "Generated from rtl/registers/registers.toml by tools/regmap.py."


@dataclass(frozen=True)
class Field:
    name: str
    shift: int
    bits: int
    doc: str


@dataclass(frozen=True)
class Register:
    name: str
    address: int
    count: int
    doc: str
    fields: list[Field]

    @property
    def bits(self) -> int:
        return sum(field.bits for field in self.fields)


@dataclass(frozen=True)
class Block:
    name: str
    base: int
    doc: str
    registers: list[Register]

    @property
    def words(self) -> int:
        return sum(register.count for register in self.registers)


@dataclass(frozen=True)
class Map:
    constants: dict[str, tuple[int, str]]
    blocks: list[Block]


def read_register(name: str, address: int, table: dict[str, Any]) -> Register:
    register = Register(name, address, table.pop("count", 1), table.pop("doc", ""), [])
    for field, (bits, doc) in table.items():
        register.fields.append(Field(field, register.bits, bits, doc))
    if register.bits > 32:
        raise ValueError(f"{name} has {register.bits} bits")
    return register


def read_map(text: str) -> Map:
    tables = tomllib.loads(text)
    found = Map(tables.pop("constants"), [])
    free = 0
    for name, table in tables.items():
        block = Block(name.upper(), table.pop("base"), table.pop("doc"), [])
        if block.base < free:
            raise ValueError(f"{name} starts inside the block before it")
        for register, fields in table.items():
            block.registers.append(read_register(register, block.base + block.words, fields))
        found.blocks.append(block)
        free = block.base + block.words
    return found


def verilog(found: Map) -> Iterator[str]:
    yield f"// {NOTICE}"
    yield "// A field's macro is its part-select in the block: settings[`LG_TOTAL_H]."
    yield "`ifndef LVDSGEN_REGISTERS_VH\n`define LVDSGEN_REGISTERS_VH\n"
    for name, (value, _) in found.constants.items():
        yield f"`define LG_{name} {value}"
    for block in found.blocks:
        words = [f"{(1 << r.bits) - 1:08x}" for r in block.registers for _ in range(r.count)]
        yield f"\n`define LG_{block.name}_BASE {block.base}"
        yield f"`define LG_{block.name}_WIDTH {32 * block.words}"
        yield f"`define LG_{block.name}_USED {32 * block.words}'h{'_'.join(reversed(words))}"
        for register in block.registers:
            index, stride = ("(i)", "32 * (i) + ") if register.count > 1 else ("", "")
            for field in register.fields:
                at = 32 * (register.address - block.base) + field.shift
                macro = f"LG_{register.name}_{field.name.upper()}{index}"
                yield f"`define {macro} {stride}{at} +: {field.bits}"
    yield "\n`endif"


def c(found: Map) -> Iterator[str]:
    yield f"/* {NOTICE} */"
    yield "#ifndef LG_REGISTER_MAP_H\n#define LG_REGISTER_MAP_H\n"
    for name, (value, _) in found.constants.items():
        yield f"#define LG_{name} {value}u"
    for block in found.blocks:
        yield f"\n#define LG_{block.name}_BASE {block.base}u"
        yield f"#define LG_{block.name}_WORDS {block.words}u"
        for register in block.registers:
            index, offset = ("(i)", " + (i)") if register.count > 1 else ("", "")
            if register.count > 1:
                yield f"#define LG_{register.name}_COUNT {register.count}u"
            for field in register.fields:
                macro = f"LG_{register.name}_{field.name.upper()}{index}"
                place = f"{register.address}u{offset}, {field.shift}, {field.bits}"
                yield f"#define {macro} ((struct lg_field){{{place}}})"
    yield "\n#endif"


def markdown(found: Map) -> Iterator[str]:
    yield f"# Registers\n\n<!-- {NOTICE} -->\n"
    yield "Addresses count 32-bit words. [The protocol](protocol.md) reads and writes them."
    yield "Every register that can be written is 0 after a reset, and reads back."
    for block in found.blocks:
        yield f"\n## {block.name.capitalize()}\n\n{block.doc}\n"
        yield "| Address | Register | Bits | Field | Meaning |\n|---|---|---|---|---|"
        for register in block.registers:
            name = register.name + (f"[{register.count}]" if register.count > 1 else "")
            head = f"| 0x{register.address:02X} | {name} |"
            if register.doc:
                yield f"{head} | | {register.doc} |"
                head = "| | |"
            for field in register.fields:
                top = f"{field.shift + field.bits - 1}:" if field.bits > 1 else ""
                yield f"{head} {top}{field.shift} | `{field.name}` | {field.doc} |"
                head = "| | |"
    yield "\n## Constants\n\n| Name | Value | Meaning |\n|---|---|---|"
    for name, (value, doc) in found.constants.items():
        yield f"| {name} | {value if value <= 0x10000 else hex(value)} | {doc} |"


FORMS: dict[str, Callable[[Map], Iterator[str]]] = {
    "verilog": verilog,
    "c": c,
    "markdown": markdown,
}

if __name__ == "__main__":
    with open(sys.argv[2], encoding="utf-8") as file:
        print(*FORMS[sys.argv[1]](read_map(file.read())), sep="\n")
