# SPDX-License-Identifier: GPL-2.0-only
"""A display as a device of luma.core."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING

try:
    from luma.core.device import device
    from luma.core.interface.serial import noop
except ImportError as error:
    raise ImportError("scdisplay.luma needs luma.core: run 'sudo apt install python3-luma.core', "
                      "or 'pip install luma.core' in a virtual environment") from error

from .display import Display

if TYPE_CHECKING:
    from PIL.Image import Image

# The share of the time for which each level of brightness lights the dots, in per cent.
_DUTIES = {1: 6.6, 2: 13, 3: 20, 4: 27, 5: 40, 6: 53, 7: 100}
_DEFAULT_LEVEL = 6


class Device(device):  # type: ignore[misc]  # luma has no type annotations
    """The display that has this label, name or path. rotate counts quarter turns, as in luma."""

    def __init__(self, name: str | os.PathLike[str] = "scdisplay", rotate: int = 0) -> None:
        if rotate not in range(4):
            raise ValueError(f"rotate cannot be {rotate!r}; give 0 to 3 quarter turns")
        self._display = Display(name)
        self._hidden_level = 0  # while hidden, the level that show() brings back
        self.font = self._display.font
        super().__init__(serial_interface=noop())
        self.capabilities(self._display.width, self._display.height, rotate, mode="1")
        self.clear()
        self.show()

    def display(self, image: Image) -> None:
        self._display.image(self.preprocess(image))

    def contrast(self, level: int) -> None:
        """Set the brightness that is nearest to level / 255. As in luma, 0 is dim and not off."""
        if not 0 <= level <= 255:
            raise ValueError(f"the contrast cannot be {level!r}; give 0 to 255")
        nearest = min(_DUTIES, key=lambda candidate: abs(_DUTIES[candidate] - level / 2.55))
        if self._hidden_level:
            self._hidden_level = nearest
        else:
            self._display.brightness = nearest

    def hide(self) -> None:
        self._hidden_level = self._display.brightness or self._hidden_level or _DEFAULT_LEVEL
        self._display.brightness = 0

    def show(self) -> None:
        self._display.brightness = self._hidden_level or self._display.brightness or _DEFAULT_LEVEL
        self._hidden_level = 0

    def cleanup(self) -> None:
        """Clear the display, unless persist is set. luma calls this when the program ends.

        luma's own devices also hide. Here that would leave the display dark for the next program.
        """
        if self._display.closed:
            return
        with self._display:
            if not self.persist:
                self.clear()
                if self._hidden_level:
                    self.show()
