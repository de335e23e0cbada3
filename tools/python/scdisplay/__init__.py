# SPDX-License-Identifier: GPL-2.0-only
"""Text and pictures on a Siemens/OSRAM serial LED display, through the scdisplay driver.

    from scdisplay import Display

    with Display() as display:
        display.text("21.5°C", align="right")

scdisplay.font needs Pillow, and scdisplay.luma needs luma.core. The manual is python.md.
"""

import importlib
from types import ModuleType

from .display import Alert, Display
from .frame import Frame

__all__ = ["Alert", "Display", "Frame"]
__version__ = "0.2.0"


def __getattr__(name: str) -> ModuleType:
    """Import the modules that need other packages only when they are used."""
    if name in ("font", "luma"):
        return importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
