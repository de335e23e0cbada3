#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# python3-scdisplay, used by an ordinary member of group video. The clock is running.

# shellcheck source=selftests/install/systemd/lib.sh
. /lib/scdisplay/systemd.sh

MODULE=/usr/lib/python3/dist-packages/scdisplay

# python_as USER: run the program on standard input.
python_as() {
	setpriv --reuid="$1" --regid="$(id -g "$1")" --init-groups python3 -W error -
}

whole_tour() {
	python_as pi <<-'END'
		import time
		from PIL import Image, ImageDraw
		from luma.core.render import canvas
		from scdisplay import Display
		from scdisplay.luma import Device

		with Display("desk") as display, display.lock():
		    display.text("21.5°C", align="right")
		    display.brightness = 2
		    time.sleep(1)
		    display.glyph("🌲", [0x04, 0x0E, 0x0E, 0x1F, 0x04])
		    picture = Image.new("1", display.size)
		    ImageDraw.Draw(picture).text((0, 0), "PIL🌲", font=display.font, fill="white")
		    display.image(picture)
		    time.sleep(1)
		    with display.alert("DOOR🌲") as alert:
		        alert.wait()
		    time.sleep(1)
		    device = Device()
		    with canvas(device) as draw:
		        draw.text((0, 0), "LUMA", font=device.font, fill="white")
		    time.sleep(1)
	END
}

is_refused() {
	matches "*PermissionError*sudo adduser*" \
		"$(echo 'import scdisplay; scdisplay.Display()' | python_as nobody 2>&1)"
}

TREE='\[04 0e 0e 1f 04\]'

ok_if "dpkg installs it" quietly dpkg -i /data/python3-scdisplay.deb
ok_if "and compiles it" quietly ls $MODULE/__pycache__/display.*.pyc
record
ok_if "a program runs" quietly whole_tour
ok_if "it shows text, a picture, an alert and luma's canvas" \
	recorded "*|$(printf %18s '')21.5°C|PIL$TREE|DOOR$TREE|PIL$TREE|LUMA|*"
ok_if "it has set the brightness" same "130 130 130" "$(scd_state duty)"
ok_if "the clock comes back" ticks
ok_if "another user is told to join the group" is_refused
ok_if "dpkg removes it whole" eval "quietly dpkg -r python3-scdisplay && [ ! -e $MODULE ]"
finish
