#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Write the driver's unicode-tables.h from Python's Unicode database and look-alikes.txt."""

import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
OUTPUT = HERE.parents[1] / "drivers/auxdisplay/scdisplay/unicode-tables.h"

# Blocks, as (first, last), whose letters decompose into a base and a mark.
COMPOSED = [(0x00C0, 0x024F), (0x0386, 0x04FF), (0x1E00, 0x1EFF), (0x2260, 0x2260),
            (0x3041, 0x30FA)]
# Blocks in which a character that Unicode folds to one other looks like that one.
FOLDED = [(0x00A0, 0x017F), (0x0374, 0x03F5), (0x2000, 0x208E), (0x2126, 0x212B),
          (0x3000, 0x3000), (0xFF01, 0xFF9D), (0xFFE0, 0xFFEE)]
# Cyrillic small letters, whose capital stands in where five rows are too few.
SMALL_LETTERS = [(0x0430, 0x044F), (0x0452, 0x0452), (0x0454, 0x0454), (0x0459, 0x045B),
                 (0x045F, 0x045F)]
HIRAGANA = range(0x3041, 0x3097)
HIRAGANA_TO_KATAKANA = 0x60
# Invisible, though neither mark nor format: Hangul fillers and joining jamo, emoji skin tones,
# and the blocks that Unicode reserves for more invisible characters.
INVISIBLE = [(0x1160, 0x11FF), (0x2060, 0x206F), (0x3164, 0x3164), (0xFFA0, 0xFFA0),
             (0x1F3FB, 0x1F3FF), (0xE0000, 0xE0FFF)]
# The most characters in one entry, set by the width of its field.
MAX_ZERO_WIDTH_RUN = 1 << 11


def expand(blocks: Iterable[tuple[int, int]]) -> Iterator[int]:
    for first, last in blocks:
        yield from range(first, last + 1)


def runs(codes: Iterable[int], longest: int) -> list[tuple[int, int]]:
    """Group code points into (first, last) ranges."""
    found: list[tuple[int, int]] = []
    for code in sorted(codes):
        if found and found[-1][1] == code - 1 and code - found[-1][0] < longest:
            found[-1] = (found[-1][0], code)
        else:
            found.append((code, code))
    return found


def zero_width() -> set[int]:
    return set(expand(INVISIBLE)) | {
        code for code in range(sys.maxunicode + 1)
        if unicodedata.category(chr(code)) in ("Mn", "Me", "Cf")}


def decompositions() -> list[tuple[int, int, int]]:
    """Return (composed, base, mark), by composed."""
    found = []
    for code in expand(COMPOSED):
        parts = unicodedata.decomposition(chr(code)).split()
        if len(parts) == 2 and not parts[0].startswith("<"):
            found.append((code, int(parts[0], 16), int(parts[1], 16)))
    return found


def listed_look_alikes() -> Iterator[tuple[int, int]]:
    for line in (HERE / "look-alikes.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            shown, *others = "".join(chr(int(word[2:], 16)) if word.startswith("U+") else word
                                     for word in line.split())
            yield from ((ord(other), ord(shown)) for other in others)


def look_alikes() -> dict[int, int]:
    alike = {code: code + HIRAGANA_TO_KATAKANA for code in HIRAGANA}
    alike.update((code, ord(chr(code).upper())) for code in expand(SMALL_LETTERS))
    for code in expand(FOLDED):
        parts = [part for part in unicodedata.decomposition(chr(code)).split()
                 if not part.startswith("<")]
        if len(parts) == 1:
            alike[code] = int(parts[0], 16)
    alike.update(listed_look_alikes())
    return alike


def look_alike_runs(alike: dict[int, int]) -> list[tuple[int, int, int]]:
    """Return (first, last, what first looks like), for runs that map to a run."""
    found: list[tuple[int, int, int]] = []
    for code, shown in sorted(alike.items()):
        first, last, start = found[-1] if found else (0, 0, 0)
        if code == last + 1 and shown - code == start - first:
            found[-1] = (first, code, start)
        else:
            found.append((code, code, shown))
    return found


def check_no_loop(alike: dict[int, int]) -> None:
    for start in alike:
        seen = {start}
        code = start
        while code in alike:
            code = alike[code]
            if code in seen:
                sys.exit(f"look-alikes.txt: the look-alikes of U+{start:04X} form a loop")
            seen.add(code)


def array(declaration: str, entries: Iterable[str]) -> str:
    """Format a C array, breaking lines between entries only."""
    words = " ".join(entry.replace(" ", "~") + "," for entry in entries)
    body = textwrap.indent(textwrap.fill(words, 92), "\t").replace("~", " ")
    return f"static const {declaration}[] = {{\n{body}\n}};\n"


def braces(codes: Iterable[int]) -> str:
    return "{ " + ", ".join(f"0x{code:04x}" for code in codes) + " }"


def main() -> None:
    pairs = decompositions()
    alike = look_alikes()
    check_no_loop({composed: base for composed, base, _ in pairs} | alike)
    by_parts = sorted(range(len(pairs)), key=lambda index: pairs[index][1:])
    OUTPUT.write_text("\n".join([
        "/* SPDX-License-Identifier: GPL-2.0-only */\n"
        "/* Generated by tools/fonts/unicode_tables.py from Unicode "
        f"{unicodedata.unidata_version}. Do not edit. */\n",
        array("u32 zero_widths", (f"RANGE(0x{first:05x}, {last - first})"
                                  for first, last in runs(zero_width(), MAX_ZERO_WIDTH_RUN))),
        array("struct composition compositions", map(braces, pairs)),
        array("u16 compositions_by_parts", map(str, by_parts)),
        array("struct look_alike look_alikes", map(braces, look_alike_runs(alike))),
    ]), encoding="utf-8")


if __name__ == "__main__":
    main()
