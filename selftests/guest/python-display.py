#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
# rig: debian
"""The Python module's Display, on the standard library alone."""

import errno
import fcntl
import os
import random
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import scd

sys.modules["PIL"] = sys.modules["luma"] = None  # importing either now fails
import scdisplay  # noqa: E402
from scdisplay import Display, Frame  # noqa: E402

os.environ["LANG"] = "C.UTF-8"

# In the datasheet's font.
WORD = scd.picture("""
    ####. .###. .#### ####. #.... ..#.. #...# .####
    #...# ..#.. #.... #...# #.... .#.#. .#.#. #....
    #...# ..#.. .###. ####. #.... ##### ..#.. .###.
    #...# ..#.. ....# #.... #.... #...# ..#.. ....#
    ####. .###. ####. #.... ##### #...# ..#.. ####.""")
TREE = [0x04, 0x0E, 0x0E, 0x1F, 0x04]
LONG = "ABCDEFGHIJKL"


def first_cell(dots):
    return [row[:5] for row in dots.splitlines()]


class OnDisplay(scd.Test):
    node = "scd558x_spi"

    def setUp(self):
        self.model = self.bind(self.node)
        self.display = self.enterContext(Display())

    def refuses(self, kind, remedy, call, *args, **kwargs):
        """The call raises that kind of error, names the remedy, and changes no dot."""
        before = self.model.dots
        with self.assertRaisesRegex(kind, remedy) as caught:
            call(*args, **kwargs)
        self.assertEqual(before, self.model.dots)
        return caught.exception


class Text(OnDisplay):
    def test_stays_after_close(self):
        self.display.text("DISPLAYS")
        self.display.close()
        self.assertEqual(WORD, self.model.dots)
        self.refuses(ValueError, "closed", self.display.text, "x")

    def test_each_call_replaces_the_line(self):
        self.display.text("DISP")
        self.display.text("DISPLAYS")
        self.assertEqual(WORD, self.model.dots)
        self.assertEqual("DISPLAYS", self.display.message)
        self.display.clear()
        self.assertNotIn("#", self.model.dots)

    def test_takes_any_value(self):
        for value, line in ((21.5, "21.5"), ("5°C".encode(), "5°C"), (b"\xff1", "□1"),
                            ("\udce91", "□1"), ("ab\n", "ab"), ("", "")):
            expected = self.dots_of(self.model, line)
            self.display.text("x")
            self.display.text(value)
            self.assertEqual(expected, self.model.dots, value)

    def test_alignment(self):
        for align, line in (("left", "21°C"), ("center", "  21°C"), ("centre", "  21°C"),
                            ("right", "    21°C")):
            expected = self.dots_of(self.model, line)
            self.display.text("21°C", align=align)
            self.assertEqual(expected, self.model.dots, align)

    def test_alignment_is_that_of_scdctl(self):
        for text in ("odd", "cafe\u0301", "x\u0301\u0302y", "❤\ufe0f!", "👨\u200d👩\u200d👧 3",
                     "👍🏽", "🇵🇱", "漢字", "か\u3099", "a\tb", "\x1b[1;31mHOT\x1b[0m", "one\ntwo\n",
                     "\u200b", "so\u00adft", "12345678", "123456789", "ab\bc"):
            for align in ("center", "right"):
                subprocess.run(["scdctl", "text", f"--align={align}", "--", text], check=True)
                expected = self.model.dots, self.display.message
                self.display.text("\fother")
                self.display.text(text, align)
                self.assertEqual(expected, (self.model.dots, self.display.message), (text, align))

    def test_any_text_takes_the_cells_that_the_driver_gives_it(self):
        pieces = [*"aeZ1 ;[]KDHJG\t\n\r\f\b\a\x18\x7f\x9c\xadéか漢", "\x1b", "\x1b[", "\x1b]0;",
                  "\x1b[2D", "\x1b[K", "\x1b[2J", "\x1b[1;1H", "\x1b[1;2H", "\x1b[?25l",
                  "\x1b[0;1m", "\x1b[00002J", "\x1b(B", "\x1b[2;J", "\u0301", "\u0302", "\u3099",
                  "\u200d", "\u200d", "\ufe0f", "\ufeff", "👩", "👩", "🏽", "❤"]
        choose = random.Random(1)
        message = self.model.attributes / "message"
        self.display.brightness = 0
        for _ in range(int(os.environ.get("TEXTS", 400))):
            text = "".join(choose.choices(pieces, k=choose.randint(1, 12)))
            message.write_bytes(text.encode())
            line = self.display.message
            self.display.text(text, "right")
            self.assertEqual(line and line.rjust(8), self.display.message, ascii(text))

    def test_a_long_line_keeps_its_place_unless_restarted(self):
        start, later = (self.dots_of(self.model, line) for line in ("ABCDEFGH", "CDEFGHIJ"))
        self.display.text(LONG + "1")
        time.sleep(1.2)
        self.display.text(LONG + "2")
        self.assertEqual(later, self.model.dots)
        for text, restart in ((LONG + "3", True), ("\f" + LONG + "4", False)):
            time.sleep(1.2)
            self.display.text(text, restart=restart)
            self.assertEqual(start, self.model.dots)

    def test_bad_input(self):
        self.display.text("DISPLAYS")
        self.refuses(ValueError, "'left', 'center' or 'right'", self.display.text, "x", "middle")
        self.refuses(ValueError, "1001 characters; shorten it", self.display.text, "x" * 1001)
        self.display.text("e\u0301" * 1000)
        self.assertEqual("é" * 1000, self.display.message)


class Waiting(OnDisplay):
    def seconds_for(self, outcome, **kwargs):
        start = time.monotonic()
        self.assertIs(outcome, self.display.wait(**kwargs))
        return time.monotonic() - start

    def test_until_the_end_has_been_read(self):
        self.display.scroll_step_ms = 200
        # The second line would keep the place of the first, whose end has been seen.
        for number in (1, 2):
            self.display.text(f"{LONG}{number}")
            self.assertAlmostEqual(5 * 0.2 + 0.4, self.seconds_for(True), delta=0.05)

    def test_a_line_that_fits_stays_a_second(self):
        self.display.text("Hi")
        self.assertAlmostEqual(1, self.seconds_for(True), delta=0.05)

    def test_a_timeout_does_not_start_the_line_again(self):
        self.display.text(LONG)
        self.assertAlmostEqual(1.25, self.seconds_for(False, timeout=1.25), delta=0.05)
        self.assertAlmostEqual(0.75 + 1, self.seconds_for(True, timeout=1.25), delta=0.05)

    def test_time_under_an_alert_does_not_count(self):
        self.display.text(LONG)
        threading.Timer(7, self.display.alert("Hi").close).start()
        self.assertAlmostEqual(7 + 2 + 1, self.seconds_for(True), delta=0.1)

    def test_gives_up(self):
        self.assertLess(self.seconds_for(False), 0.05, "nothing was written")
        self.display.text(LONG)
        threading.Timer(1, Path(self.model.path).write_text, ["DISPLAYS"]).start()
        self.assertAlmostEqual(1, self.seconds_for(False), delta=0.05)
        self.assertEqual(WORD, self.model.dots)

        self.display.scroll_step_ms = 0
        self.display.text(LONG)
        self.assertAlmostEqual(5, self.seconds_for(False), delta=0.05)

    def test_in_two_threads(self):
        self.display.text(LONG)
        with ThreadPoolExecutor() as pool:
            for seconds in pool.map(lambda _: self.seconds_for(True, timeout=20), range(2)):
                self.assertAlmostEqual(2 + 1, seconds, delta=0.1)

    def test_does_not_keep_a_closed_alert_on_show(self):
        alert = self.display.alert(LONG)
        with ThreadPoolExecutor() as pool:
            waiting = pool.submit(alert.wait)
            time.sleep(0.11)
            alert.close()
            self.assertNotIn("#", self.model.dots)
            self.assertFalse(waiting.result(0.1))

    def test_outlasts_a_blink(self):
        (self.model.led / "trigger").write_text("timer")
        self.display.text(LONG * 2)
        self.assertGreater(self.seconds_for(True), 15)

    def test_ends_when_the_display_is_removed(self):
        self.display.text(LONG)
        threading.Timer(0.5, self.model.unbind).start()
        self.assertRaisesRegex(OSError, "was removed", self.display.wait)


class Settings(OnDisplay):
    node = "sce578x_spi"

    def test_geometry(self):
        for node, expected in (("cascade3_scf574x", ("scf5740", 3, 12, 60, 7, (60, 7), False)),
                               ("scdv554x_gpio", ("scdv5542", 1, 4, 20, 5, (20, 5), True))):
            with Display(self.bind(node).name) as d:
                self.assertEqual(expected, (d.model, d.modules, d.chars, d.width, d.height,
                                            d.size, d.stacked))

    def test_brightness(self):
        self.display.text("1")
        for level, duty in enumerate((0, 66, 130, 200, 270, 400, 530, 1000)):
            self.display.brightness = level
            self.assertEqual((duty, level), (self.model.duty, self.display.brightness))

    def test_every_attribute_that_can_be_written(self):
        values = {"peak_current": "low", "refresh_ms": 250, "rotation": 180, "scroll_mode": "dot",
                  "scroll_pause_ms": 3000000000, "scroll_step_ms": 70, "lamp_test": True}
        writable = {file.name for file in self.model.attributes.iterdir()
                    if file.is_file() and file.stat().st_mode & 0o200}
        self.assertEqual(writable - {"uevent", "message", "framebuffer"}, set(values))
        for name, value in values.items():
            setattr(self.display, name, value)
            self.assertEqual(value, getattr(self.display, name))
            self.assertEqual(f"{int(value) if value is True else value}\n",
                             (self.model.attributes / name).read_text())
        self.assertNotIn(".", self.model.dots)

    def test_read_only_ones(self):
        self.display.text("█" * 9)
        time.sleep(0.6)
        self.assertEqual((5, 1), (self.display.brightness_limit, self.display.scroll_count))
        self.assertRaisesRegex(AttributeError, "only be read", setattr, self.display, "label", "")

    def test_bad_values(self):
        for name, value, remedy in (
                ("brightness", 8, "0 to 7"), ("brightness", 0.5, "0 to 7"),
                ("brightness", -1, "0 to 7"), ("rotation", 90, "0 or 180"),
                ("refresh_ms", 99, "100 or more"), ("scroll_step_ms", 0.3, "whole milliseconds"),
                ("scroll_step_ms", 2 ** 32, "whole"), ("scroll_mode", "", "'char' or 'dot'")):
            before = getattr(self.display, name)
            self.refuses(ValueError, remedy, setattr, self.display, name, value)
            self.assertEqual(before, getattr(self.display, name))
        self.refuses(AttributeError, "brigthness", setattr, self.display, "brigthness", 3)
        with Display(self.bind("scd558x_spi").name) as small:
            self.refuses(OSError, r"\(scd5583a\) has no", setattr, small, "peak_current", "low")


class Glyphs(OnDisplay):
    def test_from_numbers_or_strings(self):
        for char, rows in (("🌲", TREE), ("❤\ufe0f", TREE + [0, 0, 0]), ("e\u0301", iter(TREE)),
                           ("x", ["..#..", ".###.", ".###.", "#####", "..#.."])):
            self.display.glyph(char, rows)
            self.assertEqual(["..#..", ".###.", ".###.", "#####", "..#.."],
                             first_cell(self.dots_of(self.model, char)), char)

    def test_a_short_one_is_centred(self):
        tall = self.bind("sce578x_spi")
        with Display(tall.name) as display:
            display.glyph("x", TREE)
        self.assertEqual([".....", "..#..", ".###.", ".###.", "#####", "..#..", "....."],
                         first_cell(self.dots_of(tall, "x")))

    def test_reset(self):
        self.display.glyph("S", TREE)
        self.display.text("DISPLAYS")
        self.assertNotEqual(WORD, self.model.dots)
        self.display.reset_glyphs()
        self.assertEqual(WORD, self.model.dots)

    def test_bad_input(self):
        self.display.text("x")
        for char in ("", "xy", "\u200b", "\n", 0):
            self.refuses(ValueError, "not one character", self.display.glyph, char, TREE)
        for row in (0x20, -1, "#", "..x..", ".#_#.", 1.0):
            self.refuses(ValueError, "not a row of five dots", self.display.glyph, "x", [row])
        self.refuses(ValueError, "7 rows, but .* has 5", self.display.glyph, "x", [1] * 7)

    def test_a_full_table(self):
        for code in range(0x4E00, 0x4E00 + 2048):
            self.display.glyph(chr(code), ())
        self.refuses(OSError, "reset_glyphs", self.display.glyph, "x", TREE)


class Frames(OnDisplay):
    node = "scf574x_gpio"  # its rows do not fill their last byte

    def test_single_dots(self):
        frame = self.display.blank_frame()
        for dot in ((0, 0), (7, 1), (8, 1), (19, 6), (3, 3)):
            frame[dot] = True
        frame[3, 3] = False
        self.display.show(frame)
        self.assertEqual(scd.picture("""
            #.... ..... ..... .....
            ..... ..##. ..... .....
            ..... ..... ..... .....
            ..... ..... ..... .....
            ..... ..... ..... .....
            ..... ..... ..... .....
            ..... ..... ..... ....#"""), self.model.dots)
        self.assertEqual((True, False), (frame[19, 6], frame[3, 3]))

    def test_text_can_be_read_and_added_to(self):
        self.display.text("Hi")
        frame = self.display.read_frame()
        self.assertEqual(self.model.dots, str(frame))
        expected = self.model.dots
        frame[19, 6] = 1
        self.display.show(frame)
        self.assertEqual(expected[:-1] + "#", self.model.dots)
        self.display.text("Hi")
        self.assertEqual(expected, self.model.dots)

    def test_bad_input(self):
        self.display.text("Hi")
        frame = self.display.blank_frame()
        for dot in ((20, 0), (0, 7), (-1, 0), (0, -1)):
            self.refuses(IndexError, "0 to 19, and y from 0 to 6", frame.__setitem__, dot, True)
        self.refuses(TypeError, "round", frame.__setitem__, (1.5, 0), True)
        self.refuses(ValueError, "blank_frame", self.display.show, Frame(24, 7))
        self.refuses(TypeError, r"text\(\)", self.display.show, "Hi")
        self.refuses(TypeError, "Image.open", self.display.image, "cat.png")

    def test_threads_may_mix_lines_and_frames(self):
        class Slow(Display):
            def _set_mode(self, mode):
                super()._set_mode(mode)
                time.sleep(0.1 * mode)

        # The line comes between the frame's change of mode and its write. If the frame were then
        # taken for text, it would show as a line of A.
        frame = self.display.blank_frame()
        frame.data[:] = b"A" * len(frame.data)
        expected = self.dots_of(self.model, "x")
        with Slow() as display, ThreadPoolExecutor() as pool:
            showing = pool.submit(display.show, frame)
            time.sleep(0.05)
            display.text("x")
            showing.result()
        self.assertEqual(expected, self.model.dots)


class Alerts(OnDisplay):
    def test_cover_the_display_for_the_block(self):
        self.display.brightness = 0
        later = "..#.."  # the top of an A
        with self.display.alert("DISPLAYS"):
            self.display.text("A")
            self.assertEqual((WORD, 200), (self.model.dots, self.model.duty))
        self.assertEqual((0, 0), (self.model.duty, self.display.brightness))
        self.display.brightness = 1
        self.assertEqual((66, later), (self.model.duty, self.model.dots[:5]))

    def test_brightness(self):
        with self.display.alert("x"):
            self.assertEqual(530, self.model.duty)
        with self.display.alert("x", brightness=1):
            self.assertEqual(66, self.model.duty)
        (self.model.led / "trigger").write_text("timer")
        with self.display.alert("x"):
            self.assertEqual(200, self.model.duty)
        self.refuses(ValueError, "1 to 7", self.display.alert, "x", brightness=0)

    def test_take_turns_with_those_of_scdctl(self):
        right, theirs = (self.dots_of(self.model, line) for line in ("    DOOR", "FIRE"))
        with subprocess.Popen(["scdctl", "alert", "--for=1", "FIRE"]):
            time.sleep(0.5)
            with self.display.alert("DOOR", "right") as alert:
                self.assertEqual(right, self.model.dots)
                alert.text("DISPLAYS")
                self.assertTrue(alert.wait())
                self.assertEqual(WORD, self.model.dots)
            self.assertEqual(theirs, self.model.dots)
        with self.display.alert("DOOR"), subprocess.Popen(["scdctl", "alert", "--for=1", "FIRE"]):
            time.sleep(0.5)
            self.assertEqual(theirs, self.model.dots)

    def test_end_with_an_exception(self):
        self.display.text("DISPLAYS")
        with self.assertRaises(KeyError), self.display.alert("DOOR"):
            raise KeyError
        self.assertEqual(WORD, self.model.dots)

    def test_misuse(self):
        with self.assertWarnsRegex(RuntimeWarning, "with display.alert"):
            self.display.alert("DOOR")
        self.refuses(ValueError, "cannot align", self.display.alert, "DOOR", "up")
        for _ in range(32):
            self.enterContext(self.display.alert("DISPLAYS"))
        self.refuses(OSError, "layers are in use", self.display.alert, "DOOR")


class Lock(OnDisplay):
    def take(self, display):
        with display.lock(blocking=False):
            pass

    def test_a_clock_stands_aside(self):
        with subprocess.Popen(["scdctl", "clock"]) as clock:
            time.sleep(1)
            with self.display.lock():
                with self.display.lock():
                    self.display.text("DISPLAYS")
                time.sleep(3)
                self.assertEqual(WORD, self.model.dots)
            time.sleep(0.2)
            self.assertRegex(self.display.message, r"\d\d:\d\d:\d\d")
            clock.terminate()

    def test_waits_for_a_message(self):
        with subprocess.Popen(["scdctl", "text", "--delay=3", "Hi"]):
            time.sleep(1)
            self.refuses(BlockingIOError, "lslocks", self.take, self.display)
            start = time.monotonic()
            with self.display.lock():
                self.assertAlmostEqual(2, time.monotonic() - start, delta=0.2)

    def test_holds_against_threads_and_other_displays(self):
        errors = []
        thread = threading.Thread(target=lambda: errors.append(
            self.refuses(BlockingIOError, "another thread", self.take, self.display)))
        with Display() as other:
            with self.display.lock():
                self.refuses(BlockingIOError, "lslocks", self.take, other)
                thread.start()
                thread.join()
            self.take(other)
        self.assertEqual(1, len(errors))

    def test_can_be_passed_to_scdctl_and_ends_at_close(self):
        with self.display.lock():
            subprocess.run(["scdctl", "text", "--wait", "DISPLAYS"], check=True, timeout=10,
                           pass_fds=[self.display.fileno()])
            self.display.close()
        self.assertEqual(WORD, self.model.dots)
        self.take(self.enterContext(Display()))

    def test_an_inherited_one_counts(self):
        inherited = self.enterContext(open(self.model.path))
        os.set_inheritable(inherited.fileno(), True)
        fcntl.flock(inherited, fcntl.LOCK_EX)
        self.take(self.display)
        fcntl.flock(inherited, fcntl.LOCK_SH)
        self.refuses(RuntimeError, "leave out 'flock -s'", self.take, self.display)


class Opening(scd.Test):
    def test_by_name_path_link_or_label(self):
        self.bind("scd5510x_spi")
        model = self.bind("scdctl_desk")
        os.symlink(model.path, "link")
        self.addCleanup(os.remove, "link")
        for name in ("scdisplay1", "/dev/scdisplay1", Path("/dev/scdisplay1"), "./link", "desk"):
            with Display(name) as display:
                display.text("DISPLAYS")
                self.assertEqual((WORD, "desk"), (model.dots, display.label), name)
                display.clear()

    def test_no_display(self):
        self.assertRaisesRegex(FileNotFoundError, "scdctl doctor", Display)
        self.assertRaisesRegex(TypeError, "give a label", Display, 0)

    def test_a_wrong_name(self):
        self.bind("scdctl_kitchen")
        self.bind("scdctl_odd")
        self.bind("scd558x_spi")
        for name in ("wall", "", "/dev/null", "/dev/missing", "/data/python.md"):
            with self.assertRaises(FileNotFoundError) as caught:
                Display(name)
            self.assertIn("give one of 'scdisplay', 'Küche', 'scdisplay1'", str(caught.exception))
            self.assertTrue(str(caught.exception).isprintable())

    def test_a_label_of_two(self):
        self.bind("scdctl_desk")
        self.bind("scdctl_twin")
        self.assertRaisesRegex(ValueError, "scdisplay and scdisplay1 are each", Display, "desk")


class Errors(OnDisplay):
    def test_without_permission(self):
        os.seteuid(1000)
        try:
            self.assertRaisesRegex(PermissionError, "adduser", Display)
            self.assertRaisesRegex(PermissionError, "adduser", setattr, self.display, "rotation", 0)
        finally:
            os.seteuid(0)

    def test_a_bus_that_fails(self):
        self.model.command("fail 0 always")
        error = self.refuses(OSError, "dmesg", self.display.text, "Hi")
        self.assertEqual(errno.EIO, error.errno)
        self.model.command("heal")
        self.display.text("DISPLAYS")
        self.assertEqual(WORD, self.model.dots)

    def test_the_next_display_of_that_name_is_left_alone(self):
        self.model.unbind()
        self.model.probe()
        for call in (self.display.clear, self.display.read_frame, self.display.reset_glyphs,
                     lambda: self.display.alert("Hi", brightness=3),
                     lambda: setattr(self.display, "brightness", 1),
                     lambda: setattr(self.display, "lamp_test", True)):
            self.refuses(OSError, "was removed", call)
        self.assertEqual("6\n", (self.model.led / "brightness").read_text())

    def test_without_pillow_and_luma(self):
        self.refuses(ImportError, "apt install python3-pil", lambda: self.display.font)
        self.refuses(ImportError, "apt install python3-luma.core", lambda: scdisplay.luma)


scd.main()
