#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Print the Python module's _tables.py: the driver's fonts and Unicode tables, from its source."""

import re
import textwrap
from collections.abc import Iterable
from pathlib import Path

from chart import read_font

TEXT = Path(__file__).resolve().parents[2] / "drivers/auxdisplay/scdisplay/text"
FONTS = {height: TEXT / f"font-5x{height}.c" for height in (5, 7)}


def read_array(path: Path, name: str) -> list[list[int]]:
    """Return the entries of a C array of structures, or none if the file has no such array."""
    array = re.search(rf" {name}\[\] = \{{(.*?)\n\}};", path.read_text(encoding="utf-8"), re.S)
    return [[int(field, 16) for field in entry.split(",")]
            for entry in re.findall(r"\{ (.*?) \}", array[1] if array else "")]


def wrap(entries: Iterable[str], depth: int = 1) -> str:
    """Fill lines with the entries, without breaking one."""
    words = " ".join(entry.replace(" ", "~") + "," for entry in entries)
    lines = textwrap.wrap(words, 100 - 4 * depth)
    return "".join("    " * depth + line.replace("~", " ") + "\n" for line in lines)


def by_height(tables: dict[int, list[str]]) -> str:
    return "".join(f"    {height}: {{\n{wrap(entries, 2)}    }},\n"
                   for height, entries in tables.items())


def glyphs(path: Path) -> list[str]:
    bits = str.maketrans("_X", "01")
    return [f'{code:#x}: "{bytes(int(row.translate(bits), 2) for row in rows).hex()}"'
            for code, rows in read_font(path).items()]


def folds(path: Path) -> list[str]:
    return [f"{code:#x}: {capital + code - first:#x}"
            for first, last, capital in read_array(path, "folds")
            for code in range(first, last + 1)]


def main() -> None:
    zero_widths, compositions, look_alikes = (
        read_array(TEXT / "unicode-tables.h", name)
        for name in ("zero_widths", "compositions", "look_alikes"))
    print(f"""\
# SPDX-License-Identifier: GPL-2.0-only
# Generated from the driver's source by tools/fonts/python_tables.py. Do not edit.

# The start of each range of characters that take no cell, and the first character after it.
ZERO_WIDTH_BOUNDS = (
{wrap(f"{first:#x}, {last + 1:#x}" for first, last in zero_widths)})

# The character that a letter and a combining mark make.
COMPOSITIONS = {{
{wrap(f"({base:#x}, {mark:#x}): {whole:#x}" for base, mark, whole in compositions)}}}

# What to show in place of a character that has no glyph.
LOOK_ALIKES = {{
{wrap(f"{code:#x}: {shown:#x}" for code, shown in look_alikes)}}}

# For each height, the small letters that show as capitals.
FOLDS: dict[int, dict[int, int]] = {{
{by_height({height: folds(path) for height, path in FONTS.items()})}}}

# For each height, the rows of each glyph in hexadecimal.
GLYPHS = {{
{by_height({height: glyphs(path) for height, path in FONTS.items()})}}}""")


if __name__ == "__main__":
    main()
