# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# mutant NAME TEST FILE TEXT REPLACEMENT: TEST must fail once TEXT in FILE is replaced.

mutant "bits in the wrong order" datasheet hw/spi.c \
	'bitrev8(bytes[i])' 'bytes[i]'
mutant "the wrong address base" datasheet hw/family.c \
	'.address = 0xb0' '.address = 0xa0'
mutant "an SCF574x character stops short" floor hw/family.c \
	$'_ALL,\n\t.max_lit_dots = 50' $'_LEADING,\n\t.max_lit_dots = 50'
mutant "the SDA5708 gets its siblings' power-down" datasheet hw/family.c \
	'.power_down = 0xe7' '.power_down = 0xef'
mutant "stacked characters scroll by dot" scroll scene.c \
	' && !scene->config.family->stacked' ''
mutant "a part takes a pin that it lacks" probe hw/panel.c \
	'family->has_reset' 'true'
mutant "too short a delay between bytes" datasheet hw/spi.c \
	'{ SCDISPLAY_LOAD_HIGH_NS,' '{ SCDISPLAY_LOAD_HIGH_NS - 50,'
mutant "GPIO writes are not read back" probe hw/pins.c \
	'!gpiod_cansleep(pin)' 'false'
mutant "pins on one GPIO chip are not read back" probe hw/gpio.c \
	'gpiod_get_raw_value(gpio->sdclk);' 'return;'
mutant "a dot limit that is too high" limit hw/family.c \
	'.max_lit_dots = 50' '.max_lit_dots = 51'
mutant "one chip takes a module's whole limit" random hw/limit.c \
	'lit * family->chips *' 'lit *'
mutant "a hold that ends while a clock ticks" limit-hold hw/limit.c \
	$'HOLD_MS\t600000' $'HOLD_MS\t60000'
mutant "the part's own lamp test under a lowered limit" lamp scene.c \
	' && config->max_lit_dots >= family->max_lit_dots' ''
mutant "no wait after the supply comes" power hw/panel.c \
	'msleep(SCDISPLAY_POWER_UP_MS);' ''
mutant "no reset when the bus dies" faults-bus hw/panel.c \
	$'\t\tscdisplay_panel_set_reset(panel, true);\n' ''
mutant "dots are added before dimming" limit hw/protocol.c \
	'bool dims = scdisplay_control_dims(family, from->control, to->control)' 'bool dims = false'
mutant "no lock while an update is on the wire" locking display.c \
	'ret = scdisplay_paint(display, now);' \
	'mutex_unlock(&display->lock); ret = scdisplay_paint(display, now); mutex_lock(&display->lock);'
mutant "no repaint after a bus error" faults-bus hw/panel.c \
	'panel->in_sync = !ret;' 'panel->in_sync = true;'
mutant "a cascade does not wait for queued messages" cascade hw/spi.c \
	'ret = scdisplay_spi_run(spi, bytes, 1, spi_sync_locked);' 'ret = 0;'
mutant "the clock runs on in power-down" power hw/panel.c \
	'if (!ret && !lit)' 'if (false)'
mutant "a read-only opener sets glyphs" readers chardev.c \
	'bool writable = filp->f_mode & FMODE_WRITE;' 'bool writable = true;'
mutant "the same text restarts scrolling" scroll text/marquee.c \
	'marquee->prev.signature == marquee->signature' 'false'
mutant "a form feed within a write does not restart scrolling" scroll-place text/stream.c \
	'stream->change.cleared = true;' ''
mutant "a line is compared with a piece of the one before" scroll-place text/marquee.c \
	'change->continued && marquee->prev.len' 'false'
mutant "poll() sleeps through a new count" scroll-passes display.c \
	'display->notified_count != scdisplay_scroll_count(display)' 'false'
mutant "the older of two equal layers shows" layers scene.c \
	'below->config.priority > layer' 'below != &scene->base && below->config.priority >= layer'
mutant "a covered line goes on scrolling" layers layer.c \
	'scdisplay_marquee_restart_step(&layer->marquee);' ''
mutant "a partial frame mixes in the dots of a layer" layers scene.c \
	'&scene->geometry, layer->frame, bitmap' '&scene->geometry, scdisplay_scene_top(scene)->frame, bitmap'
mutant "a layer stays lit after unbind" layers display.c \
	'scdisplay_scene_empty_layers(&display->scene, 0);' ''
mutant "any file's unlock ends the holder's turn" yield client.c \
	'cmpxchg(&sharing->lock_holder, client, NULL) != client' '!xchg(&sharing->lock_holder, NULL)'
