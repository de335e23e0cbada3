#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draw the manual's wiring pictures from the pin table in Documentation/wiring.md.

An optional argument names the folder to write them to, in place of Documentation/images.
selftests/manual/trace-wiring follows the wires of the result, by the classes given here.
"""

import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

MANUAL = Path(__file__).resolve().parents[2] / "Documentation"
Point = tuple[int, int]

RED, BLACK, ORANGE, BLUE, GREEN, PURPLE, BROWN, TEAL = (
    "#d11a1a", "#222222", "#e07000", "#1560d4", "#1a7f37", "#9a2fc4", "#7a5230", "#0a9aa8")
OPEN = "#d5d5d5"
COLOURS = {"VCC": RED, "VLL": RED, "CLKSEL": RED, "GND": BLACK, "RST": BROWN,
           "DATA": BLUE, "SDCLK": GREEN, "LOAD": PURPLE}

WIDTH, HEIGHT, PITCH, RADIUS = 1070, 800, 30, 11
SUPPLY_Y, GROUND_Y = 100, 490
TOP, BOTTOM = 200, 440  # of the buffer's and the display's boxes
BUFFER_LEFT, BUFFER_RIGHT, DISPLAY_LEFT, DISPLAY_RIGHT = 360, 510, 600, 830

# For each signal: its position on the header, its GPIO, its gate's input and output, and the
# height of its wire.
SIGNALS = {"DATA": (19, 10, 5, 6, 280), "SDCLK": (23, 11, 2, 3, 320), "LOAD": (24, 8, 9, 8, 360)}
BUFFER_SUPPLY, BUFFER_GROUNDS, SPARE_INPUT, SPARE_OUTPUT = 14, (1, 4, 7, 10, 13), 12, 11
HEADER_5V, HEADER_3V3, HEADER_GROUND = 2, 17, 25


def text(x: int, y: int, words: str, colour: str = BLACK, anchor: str = "middle",
         size: int = 14) -> str:
    return (f'<text x="{x}" y="{y + size // 3}" fill="{colour}" text-anchor="{anchor}" '
            f'font-size="{size}">{words}</text>')


def label(x: int, y: int, words: str, colour: str, anchor: str = "middle", size: int = 14) -> str:
    """Return a text that names the pin or the lead next to it."""
    return text(x, y, words, colour, anchor, size).replace("<text", '<text class="label"')


def box(left: int, top: int, right: int, bottom: int, fill: str = "#f2f2f2") -> str:
    return (f'<rect x="{left}" y="{top}" width="{right - left}" height="{bottom - top}" rx="4" '
            f'fill="{fill}" stroke="#777777"/>')


def circle(x: int, y: int, radius: int, fill: str) -> str:
    return f'<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}"/>'


def pin(owner: str, number: int, x: int, y: int, colour: str) -> str:
    digits = text(x, y, str(number), BLACK if colour == OPEN else "white", size=12)
    return f'<g class="pin {owner}">{circle(x, y, RADIUS, colour)}{digits}</g>'


def wire(colour: str, *points: Point) -> str:
    path = " ".join(f"{x},{y}" for x, y in points)
    return (f'<polyline class="wire" points="{path}" fill="none" stroke="{colour}" '
            'stroke-width="3" stroke-linejoin="round"/>')


def branch(colour: str, *points: Point) -> str:
    """Return a wire that starts on another one, with a dot for the joint."""
    return wire(colour, *points) + circle(*points[0], 5, colour)


def component(value: str, x: int, top: int) -> str:
    """Return an upright resistor or capacitor, whose leads end at top and at top + 40."""
    if value.endswith("Ω"):
        body = box(x - 7, top + 5, x + 7, top + 35, "#f3e2bd")
    else:
        body = (f'<path d="M{x - 12} {top + 20}h24" stroke="white" stroke-width="8"/>'
                f'<path d="M{x - 12} {top + 16}h24m0 8h-24" stroke="{BLACK}" stroke-width="3"/>')
    return (f'<g class="component"><line x1="{x}" y1="{top}" x2="{x}" y2="{top + 40}" '
            f'stroke="{BLACK}" stroke-width="2"/>{body}'
            f'{text(x + 16, top + 20, value, anchor="start", size=13)}</g>')


def header_at(position: int) -> Point:
    return 100 + (position - 1) % 2 * PITCH, SUPPLY_Y + (position - 1) // 2 * PITCH


def from_header(position: int, x: int) -> list[Point]:
    """Return a wire's way from the header to x. From the inner column it passes between rows."""
    start, y = header_at(position)
    if position % 2:
        return [(start, y), (start + PITCH // 2, y - PITCH // 2), (x, y - PITCH // 2)]
    return [(start, y), (x, y)]


def draw_header() -> list[str]:
    used = {HEADER_5V: ("5 V", RED), HEADER_3V3: ("3.3 V", ORANGE),
            HEADER_GROUND: ("Ground", BLACK)}
    used |= {row[0]: (f"GPIO {row[1]}", COLOURS[name]) for name, row in SIGNALS.items()}
    shapes = [text(115, 62, "Raspberry Pi", size=16),
              text(115, 512, "27 to 40 are unused", size=12)]
    for position in range(1, 27):
        name, colour = used.get(position, ("", OPEN))
        x, y = header_at(position)
        shapes.append(pin("pi", position, x, y, colour))
        if position % 2 and name:
            shapes.append(label(x - 22, y, name, colour, "end"))
        elif name:
            shapes.append(label(x + 22, y + 14, name, colour, "start"))
    return shapes


def draw_wires_to_buffer() -> list[str]:
    x, y = header_at(HEADER_GROUND)
    load_y = SIGNALS["LOAD"][4]
    shapes = [
        wire(RED, *from_header(HEADER_5V, 990)),
        wire(BLACK, (x, y), (x, GROUND_Y), (990, GROUND_Y)),
        wire(ORANGE, *from_header(HEADER_3V3, 170), (170, 190), (280, 190), (280, 210)),
        component("10 kΩ", 280, 210),
        branch(PURPLE, (280, load_y), (280, 250)),
        component("10 kΩ", 280, 420),
        wire(TEAL, (280, 420), (280, 400), (BUFFER_LEFT, 400)),
        branch(BLACK, (280, GROUND_Y), (280, 460)),
    ]
    for index, (name, (position, _, _, _, y)) in enumerate(SIGNALS.items()):
        turn = 200 + index * 22
        shapes.append(wire(COLOURS[name], *from_header(position, turn), (turn, y),
                           (BUFFER_LEFT, y)))
    return shapes


def draw_buffer() -> list[str]:
    middle = (BUFFER_LEFT + BUFFER_RIGHT) // 2
    shapes = [text(middle, 240, "74AHCT125", size=16),
              branch(RED, (middle, SUPPLY_Y), (middle, TOP)),
              pin("buffer", BUFFER_SUPPLY, middle, TOP, RED),
              pin("buffer", SPARE_INPUT, BUFFER_LEFT, 400, TEAL),
              pin("buffer", SPARE_OUTPUT, BUFFER_RIGHT, 400, OPEN)]
    for index, number in enumerate(BUFFER_GROUNDS):
        x = middle + (index - 2) * 26
        shapes += [branch(BLACK, (x, GROUND_Y), (x, BOTTOM)),
                   pin("buffer", number, x, BOTTOM, BLACK)]
    for name, (_, _, gate_in, gate_out, y) in SIGNALS.items():
        colour = COLOURS[name]
        shapes += [f'<path d="M{BUFFER_LEFT} {y}H{BUFFER_RIGHT}M{middle - 9} {y - 10}l20 10-20 10z"'
                   f' fill="white" stroke="{colour}"/>',
                   wire(colour, (BUFFER_RIGHT, y), (DISPLAY_LEFT, y)),
                   pin("buffer", gate_in, BUFFER_LEFT, y, colour),
                   pin("buffer", gate_out, BUFFER_RIGHT, y, colour)]
    return shapes


def draw_display(pins: dict[str, list[int]]) -> list[str]:
    shapes = [text((DISPLAY_LEFT + DISPLAY_RIGHT) // 2, 258, "Display", size=16)]
    for names, rail, edge, inside in ((("VCC", "VLL", "CLKSEL"), SUPPLY_Y, TOP, 22),
                                      (("GND",), GROUND_Y, BOTTOM, -22)):
        x = DISPLAY_LEFT + 24
        for name in names:
            x += 12 * (name == "CLKSEL")  # room for its longer name
            for number in pins[name]:
                colour = COLOURS[name]
                shapes += [branch(colour, (x, rail), (x, edge)),
                           pin("display", number, x, edge, colour),
                           label(x, edge + inside, name, colour, size=11)]
                x += 32
    for name, (*_, y) in SIGNALS.items():
        shapes += [pin("display", pins[name][0], DISPLAY_LEFT, y, COLOURS[name]),
                   label(DISPLAY_LEFT + 18, y, name, COLOURS[name], "start")]

    # The reset circuit, and the two capacitors of the supply.
    return shapes + [
        branch(RED, (860, SUPPLY_Y), (860, 130)), component("100 kΩ", 860, 130),
        wire(BROWN, (860, 170), (860, 420)), branch(BROWN, (860, 360), (DISPLAY_RIGHT, 360)),
        component("100 nF", 860, 420), branch(BLACK, (860, GROUND_Y), (860, 460)),
        pin("display", pins["RST"][0], DISPLAY_RIGHT, 360, BROWN),
        label(DISPLAY_RIGHT - 18, 360, "RST", BROWN, "end"),
        branch(RED, (990, 210), (900, 210), (900, 275)), component("100 nF", 900, 275),
        branch(BLACK, (990, 380), (900, 380), (900, 315)),
        wire(RED, (990, SUPPLY_Y), (990, 275)), component("22 µF", 990, 275),
        label(1002, 278, "+", BLACK, size=16), wire(BLACK, (990, 315), (990, GROUND_Y)),
    ]


@dataclass
class Package:
    """A part as it lies on the desk. A position that is not in colours has no pin."""
    owner: str
    positions: int
    colours: dict[int, str]

    def pin(self, number: int, x: int, y: int) -> str:
        if number not in self.colours:
            return circle(x, y, 2, "#777777")
        return pin(self.owner + "-package", number, x, y, self.colours[number])


def two_rows(package: Package, middle: int = 715) -> list[str]:
    count = package.positions // 2
    left = middle - (count - 1) * 13
    shapes = [box(left - 16, 650, 2 * middle - left + 16, 710)]
    for index in range(count):
        shapes += [package.pin(index + 1, left + index * 26, 724),
                   package.pin(package.positions - index, left + index * 26, 636)]
    return shapes


def two_columns(package: Package) -> list[str]:
    shapes = [box(685, 596, 745, 780)]
    shapes += [text(715, 622 + character * 44, str(character), size=22) for character in range(4)]
    for index in range(package.positions // 2):
        shapes += [package.pin(index + 1, 671, 610 + index * 26),
                   package.pin(package.positions - index, 759, 610 + index * 26)]
    return shapes


def rear_connector(package: Package) -> list[str]:
    return [box(520, 605, 910, 765), circle(540, 625, 8, "white"), circle(890, 625, 8, "white"),
            text(715, 625, "the two mounting holes are at the top", size=12),
            box(620, 670, 810, 710, "white"),
            *(package.pin(index + 1, 790 - index * 30, 690) for index in range(package.positions)),
            box(545, 668, 595, 712, OPEN), text(570, 690, "chip", size=12),
            box(835, 668, 885, 712, OPEN), text(860, 690, "chip", size=12),
            box(707, 725, 722, 745, OPEN), box(737, 725, 752, 745, OPEN)]


@dataclass
class Picture:
    column: str  # of the pin table
    layout: Callable[[Package], list[str]] = two_rows
    view: str = "from the LED side, with pin 1 at the bottom left"
    absent: tuple[int, ...] = ()  # the positions that are known to have no pin


# The SCDQ554x has no picture, because its pins are unconfirmed.
PICTURES = {
    "scd558x": Picture("SCD5510x, SCD558x"),
    "scd558xa": Picture("SCD5510xA, SCD558xA", absent=(*range(3, 13), 17, *range(20, 27))),
    "scf574x": Picture("SCF574x"),
    "sce578x": Picture("SCE578x"),
    "sda5708": Picture("SDA5708", rear_connector, "from the REAR"),
    "scdv554x": Picture("SCDV554x", two_columns, "from the LED side, with character 0 on top",
                        absent=(3, 4, 5)),
}


def draw_packages(picture: Picture, pins: dict[str, list[int]]) -> list[str]:
    buffer = {BUFFER_SUPPLY: RED, SPARE_INPUT: TEAL, SPARE_OUTPUT: OPEN}
    buffer |= dict.fromkeys(BUFFER_GROUNDS, BLACK)
    buffer |= {number: COLOURS[name] for name, row in SIGNALS.items() for number in row[2:4]}
    positions = pins["Positions"][0]
    display = {number: OPEN for number in range(1, positions + 1) if number not in picture.absent}
    display |= {number: colour for name, colour in COLOURS.items() for number in pins[name]}
    return [f'<path d="M20 545H{WIDTH - 20}" stroke="{OPEN}"/>',
            text(230, 572, "The 74AHCT125 from above, with its notch on the left"),
            *two_rows(Package("buffer", 14, buffer), 230), circle(136, 680, 8, "white"),
            *(text(x, y, "in", size=11) + text(x + 26, y, "out", size=11)
              for x, y in ((178, 698), (256, 698), (204, 662), (282, 662))),
            text(230, 765, "Leave grey positions open. Some have no pin.", size=12),
            text(715, 572, f"The display {picture.view}"),
            *picture.layout(Package("display", positions, display))]


def read_pins(column: str) -> dict[str, list[int]]:
    """Return the pin numbers in a column of the manual's table, by signal."""
    table = re.search(r"^\| Signal \| SCD.*?\n\n", (MANUAL / "wiring.md").read_text(),
                      re.M | re.S)
    if not table:
        sys.exit("wiring.md has lost its pin table")
    rows = [[cell.strip() for cell in line.split("|")] for line in table[0].strip().split("\n")]
    at = rows[0].index(column)
    return {row[1]: [int(number) for number in re.findall(r"\d+", row[at])] for row in rows[2:]}


def draw(picture: Picture) -> str:
    pins = read_pins(picture.column)
    title = f"Wiring an {picture.column.replace(', ', ' or ')}"
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
        'font-family="DejaVu Sans, Verdana, sans-serif">',
        "<!-- SPDX-License-Identifier: GPL-2.0-only -->",
        f"<title>{title}</title>", f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>',
        text(WIDTH // 2, 26, title, size=20),
        text(WIDTH // 2 + 60, 62, "Find pin 1 before you apply power: the wrong way round can "
             "destroy the display.", RED),
        text(WIDTH // 2 + 60, 520, "Wires are joined only where they have a dot.", size=12),
        box(84, SUPPLY_Y - 16, 146, 476), box(BUFFER_LEFT, TOP, BUFFER_RIGHT, BOTTOM),
        box(DISPLAY_LEFT, TOP, DISPLAY_RIGHT, BOTTOM),
        *draw_wires_to_buffer(), *draw_header(), *draw_buffer(), *draw_display(pins),
        *draw_packages(picture, pins), "</svg>\n"])


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if sys.argv[1:] else MANUAL / "images"
    for family, entry in PICTURES.items():
        (folder / f"wiring-{family}.svg").write_text(draw(entry))
