# SPDX-License-Identifier: GPL-2.0-only
"""Reads and writes attributes in sysfs, and finds a display there."""

from __future__ import annotations

import errno
import os
import stat

from ._errors import explain

MISC = "/sys/class/misc"


def read(path: str) -> str:
    try:
        with open(path, "rb") as file:
            return file.read().decode(errors="replace").removesuffix("\n")
    except OSError as error:
        raise explain(error, "read", path) from None


def write(path: str, value: str) -> None:
    try:
        with open(path, "r+b", buffering=0) as file:
            file.write(f"{value}\n".encode())
    except OSError as error:
        raise explain(error, "set", path) from None


def _name_at(path: str) -> str | None:
    """Name the device at a path by its number, so that links work and no other one is opened."""
    try:
        status = os.stat(path)
    except OSError:
        return None
    if not stat.S_ISCHR(status.st_mode):
        return None
    number = f"{os.major(status.st_rdev)}:{os.minor(status.st_rdev)}"
    return os.path.basename(os.path.realpath(f"/sys/dev/char/{number}"))


def find_display(wanted: str) -> str:
    """Return the name, such as "scdisplay1", of the display that has this name, path or label."""
    devices = os.listdir(MISC) if os.path.isdir(MISC) else []
    names = sorted(name for name in devices if name.startswith("scdisplay"))
    if not names:
        raise OSError(errno.ENOENT, "the driver has no display; run 'scdctl doctor' to see why")

    found = _name_at(wanted) if "/" in wanted else wanted
    if found and found in names:
        return found

    labels = {name: read(f"{MISC}/{name}/label") for name in names}
    matches = [name for name in names if wanted and labels[name] == wanted]
    if len(matches) > 1:
        raise ValueError(f"{' and '.join(matches)} are each labelled {wanted!r}; "
                         "give one of these names")
    if not matches:
        choices = ", ".join(repr(word) for pair in labels.items() for word in pair if word)
        raise OSError(errno.ENOENT, f"{wanted!r} is not a display; give one of {choices}")
    return matches[0]
