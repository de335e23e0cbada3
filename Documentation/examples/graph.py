#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Show a temperature beside a graph of its last seconds, until Ctrl-C: graph.py [SENSOR]

SENSOR is a file with thousandths of a degree. The default is the processor's.
"""

import sys
import time
from collections import deque
from contextlib import suppress
from pathlib import Path

from PIL import Image, ImageDraw

from scdisplay import Display

LOW, HIGH = 30, 80  # the degrees that one dot and a full column stand for
LABEL_WIDTH = 16  # three characters and a gap

sensor = Path(sys.argv[1] if len(sys.argv) > 1 else "/sys/class/thermal/thermal_zone0/temp")

with Display() as display, suppress(KeyboardInterrupt):
    history: deque[float] = deque(maxlen=display.width - LABEL_WIDTH)
    floor = display.height - 1
    while True:
        history.append(int(sensor.read_text()) / 1000)

        picture = Image.new("1", display.size)
        draw = ImageDraw.Draw(picture)
        draw.text((0, 0), f"{history[-1]:2.0f}°", font=display.font, fill="white")
        for x, degrees in enumerate(history, display.width - len(history)):
            rise = round(floor * max(degrees - LOW, 0) / (HIGH - LOW))
            draw.line((x, floor, x, floor - rise), fill="white")
        display.image(picture)
        time.sleep(1)
