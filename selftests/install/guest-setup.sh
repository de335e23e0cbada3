#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Takes the place of lib/setup.sh: start udev as a boot does, and leave it to load the driver.

set -e

cat >>/etc/passwd <<END
member:x:1000:1000::/:/bin/sh
other:x:1001:1001::/:/bin/sh
END
echo video:x:44:member >>/etc/group

/lib/systemd/systemd-udevd --daemon 2>/dev/null
udevadm trigger --action=add --subsystem-match=spi --subsystem-match=platform
udevadm settle
