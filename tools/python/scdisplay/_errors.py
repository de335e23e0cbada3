# SPDX-License-Identifier: GPL-2.0-only
"""Adds a remedy to the errors that the driver gives."""

import errno

_JOIN_VIDEO = "join group video ('sudo adduser $USER video') and log in again"
_BUS_FAILED = "the bus failed: see 'sudo dmesg'; the driver keeps trying"
_REMEDIES = {
    errno.EACCES: _JOIN_VIDEO,
    errno.EPERM: _JOIN_VIDEO,
    errno.EIO: _BUS_FAILED,
    errno.ETIMEDOUT: _BUS_FAILED,
    errno.EAGAIN: "another program has the lock: 'lslocks' names it",
    errno.EBUSY: "all its layers are in use: end some of the alerts that are on it",
    errno.ENODEV: "the display was removed: run 'scdctl doctor'",
    errno.ENOSPC: "the display's glyph table is full: empty it with reset_glyphs()",
    errno.ENOTTY: "if scdisplay has just been upgraded, reboot; if not, run 'scdctl doctor'",
}


def explain(error: OSError, verb: str, path: str) -> OSError:
    """Return an error of the same class and number that says what failed, and what to do."""
    remedy = _REMEDIES.get(error.errno or 0, "run 'scdctl doctor'")
    return OSError(error.errno, f"cannot {verb} {path}: {error.strerror}; {remedy}")
