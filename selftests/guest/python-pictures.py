#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
# rig: debian
"""The Python module with Debian's Pillow and luma.core, and the BDF fonts."""

import os
import re
import subprocess
import time
from pathlib import Path

from luma.core import legacy
from luma.core.device import device as luma_device, dummy
from luma.core.legacy.font import proportional
from luma.core.render import canvas
from luma.core.virtual import viewport
from PIL import Image, ImageDraw, ImageFont

import scd
import scdisplay
from scdisplay import Display

TREE = [0x04, 0x0E, 0x0E, 0x1F, 0x04]


def dots_in(image):
    lit = "".join("#" if pixel else "." for pixel in image.convert("L").tobytes())
    return "\n".join(lit[start:start + image.width] for start in range(0, len(lit), image.width))


def drawn(text, font, size):
    image = Image.new("1", size)
    ImageDraw.Draw(image).text((0, 0), text, font=font, fill="white")
    return image


class Pictures(scd.Test):
    def setUp(self):
        self.model = self.bind("scdq554x_spi")
        self.display = self.enterContext(Display())

    def test_white_is_lit_in_every_mode(self):
        for mode in ("1", "L", "P", "RGB", "RGBA", "LA", "CMYK"):
            image = Image.new("RGB", (20, 5))
            ImageDraw.Draw(image).rectangle((13, 1, 19, 4), outline="white")
            self.display.clear()
            self.display.image(image.convert(mode))
            self.assertEqual(scd.picture("""
                ..... ..... ..... .....
                ..... ..... ...## #####
                ..... ..... ...#. ....#
                ..... ..... ...#. ....#
                ..... ..... ...## #####"""), self.model.dots, mode)

    def test_bright_colours_are_lit_and_transparent_ones_are_not(self):
        image = Image.new("RGBA", (20, 5))
        image.putdata([(255, 0, 0, 255), (0, 255, 0, 255), (0, 0, 255, 255), (128, 128, 128, 255),
                       (127, 127, 127, 255), (255, 255, 255, 0), (255, 255, 255, 200)])
        self.display.image(image)
        self.assertEqual("####..#.............", self.model.dots.splitlines()[0])

        image = Image.new("1", (20, 5), "white")
        image.info["transparency"] = 255
        self.display.image(image)
        self.assertNotIn("#", self.model.dots)

    def test_a_small_one_is_centred_and_a_large_one_refused(self):
        self.display.image(Image.new("1", (3, 2), 1))
        for size in ((21, 5), (20, 6)):
            self.assertRaisesRegex(ValueError, "is 20x5; crop", self.display.image,
                                   Image.new("1", size))
        self.assertEqual(scd.picture("""
            ..... ..... ..... .....
            ..... ...## #.... .....
            ..... ...## #.... .....
            ..... ..... ..... .....
            ..... ..... ..... ....."""), self.model.dots)


class Fonts(scd.Test):
    def check_every_glyph(self, node):
        """Pillow draws each character of the BDF file as the driver does, from either font."""
        model = self.bind(node)
        display = self.enterContext(Display())
        display.brightness = 1
        bdf = Path(f"/usr/share/scdisplay/scdisplay-5x{display.height}.bdf")
        chars = "".join(chr(int(code)) for code in re.findall(r"ENCODING (\d+)", bdf.read_text()))
        self.assertLessEqual(set("Az~éŁЖж⠋⣿ｱ→□"), set(chars))
        from_bdf = ImageFont.truetype(str(bdf), display.height,
                                      layout_engine=ImageFont.Layout.BASIC)

        chars += "漢\U0010ffff"  # these show as the box
        for start in range(0, len(chars), display.chars):
            line = chars[start:start + display.chars]
            display.text(line)
            self.assertEqual(model.dots, dots_in(drawn(line, display.font, display.size)), line)
            self.assertEqual(model.dots, dots_in(drawn(line, from_bdf, display.size)), line)

    def test_5x5(self):
        self.check_every_glyph("cascade16_scd5510x")

    def test_5x7(self):
        self.check_every_glyph("cascade16_spi")

    def test_scdctl_loads_the_small_font_onto_a_tall_display(self):
        model = self.bind("sce578x_spi")
        subprocess.run(["scdctl", "font", "/usr/share/scdisplay/scdisplay-5x5.bdf"], check=True)
        self.assertIn(self.dots_of(self.bind("scd558x_spi"), "Hi 21°C"),
                      self.dots_of(model, "Hi 21°C"))

    def test_accents_emoji_and_glyphs_of_ones_own(self):
        model = self.bind("scd558x_spi")
        display = self.enterContext(Display())
        font = display.font
        text = "e\u0301❤\ufe0f👩\u200d🚒🌲SŠ"
        for change in (lambda: display.glyph("🌲", TREE), lambda: display.glyph("S", TREE),
                       display.reset_glyphs):
            change()
            self.assertEqual(self.dots_of(model, text), dots_in(drawn(text, font, (40, 5))))

    def test_measuring(self):
        draw = ImageDraw.Draw(Image.new("1", (1, 1)))
        font = scdisplay.font.Font(7)
        self.assertEqual(20, draw.textlength("cafe\u0301", font))
        self.assertEqual((1, 2, 21, 9), draw.textbbox((1, 2), "cafe\u0301", font))
        self.assertNotIn("#", dots_in(drawn("", font, (5, 7))))
        self.assertRaisesRegex(ValueError, "5 or 7", scdisplay.font.Font, 8)


class Luma(scd.Test):
    def setUp(self):
        self.model = self.bind("scd558x_spi")
        self.word = self.dots_of(self.model, "DISPLAYS")
        self.device = scdisplay.luma.Device()
        self.addCleanup(self.device.cleanup)

    def draw_word(self, device, left=0):
        with canvas(device) as draw:
            draw.text((left, 0), "DISPLAYS", font=self.device.font, fill="white")

    def test_canvas(self):
        self.assertIsInstance(self.device, luma_device)
        self.assertEqual(((40, 5), "1"), (self.device.size, self.device.mode))
        self.draw_word(self.device)
        self.assertEqual(self.word, self.model.dots)

    def test_the_same_program_draws_the_same_without_a_display(self):
        laptop = dummy(width=40, height=5, mode="1")
        with canvas(laptop) as draw:
            draw.text((0, 0), "DISPLAYS", font=scdisplay.font.Font(5), fill="white")
        self.assertEqual(self.word, dots_in(laptop.image))

    def test_viewport(self):
        wide = viewport(self.device, width=100, height=5)
        self.draw_word(wide, left=53)
        self.assertNotIn("#", self.model.dots)
        wide.set_position((53, 0))
        self.assertEqual(self.word, self.model.dots)

    def test_show_message(self):
        seen = {}
        display = self.device.display
        self.device.display = lambda image: (display(image), seen.setdefault(self.model.dots))
        legacy.show_message(self.device, "DISP\u200bLAYS", fill="white", font=self.device.font)
        del self.device.display
        rows = [f"{'.' * 40}{row}{'.' * 40}" for row in self.word.splitlines()]
        self.assertEqual(["\n".join(row[x:x + 40] for row in rows) for x in range(80)], [*seen])

    def test_proportional_text(self):
        with canvas(self.device) as draw:
            legacy.text(draw, (0, 0), "III", fill="white", font=proportional(self.device.font))
        self.assertEqual("###.###.###." + "." * 28, self.model.dots.splitlines()[0])

    def test_rotate(self):
        upright = scdisplay.luma.Device(rotate=1)
        self.addCleanup(upright.cleanup)
        self.assertEqual((5, 40), upright.size)
        with canvas(upright) as draw:
            draw.point((0, 0), fill="white")
        self.assertEqual((39, 1), (self.model.dots.index("#"), self.model.dots.count("#")))
        self.assertRaisesRegex(ValueError, "quarter turns", scdisplay.luma.Device, rotate=90)

    def test_contrast(self):
        self.draw_word(self.device)
        for contrast, duty in ((0, 66), (33, 130), (51, 200), (70, 270), (100, 400), (127, 530),
                               (255, 1000)):
            self.device.contrast(contrast)
            self.assertEqual(duty, self.model.duty, contrast)
        self.assertRaisesRegex(ValueError, "0 to 255", self.device.contrast, 256)

    def test_hide_and_show(self):
        self.draw_word(self.device)
        self.device.contrast(51)
        for step, duty in ((self.device.hide, 0), (self.device.hide, 0), (self.device.show, 200),
                           (self.device.show, 200), (self.device.hide, 0),
                           (lambda: self.device.contrast(0), 0), (self.device.show, 66)):
            step()
            self.assertEqual(duty, self.model.duty)
        self.assertEqual(self.word, self.model.dots)

    def test_a_new_device_is_not_hidden(self):
        self.device.hide()
        self.addCleanup(scdisplay.luma.Device().cleanup)
        self.assertEqual(530, self.model.duty)

    def test_persist(self):
        self.draw_word(self.device)
        self.device.persist = True
        self.device.cleanup()
        self.assertEqual(self.word, self.model.dots)

    def test_the_next_program_finds_the_display_clear_and_lit(self):
        self.draw_word(self.device)
        self.device.hide()
        self.device.cleanup()
        self.assertEqual((530, 0), (self.model.duty, self.model.state("lit")))


class Manual(scd.Test):
    def test_every_program_runs(self):
        """Each is a whole program, or a piece that counts on the first one's names."""
        model = self.bind("scd558x_spi")
        blocks = re.findall(r"^```python\n(.*?)^```", Path("/data/python.md").read_text(),
                            re.M | re.S)
        self.assertGreater(len(blocks), 5)
        for block in blocks:
            with self.subTest(block), Display() as display:
                display.clear()
                model.command("mark")
                exec(block, {} if "import" in block else {"display": display, "time": time})
                self.assertGreater(model.state("bytes"), 0)


class Examples(scd.Test):
    def start(self, *command):
        os.environ["LANG"] = "C.UTF-8"
        return self.enterContext(subprocess.Popen(
            [f"/usr/share/scdisplay/examples/{command[0]}", *command[1:]],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0))

    def comes_to(self, model, dots):
        for _ in range(200):
            if model.dots == dots:
                break
            time.sleep(0.05)
        self.assertEqual(dots, model.dots)

    def test_graph(self):
        model = self.bind("scd558x_spi")
        label = [row[:15] for row in self.dots_of(model, "80°").splitlines()]
        sensor = Path("sensor")
        sensor.write_text("30000\n")
        graph = self.start("graph.py", sensor)
        self.addCleanup(graph.kill)
        while "#" not in model.dots:
            self.assertIsNone(graph.poll())
            time.sleep(0.1)
        for value in (55000, 80000):
            sensor.write_text(f"{value}\n")
            time.sleep(1)
        self.assertEqual([row + "." * 22 + end for row, end in
                          zip(label, ("..#", "..#", ".##", ".##", "###"))], model.dots.split())

    def test_menu(self):
        model = self.bind("scd558x_spi")
        dots = {line: self.dots_of(model, line) for line in ("▶Tea", " Tea", "▶Eggs", "▶Rice")}
        menu = self.start("menu.py", "Tea", "Eggs", "Rice")
        self.addCleanup(menu.kill)
        for key, line in ((b"", "▶Tea"), (b"", " Tea"), (b"", "▶Tea"), (b"\x1b[A", "▶Rice"),
                          (b"\x1b[B\x1b[B", "▶Eggs")):
            menu.stdin.write(key)
            self.comes_to(model, dots[line])
        self.assertEqual((b"Eggs\n", 0), (menu.communicate(b"\n")[0], menu.returncode))
        self.assertNotIn("#", model.dots)


scd.main()
