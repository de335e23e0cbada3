#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Choose a word with the up and down keys and Enter, and print it: menu.py Tea Eggs Rice"""

from __future__ import annotations

import os
import select
import sys
import termios
import tty
from contextlib import ExitStack

from scdisplay import Display

BLINK_SECONDS = 0.4
STEPS = {b"A": -1, b"B": 1}  # the last bytes that the up and down keys send


def next_key(seconds: float) -> bytes | None:
    """Return the next byte from the keyboard, b"" at its end, or None after that time."""
    return os.read(0, 1) if select.select([0], [], [], seconds)[0] else None


def choose(display: Display, items: list[str]) -> str:
    index, is_lit = 0, True
    while True:
        # Only the cell that changes goes to the display, so the rest does not flicker.
        pointer = "▶" if is_lit else " "
        display.text(f"{pointer}{items[index]}"[:display.chars])

        key = next_key(BLINK_SECONDS)
        if key is None:
            is_lit = not is_lit
        elif key in STEPS:
            index, is_lit = (index + STEPS[key]) % len(items), True
        elif key in (b"\n", b""):
            return items[index]


with Display() as display, display.lock(), ExitStack() as at_end:
    at_end.callback(display.clear)
    if os.isatty(0):
        # Take each key as it is pressed, and not a line at a time.
        at_end.callback(termios.tcsetattr, 0, termios.TCSAFLUSH, termios.tcgetattr(0))
        tty.setcbreak(0)
    print(choose(display, sys.argv[1:] or ["Tea", "Eggs", "Rice"]))
