# SPDX-License-Identifier: GPL-2.0-only
"""board.h, model.h and TAP for the guest's tests in Python.

    class Text(scd.Test):
        def test_lights_dots(self):
            model = self.bind("scd558x_spi")
            ...
            self.assertIn("#", model.dots)

    scd.main()
"""

import os
import sys
import time
import unittest
from pathlib import Path

MODEL_DRIVER = Path("/sys/bus/platform/drivers/scdisplay-model")


def set_autoprobe(value):
    for bus in ("platform", "spi"):
        Path(f"/sys/bus/{bus}/drivers_autoprobe").write_text(value)


class Model:
    """A fresh model, with the driver bound to its display."""

    def __init__(self, node):
        self.node = node
        self.files = Path("/sys/kernel/debug/scdisplay-model", node)
        Path(f"/sys/bus/platform/devices/{node}/driver_override").write_text("scdisplay-model")
        set_autoprobe("0")
        (MODEL_DRIVER / "bind").write_text(node)
        set_autoprobe("1")
        bus, self.id = (self.files / "device").read_text().split()
        self.device = Path(f"/sys/bus/{bus}/devices/{self.id}")
        self.driver = Path(f"/sys/bus/{bus}/drivers/scdisplay")
        self.probe()

    def probe(self):
        (self.driver / "bind").write_text(self.id)
        self.name, = os.listdir(self.device / "misc")
        self.path = f"/dev/{self.name}"
        self.attributes = Path("/sys/class/misc", self.name)
        self.led = Path(f"/sys/class/leds/{self.name}::backlight")

    def unbind(self):
        (self.driver / "unbind").write_text(self.id)

    def finish(self):
        """Unbind, stop the model and return the breaches that it saw."""
        self.command("heal")
        if (self.device / "driver").exists():
            self.unbind()
        self.command("verify")
        breaches = (self.files / "breaches").read_text()
        (MODEL_DRIVER / "unbind").write_text(self.node)
        return breaches

    def command(self, text):
        (self.files / "command").write_text(text)

    def state(self, key):
        """The value of a key, for the first module if each has its own."""
        lines = map(str.split, (self.files / "state").read_text().splitlines())
        return next(int(words[1], 0) for words in lines if words[0] == key)

    @property
    def dots(self):
        """The lit dots, as a line of # and . for each row."""
        return (self.files / "dots").read_text().strip()

    @property
    def duty(self):
        """In thousandths. A write to an LED returns before the display has it, hence the wait."""
        time.sleep(0.05)
        return self.state("duty")


def picture(text):
    """Dots as Model.dots gives them, from a drawing that has spaces between its cells."""
    return "\n".join(row.replace(" ", "") for row in text.strip().splitlines())


class Test(unittest.TestCase):
    maxDiff = None

    def bind(self, node):
        """Return a Model. Any breach that it reports fails the test."""
        model = Model(node)
        self.addCleanup(lambda: self.assertEqual("", model.finish()))
        return model

    def dots_of(self, model, line):
        """The dots that a plain write of this line gives. The display is left clear."""
        Path(model.path).write_text(f"\f{line}\n", encoding="utf-8")
        dots = model.dots
        Path(model.path).write_text("\f")
        return dots


def main():
    """Run the tests of the main program, print TAP and exit."""
    suites = unittest.defaultTestLoader.loadTestsFromModule(sys.modules["__main__"])
    tests = [test for suite in suites for test in suite]
    failed = 0
    for number, test in enumerate(tests, 1):
        result = unittest.TestResult()
        test.run(result)
        problems = result.errors + result.failures + result.skipped
        for case, report in problems:
            print("#", f"{case}\n{report}".replace("\n", "\n# "))
        name = test.id().removeprefix("__main__.").replace(".test_", ".")
        print("not ok" if problems else "ok", number, name, flush=True)
        failed += bool(problems)
    print(f"1..{len(tests)}")
    sys.exit(failed > 0)
