#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Runs the KUnit suites and reports each of their cases.
# rig: debug

insmod /lib/modules/scdisplay-kunit.ko || exit

awk '
	/^ +# Subtest: / { suite = $3 }
	/^ +1\.\./ { planned += substr($1, 4) }
	/^ +(not )?ok / { sub(/^ +/, ""); sub(/ok [0-9]+ /, "ok " ++count " " suite "."); print; next }
	{ print "# " $0 }
	END { print "1.." planned }
' /sys/kernel/debug/kunit/scdisplay-*/results || exit

rmmod scdisplay-kunit
