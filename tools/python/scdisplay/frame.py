# SPDX-License-Identifier: GPL-2.0-only
"""The dots of a whole display, in memory."""

from __future__ import annotations


class Frame:
    """Dots that frame[x, y] reads and sets. x counts from the left, and y from the top.

    Get one from Display.blank_frame() or Display.read_frame(), and give it to Display.show().
    """

    __slots__ = ("width", "height", "data", "_stride")

    def __init__(self, width: int, height: int) -> None:
        self.width = width
        self.height = height
        self._stride = (width + 7) // 8
        # The driver's raw format: rows from the top, each padded to whole bytes.
        self.data = bytearray(self._stride * height)

    def _locate(self, dot: tuple[int, int]) -> tuple[int, int]:
        """Return the index of the dot's byte, and its bit there."""
        x, y = dot
        if isinstance(x, float) or isinstance(y, float):
            raise TypeError(f"dot ({x}, {y}) needs whole numbers; round() them")
        if not (0 <= x < self.width and 0 <= y < self.height):
            raise IndexError(f"dot ({x}, {y}) is outside the frame; x goes from 0 to "
                             f"{self.width - 1}, and y from 0 to {self.height - 1}")
        return y * self._stride + x // 8, 0x80 >> x % 8

    def __getitem__(self, dot: tuple[int, int]) -> bool:
        index, bit = self._locate(dot)
        return bool(self.data[index] & bit)

    def __setitem__(self, dot: tuple[int, int], lit: object) -> None:
        index, bit = self._locate(dot)
        self.data[index] = self.data[index] | bit if lit else self.data[index] & ~bit

    def __str__(self) -> str:
        return "\n".join("".join("#" if self[x, y] else "." for x in range(self.width))
                         for y in range(self.height))
