# SPDX-License-Identifier: GPL-2.0-only
"""A display with its settings, glyphs and lock, and the alerts that cover it."""

from __future__ import annotations

import contextlib
import errno
import os
import struct
import sys
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Generic, TypeVar

from . import _sysfs
from ._errors import explain
from ._text import cells
from ._writer import Alignment, Writer

if sys.platform != "win32":
    import fcntl
if TYPE_CHECKING:
    from .font import Font

# From <linux/scdisplay.h>.
_SET_GLYPH = 0x4010D502
_RESET_GLYPHS = 0xD503
_SET_LAYER = 0x4020D504
_GLYPH = struct.Struct("I7s5x")
_LAYER = struct.Struct("3I20x")
_LAYER_BRIGHTNESS = 0x1

# As for "scdctl alert".
_ALERT_PRIORITY = 200
_ALERT_BRIGHTNESS = 3

_T = TypeVar("_T")


class _Attribute(Generic[_T]):
    """The attribute of the same name in sysfs. hint says what it takes, unless it is read-only."""

    def __init__(self, parse: Callable[[str], _T], hint: str = "") -> None:
        self._parse = parse
        self._hint = hint

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, display: Display | None, owner: type) -> _T:
        if display is None:  # help() looks at the class
            return self  # type: ignore[return-value]
        return self._parse(_sysfs.read(display._attribute(self._name)))

    def __set__(self, display: Display, value: _T) -> None:
        if not self._hint:
            raise AttributeError(f"{self._name} can only be read")
        text = str(int(value) if isinstance(value, bool) else value)
        try:
            _sysfs.write(display._attribute(self._name), text)
        except OSError as error:
            if error.errno not in (errno.EINVAL, errno.ERANGE):
                raise
            raise ValueError(f"{self._name} cannot be {value!r}; give {self._hint}") from None


def _is_set(text: str) -> bool:
    return text == "1"


def _check_level(level: int, lowest: int) -> None:
    if not isinstance(level, int) or not lowest <= level <= 7:
        raise ValueError(f"brightness cannot be {level!r}; give a whole number from {lowest} to 7")


def _parse_row(row: int | str) -> int:
    if isinstance(row, int) and 0 <= row <= 0x1F:
        return row
    if isinstance(row, str) and len(row) == 5 and not row.strip("#."):
        return int(row.replace("#", "1").replace(".", "0"), 2)
    raise ValueError(f"{row!r} is not a row of five dots; give 0 to 0x1F, or the like of '.#.#.'")


class Display(Writer):
    """The display that has this label, name or path. The default is the first one."""

    __slots__ = ("_glyphs", "_turn", "_has_lock")

    label = _Attribute(str)
    stacked = _Attribute(_is_set)
    message = _Attribute(str)
    brightness_limit = _Attribute(int)
    scroll_count = _Attribute(int)

    lamp_test = _Attribute(_is_set, "True or False")
    peak_current = _Attribute(str, "'full' or 'low'")
    refresh_ms = _Attribute(int, "100 or more milliseconds, or 0 for never")
    rotation = _Attribute(int, "0 or 180")
    scroll_mode = _Attribute(str, "'char' or 'dot'")
    scroll_pause_ms = _Attribute(int, "whole milliseconds")
    scroll_step_ms = _Attribute(int, "whole milliseconds, or 0 to stop")

    def __init__(self, name: str | os.PathLike[str] = "scdisplay") -> None:
        if not isinstance(name, (str, os.PathLike)):
            raise TypeError(f"{name!r} is not a display; give a label, a path or 'scdisplay1'")
        super().__init__(_sysfs.find_display(os.fspath(name)))
        self._glyphs: dict[int, bytes] = {}
        self._turn = threading.RLock()  # flock() cannot tell apart the threads that share a file
        self._has_lock = False

    def __repr__(self) -> str:
        return f"Display({self.path!r})"

    def _attribute(self, name: str) -> str:
        """Return an attribute's path, or fail if the display is gone and may have a successor."""
        self._query()
        if name in ("brightness", "trigger"):
            return f"/sys/class/leds/{self.name}::backlight/{name}"
        path = f"{_sysfs.MISC}/{self.name}/{name}"
        if name == "peak_current" and not os.path.exists(path):
            raise OSError(errno.ENOENT, f"{self.path} ({self.model}) has no {name}; leave it out")
        return path

    @property
    def brightness(self) -> int:
        """0 for off, or 1 to 7."""
        return int(_sysfs.read(self._attribute("brightness")))

    @brightness.setter
    def brightness(self, level: int) -> None:
        _check_level(level, 0)  # the LED would take any higher number as 7
        _sysfs.write(self._attribute("brightness"), f"{level:d}")

    @property
    def font(self) -> Font:
        """The display's font for Pillow and luma, with the glyphs that glyph() defines."""
        from .font import Font

        return Font(self.height, self._glyphs)

    def glyph(self, char: str, rows: Iterable[int | str]) -> None:
        """Give a character a glyph of your own, for every program that uses the display.

        The rows go from the top. Each is a number with 0x10 for its leftmost dot, or a string
        like ".#.#.". Too few rows are centred, and blank ones below the display's last are dropped.
        """
        cell = cells(char) if isinstance(char, str) else ""
        if len(cell) != 1:
            raise ValueError(f"{char!r} is not one character that takes a cell; give one, like '♥'")
        dots = bytes(map(_parse_row, rows))
        if any(dots[self.height:]):
            raise ValueError(f"the glyph has {len(dots)} rows, but {self.path} has {self.height}; "
                             "redraw it to that height")
        top = max(self.height - len(dots), 0) // 2
        dots = (bytes(top) + dots + bytes(self.height))[:self.height]
        self._ioctl("add a glyph to", _SET_GLYPH, _GLYPH.pack(ord(cell), dots))
        self._glyphs[ord(cell)] = dots

    def reset_glyphs(self) -> None:
        """Go back to the built-in font, for every program that uses the display."""
        self._ioctl("reset", _RESET_GLYPHS)
        self._glyphs.clear()

    def alert(self, text: object, align: Alignment = "left", *,
              brightness: int | None = None) -> Alert:
        """Show a line at once, over all else, until the end of the "with" block.

        The brightness is 1 to 7. The default is the display's, but at least 3.
        """
        self._query()  # once the display is gone, its name may be another's
        if brightness is None:
            brightness = max(0 if self._has_trigger() else self.brightness, _ALERT_BRIGHTNESS)
        _check_level(brightness, 1)
        return Alert(self.name, text, align, brightness)

    def _has_trigger(self) -> bool:
        path = self._attribute("trigger")
        return os.path.exists(path) and "[none]" not in _sysfs.read(path)

    @contextlib.contextmanager
    def lock(self, *, blocking: bool = True) -> Iterator[None]:
        """Hold the lock for a "with" block, so that clocks and other messages stand aside.

        If another program has it, wait, or with blocking=False raise BlockingIOError.
        """
        if not self._turn.acquire(blocking):
            raise OSError(errno.EAGAIN, f"another thread has the lock on {self.path}; try later")
        with contextlib.ExitStack() as undo:
            undo.callback(self._turn.release)
            if not self._has_lock and not self._has_inherited_lock():
                self._flock(fcntl.LOCK_EX if blocking else fcntl.LOCK_EX | fcntl.LOCK_NB)
                undo.callback(self._unlock)
            yield

    def _flock(self, operation: int) -> None:
        try:
            fcntl.flock(self._file, operation)
        except OSError as error:
            raise explain(error, "lock", self.path) from None
        self._has_lock = operation != fcntl.LOCK_UN

    def _unlock(self) -> None:
        if not self.closed:  # closing has released the lock already
            self._flock(fcntl.LOCK_UN)

    def _has_inherited_lock(self) -> bool:
        """Tell if we run under "flock /dev/scdisplay", whose lock we would wait for for ever."""
        device = os.fstat(self.fileno()).st_rdev
        for fd in map(int, os.listdir("/proc/self/fd")):
            with contextlib.suppress(OSError):  # such as the listing's own, which is closed by now
                if os.get_inheritable(fd) and os.fstat(fd).st_rdev == device:
                    info = _sysfs.read(f"/proc/self/fdinfo/{fd}")
                    if " FLOCK " in info and " READ " in info:
                        raise RuntimeError(f"this program was started with a shared lock on "
                                           f"{self.path}; leave out 'flock -s'")
                    if " FLOCK " in info:
                        return True
        return False


class Alert(Writer):
    """What Display.alert() returns. Its lines and frames cover the display until it is closed."""

    __slots__ = ()

    def __init__(self, name: str, text: object, align: Alignment, brightness: int) -> None:
        super().__init__(name)
        try:
            self._ioctl("take a layer of", _SET_LAYER,
                        _LAYER.pack(_ALERT_PRIORITY, _LAYER_BRIGHTNESS, brightness))
            self.text(text, align, restart=True)
        except BaseException:
            self.close()
            raise

    def __del__(self) -> None:
        if hasattr(self, "size") and not self.closed:
            warnings.warn("an alert has ended because nothing refers to it; write "
                          "'with display.alert(...):'", RuntimeWarning, stacklevel=2)
