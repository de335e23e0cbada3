# SPDX-License-Identifier: GPL-2.0-only
"""Works out the cells that a text takes, by the rules of the driver's text/stream.c."""

from __future__ import annotations

import re
from bisect import bisect
from collections.abc import Iterator

from ._tables import COMPOSITIONS, ZERO_WIDTH_BOUNDS

_JOINER = "\u200d"
_CUT = "\x1b[K"  # erases from the cursor to the end of the line

# The control characters that are skipped within an escape sequence. The others end it.
_SKIPPED = r"\0-\t\v\x0e-\x17\x19\x1c-\x1f\x7f"
# One escape sequence, finished or not, or one other character.
_TOKEN = rf"""(?sx)
    \x1b [{_SKIPPED}]* (?: \[ (?P<parameters> [ -?{_SKIPPED}]* ) (?P<command> [@-~] )?
                         | [\]PX^_] [^\a\n\f\r\x18\x1a\x1b\x9c]* [\a\x9c]?
                         | [ -/{_SKIPPED}]* [0-~]? )
    | ."""


def takes_cell(char: str) -> bool:
    if char < "\xa0":
        return " " <= char <= "~"
    return not bisect(ZERO_WIDTH_BOUNDS, ord(char)) % 2


def _is_emoji(char: str) -> bool:
    return "\u2190" <= char <= "\u2bff" or "\U0001f300" <= char <= "\U0001faff"


def _translate(command: str | None, parameters: str | None) -> list[str]:
    """Return what an escape sequence stands for: control characters, _CUT, or a NUL for nothing."""
    numbers = re.fullmatch(r"(\d*)(?:;(\d*))?", re.sub(f"[{_SKIPPED}]", "", parameters or ""))
    if command and numbers:
        # Four digits are more than the length of any line.
        first, second = (int(digits.lstrip("0")[:4] or 0) for digits in numbers.groups(""))
        if command in "EF" or command in "Hf" and second <= 1 or command == "G" and first <= 1:
            return ["\r"]
        if command == "D":
            return ["\b"] * max(first, 1)
        if command == "K" and first == 0:
            return [_CUT]
        if command == "J" and first == 2 and numbers[2] is None:
            return ["\f"]
    return ["\0"]


def _without_escapes(text: str) -> Iterator[str]:
    for token in re.finditer(_TOKEN, text):
        if token[0][0] == "\x1b":
            yield from _translate(token["command"], token["parameters"])
        else:
            yield token[0]


def cells(text: str) -> str:
    """Return the line that the driver would show for a text, as one character for each cell."""
    if text.isascii() and text.isprintable():
        return text

    line: list[str] = []
    cursor = 0
    has_ended = joins_emoji = False
    for char in _without_escapes(text) if "\x1b" in text else text:
        is_joined, joins_emoji = joins_emoji and _is_emoji(char), False
        if char == "\t":
            char = " "
        elif "\ud800" <= char <= "\udfff":  # UTF-8 has no code for a surrogate
            char = "\ufffd"

        if is_joined:  # a sequence of joined emoji shows as its first one
            continue
        if takes_cell(char):
            if has_ended:
                line, cursor, has_ended = [], 0, False
            line[cursor:cursor + 1] = char
            cursor += 1
        elif char == "\f":
            line, cursor = [], 0
        elif char in "\n\r":
            has_ended = True
        elif has_ended:
            continue
        elif char == "\b":
            cursor = max(cursor - 1, 0)
        elif char == _CUT:
            del line[cursor:]
        elif cursor:
            base = line[cursor - 1]
            joins_emoji = char == _JOINER and _is_emoji(base)
            line[cursor - 1] = chr(COMPOSITIONS.get((ord(base), ord(char)), ord(base)))
    return "".join(line)
