# SPDX-License-Identifier: GPL-2.0-only
"""One display module, from its datasheet: pins become bytes, and bytes become dots."""

from dataclasses import dataclass
from typing import Optional

CLEAR = 0xc0


class Breach(Exception):
    """The datasheet does not allow this."""


@dataclass(frozen=True)
class Family:
    characters: int
    height: int
    first_address: int
    control_words: frozenset[int]
    whole_characters: bool = False


# Seven levels, the lamp test and power-down.
WORDS_5X5 = frozenset([*range(0xf0, 0xf7), 0xf8, 0xff])
# Eight levels, at two peak currents. The prescaler is not for the internal clock.
WORDS_5X7 = frozenset(range(0xe0, 0xf0))

FAMILIES = {
    "scd5510x": Family(10, 5, 0xb0, WORDS_5X5),
    "scd558x": Family(8, 5, 0xa0, WORDS_5X5),
    "scf574x": Family(4, 7, 0xa0, WORDS_5X7, whole_characters=True),
    "sce578x": Family(8, 7, 0xa0, WORDS_5X7),
    # From San Bergmans's description, which has no power-down.
    "sda5708": Family(8, 7, 0xa0, WORDS_5X7 - {0xef}, whole_characters=True),
}


class Chip:
    """It powers up with random contents, so None stands for what has not been written."""

    def __init__(self, family: Family) -> None:
        self.family = family
        self.control: Optional[int] = None
        self.ram = self.filled(None)
        self.address: Optional[int] = None
        self.next_row = 0
        self.sdclk = False
        self.loading = False
        self.bits: list[bool] = []

    def filled(self, dots: Optional[int]) -> list[list[Optional[int]]]:
        return [[dots] * self.family.characters for _ in range(self.family.height)]

    def see(self, sdclk: bool, data: bool, load: bool) -> None:
        if self.loading and sdclk and not self.sdclk:
            self.bits.append(data)
        ended = self.loading and load
        self.sdclk, self.loading = sdclk, not load
        if ended:
            bits, self.bits = self.bits, []
            if len(bits) != 8:
                raise Breach(f"LOAD rose after {len(bits)} clocks")
            self.decode(sum(bit << place for place, bit in enumerate(bits)))

    def decode(self, byte: int) -> None:
        opcode, operand = divmod(byte, 32)
        if opcode < (5 if self.family.height == 5 else 1):
            self.store(opcode if self.family.height == 5 else self.next_row, operand)
            return

        rows, self.next_row, self.address = self.next_row, 0, None
        if opcode == 0b101:
            if not 0 <= byte - self.family.first_address < self.family.characters:
                raise Breach(f"unknown address {byte:02x}")
            self.address = byte - self.family.first_address
        elif byte == CLEAR:
            self.ram = self.filled(0)
        elif byte in self.family.control_words:
            self.control = byte
        else:
            raise Breach(f"unknown opcode {byte:02x}")
        if self.family.whole_characters and 0 < rows < self.family.height:
            raise Breach(f"a character ended after {rows} rows")

    def store(self, row: int, dots: int) -> None:
        if self.address is None:
            raise Breach("a row without an address")
        if row == self.family.height:
            raise Breach("an eighth row")
        self.ram[row][self.address] = dots
        self.next_row = row + 1
