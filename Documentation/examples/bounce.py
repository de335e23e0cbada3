#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Bounce a dot across a display: bounce.py [/dev/scdisplay1]"""

import fcntl
import struct
import sys
import time

# From <linux/scdisplay.h>.
IOC_GET_INFO = 0x8040D500
IOC_SET_MODE = 0x4004D501
MODE_RAW = 1
INFO = struct.Struct("16s5I28x")


def bounce(device: str) -> None:
    # Unbuffered: in raw mode each write() must be exactly one frame.
    with open(device, "wb", buffering=0) as display:
        info = fcntl.ioctl(display, IOC_GET_INFO, bytes(INFO.size))
        width, height, stride = INFO.unpack(info)[3:]
        fcntl.ioctl(display, IOC_SET_MODE, struct.pack("I", MODE_RAW))

        floor = height - 1
        for x in range(width):
            y = floor - abs(x % (2 * floor) - floor)
            frame = bytearray(height * stride)
            frame[y * stride + x // 8] = 0x80 >> x % 8
            display.write(frame)
            time.sleep(0.04)


if __name__ == "__main__":
    bounce(sys.argv[1] if len(sys.argv) > 1 else "/dev/scdisplay")
