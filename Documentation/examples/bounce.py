#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Bounce a dot across a display: bounce.py [/dev/scdisplay1]"""

import sys
import time

from scdisplay import Display

with Display(*sys.argv[1:2]) as display:
    floor = display.height - 1
    for x in range(display.width):
        frame = display.blank_frame()
        frame[x, floor - abs(x % (2 * floor) - floor)] = True
        display.show(frame)
        time.sleep(0.04)
