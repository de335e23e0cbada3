# SPDX-License-Identifier: GPL-2.0-only
"""One open file of a display: all that a Display and an Alert have in common."""

from __future__ import annotations

import io
import math
import os
import struct
import sys
import threading
import time
from typing import TYPE_CHECKING, Literal, TypeVar

from . import _sysfs
from ._errors import explain
from ._text import cells
from .frame import Frame

if sys.platform != "win32":  # scdisplay.font is of use there too, with luma's emulator
    import fcntl
if TYPE_CHECKING:
    from PIL.Image import Image

# From <linux/scdisplay.h>, as numbered on Arm, x86 and RISC-V.
_GET_INFO = 0x8040D500
_SET_MODE = 0x4004D501
_GET_STATUS = 0x8004D505
_INFO = struct.Struct("16s5I28x")
_U32 = struct.Struct("I")
_MODE_TEXT, _MODE_RAW = 0, 1
_ON_SHOW, _SEEN, _STALLED, _COVERED, _REPLACED = 0x01, 0x02, 0x04, 0x08, 0x10
_MAX_LINE = 1000

# In seconds. Scrolling stands still in the dark, so the dark phase of a blink looks like a stall.
_LONGEST_BLINK = 5.0
_READING_TIME = 1.0
_STATUS_PERIOD = 0.02

Alignment = Literal["left", "center", "centre", "right"]
# The share of the free cells that goes before the line, in halves.
_HALVES_BEFORE = {"left": 0, "center": 1, "centre": 1, "right": 2}

_Self = TypeVar("_Self", bound="Writer")


class Writer:
    """Writes lines and frames to the display of this name. Threads may share it."""

    # With slots, assigning to a misspelt setting is an error.
    __slots__ = ("name", "path", "model", "modules", "chars", "width", "height", "size",
                 "_file", "_mode", "_mutex", "_long_line", "_has_restarted", "__weakref__")

    model: str
    modules: int
    chars: int
    width: int
    height: int

    def __init__(self, name: str) -> None:
        self.name = name
        self.path = f"/dev/{name}"
        self._mode = _MODE_TEXT
        self._mutex = threading.RLock()  # keeps a change of mode together with its write
        self._long_line = ""  # the last write, if that was a line that scrolls
        self._has_restarted = False
        try:
            self._file = io.FileIO(self.path, "r+")
        except OSError as error:
            raise explain(error, "open", self.path) from None
        model, self.modules, self.chars, self.width, self.height, _ = _INFO.unpack(self._query())
        self.model = model.rstrip(b"\0").decode()
        self.size = (self.width, self.height)

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """End an alert. What a Display has written stays on show."""
        self._file.close()

    def fileno(self) -> int:
        """Return the file descriptor. Given to a child in pass_fds, it shares our lock."""
        return self._file.fileno()

    @property
    def closed(self) -> bool:
        return self._file.closed

    def _ioctl(self, verb: str, request: int, argument: bytes = bytes(_U32.size)) -> bytes:
        try:
            return fcntl.ioctl(self._file, request, argument)
        except OSError as error:
            raise explain(error, verb, self.path) from None

    def _query(self) -> bytes:
        """Get the display's geometry. This fails once the display has been removed."""
        return self._ioctl("query", _GET_INFO, bytes(_INFO.size))

    def _status(self) -> int:
        return int.from_bytes(self._ioctl("query", _GET_STATUS), sys.byteorder)

    def _set_mode(self, mode: int) -> None:
        self._ioctl("use", _SET_MODE, _U32.pack(mode))
        self._mode = mode

    def _write(self, mode: int, data: bytes | bytearray) -> None:
        with self._mutex:
            if mode != self._mode:
                self._set_mode(mode)
            self._long_line = ""
            try:
                self._file.write(data)
            except OSError as error:
                raise explain(error, "write to", self.path) from None

    def text(self, text: object, align: Alignment = "left", *, restart: bool = False) -> None:
        """Show a line, or any value as print() would. Bytes are read as UTF-8.

        A line that does not fit scrolls. It keeps the place of the line before it if it has
        the same letters, unless restart is true.
        """
        if align not in _HALVES_BEFORE:
            raise ValueError(f"cannot align {align!r}; give 'left', 'center' or 'right'")
        text = text.decode(errors="replace") if isinstance(text, (bytes, bytearray)) else str(text)
        line = cells(text)
        if len(line) > _MAX_LINE:
            raise ValueError(f"the line has {len(line)} characters; shorten it to {_MAX_LINE}")

        free = self.chars - len(line)
        restart = restart or not line or "\f" in text
        start = "\f" if restart else "\n"
        padding = " " * (free * _HALVES_BEFORE[align] // 2) if line else ""
        with self._mutex:
            self._write(_MODE_TEXT, f"{start}{padding}{line}".encode())
            if free < 0:
                self._long_line, self._has_restarted = line, restart

    def clear(self) -> None:
        """Turn every dot off."""
        self.text("")

    def wait(self, timeout: float | None = None) -> bool:
        """Wait until the last line or frame has been seen to its end, and up to a second more.

        A long line starts from the left for this. Return False if it has been replaced, if it has
        been dark or still for five seconds, or if its end has not come after timeout seconds.
        """
        deadline = math.inf if timeout is None else time.monotonic() + timeout
        with self._mutex:
            # A line that has kept the place of an earlier one may count as seen already.
            if self._long_line and not self._has_restarted and not self._status() & _REPLACED:
                self.text(self._long_line, restart=True)

        # Not poll(): it wakes only one of several threads, and keeps a closed alert on show.
        give_up = math.inf
        while not (status := self._status()) & _SEEN:
            now = time.monotonic()
            give_up = min(give_up, now + _LONGEST_BLINK) if status & _STALLED else math.inf
            is_gone = status & _REPLACED or not status & (_ON_SHOW | _COVERED)
            if is_gone or now >= min(deadline, give_up):
                return False
            time.sleep(_STATUS_PERIOD)
            if self.closed:
                return False

        # Stay for two steps at most, to return before the line's start scrolls in again.
        step = int(_sysfs.read(f"{_sysfs.MISC}/{self.name}/scroll_step_ms")) / 1000
        time.sleep(min(_READING_TIME, 2 * step) if self._long_line else _READING_TIME)
        return True

    def blank_frame(self) -> Frame:
        """Return a frame of the display's size, with no dot lit."""
        return Frame(*self.size)

    def read_frame(self) -> Frame:
        """Return a copy of the dots on show, be they a frame or text."""
        frame = self.blank_frame()
        with self._mutex:
            self._set_mode(_MODE_RAW)
            try:
                os.readv(self.fileno(), [frame.data])
            except OSError as error:
                raise explain(error, "read", self.path) from None
        return frame

    def show(self, frame: Frame) -> None:
        """Show a frame."""
        if not isinstance(frame, Frame):
            raise TypeError("show() takes a Frame; use text() for a line, or image() for a picture")
        if (frame.width, frame.height) != self.size:
            raise ValueError(f"the frame is {frame.width}x{frame.height}, but {self.path} is "
                             f"{self.width}x{self.height}; start from its blank_frame()")
        self._write(_MODE_RAW, frame.data)

    def image(self, picture: Image) -> None:
        """Show a picture from Pillow. White and bright colours are lit. A small one is centred."""
        if not hasattr(picture, "getbands"):
            raise TypeError("image() takes a picture from Pillow; for a file, give it "
                            "PIL.Image.open(name)")
        if picture.mode != "1" or "transparency" in picture.info:
            # In mode RGBa the colours are multiplied by the opacity, so transparent is black.
            colours = picture.convert("RGBA").convert("RGBa").split()
            picture = _any_lit(*colours[:3])
        if picture.size != self.size:
            width, height = picture.size
            if width > self.width or height > self.height:
                raise ValueError(f"the picture is {width}x{height}, but {self.path} is "
                                 f"{self.width}x{self.height}; crop() or resize() it")
            left, top = (self.width - width) // 2, (self.height - height) // 2
            picture = picture.crop((-left, -top, self.width - left, self.height - top))
        self._write(_MODE_RAW, picture.tobytes())


def _any_lit(red: Image, green: Image, blue: Image) -> Image:
    """Return a picture in mode "1" that is lit where any colour is at least half on."""
    from PIL.ImageChops import lighter

    return lighter(lighter(red, green), blue).point([0] * 128 + [255] * 128, "1")
