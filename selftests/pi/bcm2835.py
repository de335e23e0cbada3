# SPDX-License-Identifier: GPL-2.0-only
"""The Pi's GPIO block, SPI0 and mini UART: register writes become pin levels and lines of text."""

from typing import Callable, Optional

# Offsets from the start of the peripherals, which differs between models.
OFFSET_MASK = 0xffffff
GPFSEL0, GPFSEL2, GPSET0, GPCLR0 = 0x200000, 0x200008, 0x20001c, 0x200028
SPI_CS, SPI_FIFO = 0x204000, 0x204004
AUX_MU_IO, AUX_MU_LCR = 0x215040, 0x21504c

OUTPUT, ALT0 = 0b001, 0b100
MOSI, SCLK = 10, 11
SPI_ACTIVE = 1 << 7
DIVISOR_LATCH = 1 << 7


class Bcm2835:
    def __init__(self, on_pins: Callable[[], None], on_line: Callable[[str], None],
                 on_breach: Callable[[str], None]) -> None:
        self.on_pins = on_pins
        self.on_line = on_line
        self.on_breach = on_breach
        self.functions = [0] * 30
        self.latch = 0
        self.spi_control = 0
        self.spi_pins = {MOSI: False, SCLK: False}
        self.uart_control = 0
        self.line = bytearray()

    def level(self, pin: int) -> Optional[bool]:
        """None if nothing drives the pin."""
        if self.functions[pin] == OUTPUT:
            return bool(self.latch >> pin & 1)
        return self.spi_pins.get(pin) if self.functions[pin] == ALT0 else None

    def write(self, address: int, value: int) -> None:
        register = address & OFFSET_MASK
        if GPFSEL0 <= register <= GPFSEL2:
            first = (register - GPFSEL0) // 4 * 10
            self.functions[first:first + 10] = [value >> 3 * pin & 7 for pin in range(10)]
            self.on_pins()
        elif register in (GPSET0, GPCLR0):
            self.latch = self.latch | value if register == GPSET0 else self.latch & ~value
            self.on_pins()
        elif register == SPI_CS:
            self.spi_control = value
        elif register == SPI_FIFO:
            self.shift_out(value)
        elif register == AUX_MU_LCR:
            self.uart_control = value
        elif register == AUX_MU_IO and not self.uart_control & DIVISOR_LATCH:
            self.send(value)

    def shift_out(self, byte: int) -> None:
        if mode := self.spi_control >> 2 & 3:
            self.on_breach(f"SPI mode {mode}")
        if not self.spi_control & SPI_ACTIVE:
            return
        for place in reversed(range(8)):
            self.spi_pins[MOSI] = bool(byte >> place & 1)
            for level in (True, False):
                self.spi_pins[SCLK] = level
                self.on_pins()

    def send(self, byte: int) -> None:
        self.line.append(byte)
        if self.line.endswith(b"\n"):
            self.on_line(self.line.decode(errors="replace").strip())
            self.line.clear()
