#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Record the README's animation, Documentation/images/demo.gif, from the model in the demo.

It needs python3-pil and fonts-dejavu-core.
"""

import os
import subprocess
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

TOP = Path(__file__).resolve().parents[2]
PART = "SCE5784"
# Runs in the demo. Each line of its output is a time, and then a command or the model's dots.
SCRIPT = r"""
stamp() { while read -r line; do echo "$EPOCHREALTIME $line"; done; }
run() { echo "\$ $1" | stamp; eval "$1"; sleep "$2"; }
ip addr add 192.0.2.7/24 dev dummy0; ip link set dummy0 up
date -s '2027-01-02 10:08:20' >/dev/null
echo Hello >/dev/scdisplay
watch-dots /sys/kernel/debug/scdisplay-model/demo | stamp &
run 'echo Hello > /dev/scdisplay' 2
run 'sudo systemctl enable --now scdisplay-pages' 3
run 'scdctl alert Doorbell' 21.5
echo end | stamp
"""

DOT_PITCH, DOT_SIZE, CELL_PITCH, MARGIN = 13, 10, 88, 30
SIZE = (750, 245)
LIT, UNLIT, TEXT, OLD_TEXT = "#6cff3c", "#242a22", "#ffffff", "#8a8a8a"
FONT = ImageFont.truetype("DejaVuSansMono.ttf", 17)


def draw(rows: list[str], commands: list[str]) -> Image.Image:
    picture = Image.new("RGB", SIZE)
    pen = ImageDraw.Draw(picture)
    for y, row in enumerate(rows):
        for x, dot in enumerate(row):
            left, top = MARGIN + x // 5 * CELL_PITCH + x % 5 * DOT_PITCH, MARGIN + y * DOT_PITCH
            pen.ellipse((left, top, left + DOT_SIZE, top + DOT_SIZE), LIT if dot == "#" else UNLIT)
    for index, command in enumerate(commands):
        pen.text((MARGIN, 150 + 26 * index), command,
                 TEXT if index == len(commands) - 1 else OLD_TEXT, FONT)
    pen.text((560, 202), f"emulated {PART}", OLD_TEXT, FONT)
    return picture


def main() -> None:
    output = subprocess.run([TOP / "selftests/demo/demo"], check=True, text=True,
                            env=os.environ | {"PART": PART, "RUN": SCRIPT},
                            stdout=subprocess.DEVNULL, stderr=subprocess.PIPE).stderr
    rows: list[str] = []
    commands: list[str] = []
    frames = {}
    for line in output.splitlines():
        if not line[:1].isdigit():
            continue
        time, event = line.split(" ", 1)
        if event.startswith("$"):
            commands.append(event)
        elif event.startswith("duty"):
            rows = event.split()[3:]
        # Of the changes within a tenth of a second, keep the last.
        frames[round(float(time) * 10)] = draw(rows, commands)

    tenths = list(frames)
    first, *rest, _ = frames.values()
    first.save(TOP / "Documentation/images/demo.gif", save_all=True, append_images=rest, loop=0,
               duration=[100 * (end - start) for start, end in zip(tenths, tenths[1:])])


if __name__ == "__main__":
    main()
