#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Write the driver's unicode-tables.h from Python's Unicode database and look-alikes.txt."""

import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
OUTPUT = HERE.parents[1] / "drivers/auxdisplay/scdisplay/text/unicode-tables.h"

# Blocks, as (first, last), whose letters decompose into a base and a mark.
COMPOSED = [(0x00C0, 0x024F), (0x0386, 0x04FF), (0x1E00, 0x1EFF), (0x2260, 0x2260),
            (0x3041, 0x30FA)]
# Blocks in which a character that decomposes into a single other one can be shown as that one.
FOLDED = [(0x00A0, 0x017F), (0x0374, 0x03F5), (0x2000, 0x208E), (0x2126, 0x212B),
          (0x3000, 0x3000), (0xFF01, 0xFF9D), (0xFFE0, 0xFFEE)]
HIRAGANA = range(0x3041, 0x3097)
HIRAGANA_TO_KATAKANA = 0x60
# A flag emoji is a pair of these, which stand for the letters of its country code.
REGIONAL_INDICATORS = range(0x1F1E6, 0x1F200)
# Characters to treat as invisible although they are neither marks nor format characters: Hangul
# fillers and joining jamo, emoji skin tones, and the blocks that Unicode reserves for more
# invisible characters.
INVISIBLE = [(0x1160, 0x11FF), (0x2060, 0x206F), (0x3164, 0x3164), (0xFFA0, 0xFFA0),
             (0x1F3FB, 0x1F3FF), (0xE0000, 0xE0FFF)]


def expand(blocks: Iterable[tuple[int, int]]) -> Iterator[int]:
    for first, last in blocks:
        yield from range(first, last + 1)


def ranges(codes: set[int]) -> list[tuple[int, int]]:
    """Return (first, last) for each run of consecutive codes."""
    firsts = sorted(code for code in codes if code - 1 not in codes)
    lasts = sorted(code for code in codes if code + 1 not in codes)
    return list(zip(firsts, lasts))


def zero_width() -> set[int]:
    """Return the characters that take up no cell on the display."""
    return set(expand(INVISIBLE)) | {
        code for code in range(sys.maxunicode + 1)
        if unicodedata.category(chr(code)) in ("Mn", "Me", "Cf")}


def letters() -> list[tuple[int, int]]:
    """Return the ranges of letters beyond ASCII, which decide whether a line restarts its scroll.

    To keep the table short, a range takes in the marks and unassigned codes between its letters.
    """
    found: list[tuple[int, int]] = []
    is_open = False
    for code in range(0x80, sys.maxunicode + 1):
        category = unicodedata.category(chr(code))
        if category.startswith(("L", "Mc")):
            found.append((found.pop()[0] if is_open else code, code))
            is_open = True
        elif category not in ("Cn", "Me", "Mn"):
            is_open = False
    return found


def compositions() -> list[tuple[int, int, int]]:
    """Return (base, mark, composed) for each character that is a base plus a combining mark."""
    found = []
    for code in expand(COMPOSED):
        parts = unicodedata.decomposition(chr(code)).split()
        if len(parts) == 2 and not parts[0].startswith("<"):
            found.append((int(parts[0], 16), int(parts[1], 16), code))
    return found


def listed_look_alikes() -> Iterator[tuple[int, int]]:
    """Yield (character, substitute) for each entry of look-alikes.txt."""
    for line in (HERE / "look-alikes.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            text = "".join(chr(int(word[2:], 16)) if word.startswith("U+") else word
                           for word in line.split())
            yield from ((ord(other), ord(text[0])) for other in text[1:])


def look_alikes() -> dict[int, int]:
    """Map each character to its substitute. A later rule here overrides an earlier one."""
    alike = {composed: base for base, _, composed in compositions()}
    alike.update((code, code + HIRAGANA_TO_KATAKANA) for code in HIRAGANA)
    alike.update(zip(REGIONAL_INDICATORS, range(ord("A"), ord("Z") + 1)))
    for code in expand(FOLDED):
        parts = [part for part in unicodedata.decomposition(chr(code)).split()
                 if not part.startswith("<")]
        if len(parts) == 1:
            alike[code] = int(parts[0], 16)
    alike.update(listed_look_alikes())
    return alike


def check_no_loop(alike: dict[int, int]) -> None:
    """Exit if a chain of substitutes never ends, since the driver follows such chains."""
    for start in alike:
        seen = {start}
        code = start
        while code in alike:
            code = alike[code]
            if code in seen:
                sys.exit(f"look-alikes.txt: the look-alikes of U+{start:04X} form a loop")
            seen.add(code)


def array(struct: str, name: str, entries: Iterable[tuple[int, ...]]) -> str:
    """Format a sorted C array. A ~ stands for a space at which the line must not break."""
    words = " ".join("{~" + ",~".join(f"{field:#06x}" for field in entry) + "~},"
                     for entry in sorted(entries))
    body = textwrap.indent(textwrap.fill(words, 92), "\t").replace("~", " ")
    return f"static const struct {struct} {name}[] = {{\n{body}\n}};\n"


def main() -> None:
    alike = look_alikes()
    check_no_loop(alike)
    OUTPUT.write_text("\n".join([
        "/* SPDX-License-Identifier: GPL-2.0-only */\n"
        "/* Generated by tools/fonts/unicode_tables.py from Unicode "
        f"{unicodedata.unidata_version}. Do not edit. */\n",
        array("code_range", "zero_widths", ranges(zero_width())),
        array("code_range", "letters", letters()),
        array("look_alike", "look_alikes", alike.items()),
        array("composition", "compositions", compositions()),
    ]), encoding="utf-8")


if __name__ == "__main__":
    main()
