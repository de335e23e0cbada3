# SPDX-License-Identifier: GPL-2.0-only
"""The driver's fonts, for Pillow and for luma."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

try:
    from PIL import Image, ImageFont
except ImportError as error:
    raise ImportError("scdisplay's fonts need Pillow: run 'sudo apt install python3-pil', or "
                      "'pip install pillow' in a virtual environment") from error

from ._tables import FOLDS, GLYPHS, LOOK_ALIKES
from ._text import cells, takes_cell

_WIDTH = 5
_BOX = 0x25A1
_BRAILLE = range(0x2801, 0x2900)


def _draw_braille(code: int, height: int) -> bytes:
    """The low byte of a Braille pattern's code has a bit for each of its 2 x 4 dots."""
    rows = bytearray(height)
    step = (height - 1) // 3
    rows[height - 1 - 3 * step::step] = (
        (0b01000 if code & left else 0) | (0b00010 if code & right else 0)
        for left, right in ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80)))
    return bytes(rows)


class Font(ImageFont.ImageFont):
    """The font of the displays that are 5 or 7 dots high. Every character is 5 dots wide.

    Pillow's own classes are of no use here: one ends at U+00FF, and the other knows neither
    accents nor glyphs that are defined later.
    """

    def __init__(self, height: int, glyphs: Mapping[int, bytes] | None = None) -> None:
        if height not in GLYPHS:
            raise ValueError(f"no font is {height!r} dots high; give 5 or 7")
        self.height = height
        self._glyphs = {} if glyphs is None else glyphs

    def _rows(self, code: int) -> bytes:
        """Find a glyph as the driver's text/render.c does. Bit 4 of a row is its leftmost dot."""
        while code not in self._glyphs:
            if code in GLYPHS[self.height]:
                return bytes.fromhex(GLYPHS[self.height][code])
            if code in _BRAILLE:
                return _draw_braille(code, self.height)
            code = FOLDS[self.height].get(code, LOOK_ALIKES.get(code, _BOX))
        return self._glyphs[code]

    def __getitem__(self, code: int) -> list[int]:
        """Return a character's columns, with bit 0 at the top, as luma.core.legacy wants them."""
        if not takes_cell(chr(code)):
            return []
        rows = self._rows(code)
        return [sum((row >> bit & 1) << y for y, row in enumerate(rows))
                for bit in reversed(range(_WIDTH))]

    def getlength(self, text: Any, *args: Any, **kwargs: Any) -> int:
        return _WIDTH * len(cells(text))

    def getbbox(self, text: Any, *args: Any, **kwargs: Any) -> tuple[int, int, int, int]:
        return 0, 0, self.getlength(text), self.height

    def getsize(self, text: Any, *args: Any, **kwargs: Any) -> tuple[int, int]:
        """Pillow before version 10 measures text with this."""
        return self.getlength(text), self.height

    def getmask(self, text: Any, *args: Any, **kwargs: Any) -> Any:
        line = cells(text)
        mask = Image.new("1", (_WIDTH * len(line), self.height))
        for index, char in enumerate(line):
            rows = bytes(row << 8 - _WIDTH for row in self._rows(ord(char)))
            mask.paste(Image.frombytes("1", (_WIDTH, self.height), rows), (_WIDTH * index, 0))
        return mask.im
