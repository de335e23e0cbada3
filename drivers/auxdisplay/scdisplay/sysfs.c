// SPDX-License-Identifier: GPL-2.0-only
/* The attributes of Documentation/ABI/testing/sysfs-class-misc-scdisplay. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "compat.h"
#include "display.h"
#include "hw/family.h"
#include "hw/frame.h"
#include "sysfs.h"
#include "text/stream.h"

#define SCDISPLAY_MIN_REFRESH_MS	100

/* sysfs silently cuts a write to one page, so a message of this size may be incomplete. */
#define SCDISPLAY_MAX_MESSAGE		4096

static_assert(SCDISPLAY_LINE_BYTES < SCDISPLAY_MAX_MESSAGE);

static struct scdisplay *to_scdisplay(struct device *dev)
{
	return dev_get_drvdata(dev->parent);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return scdisplay_get_text(to_scdisplay(dev), buf);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct scdisplay_stream *stream;
	int ret;

	if (count >= SCDISPLAY_MAX_MESSAGE)
		return -EMSGSIZE;

	stream = kmalloc(sizeof(*stream), GFP_KERNEL);
	if (!stream)
		return -ENOMEM;

	scdisplay_stream_init(stream);
	ret = scdisplay_stream_feed(stream, buf, count);
	if (!ret)
		ret = scdisplay_stream_finish(stream);
	if (!ret)
		ret = scdisplay_set_text(to_scdisplay(dev), NULL, stream);
	kfree(stream);

	return ret ? ret : count;
}
static DEVICE_ATTR_RW(message);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", scdisplay_geometry(to_scdisplay(dev))->chars);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t stacked_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", scdisplay_config(to_scdisplay(dev))->family->stacked);
}
static DEVICE_ATTR_RO(stacked);

static ssize_t virtual_size_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct scdisplay_geometry *geometry = scdisplay_geometry(to_scdisplay(dev));

	return sysfs_emit(buf, "%u,%u\n", scdisplay_width(geometry), geometry->height);
}
static DEVICE_ATTR_RO(virtual_size);

static ssize_t stride_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", scdisplay_stride(scdisplay_geometry(to_scdisplay(dev))));
}
static DEVICE_ATTR_RO(stride);

static ssize_t bits_per_pixel_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "1\n");
}
static DEVICE_ATTR_RO(bits_per_pixel);

static ssize_t framebuffer_read(struct file *filp, struct kobject *kobj,
				scdisplay_bin_const struct bin_attribute *attr, char *buf,
				loff_t offset, size_t count)
{
	u8 bitmap[SCDISPLAY_MAX_BITMAP];
	ssize_t size = scdisplay_get_bitmap(to_scdisplay(kobj_to_dev(kobj)), bitmap);

	return size < 0 ? size : memory_read_from_buffer(buf, count, &offset, bitmap, size);
}

static ssize_t framebuffer_write(struct file *filp, struct kobject *kobj,
				 scdisplay_bin_const struct bin_attribute *attr, char *buf,
				 loff_t offset, size_t count)
{
	int ret = scdisplay_set_bitmap(to_scdisplay(kobj_to_dev(kobj)), NULL, buf, offset, count);

	return ret ? ret : count;
}

/* The size is 0 because sysfs would cut a longer write to fit, and it should fail instead. */
static scdisplay_bin_const BIN_ATTR_RW(framebuffer, 0);

/* An attribute for a setting, which is written as a number or as one of two words. */
struct scdisplay_setting_attr {
	struct device_attribute attr;
	enum scdisplay_setting setting;
	const char *words[2];	/* the names of the values 0 and 1; NULL for a number */
	u32 min;		/* the smallest valid number, apart from 0 */
};

static ssize_t scdisplay_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct scdisplay_setting_attr *spec = container_of(attr, typeof(*spec), attr);
	u32 value = scdisplay_setting(to_scdisplay(dev), spec->setting);

	if (spec->words[0])
		return sysfs_emit(buf, "%s\n", spec->words[value]);

	return sysfs_emit(buf, "%u\n", value);
}

static ssize_t scdisplay_setting_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t count)
{
	const struct scdisplay_setting_attr *spec = container_of(attr, typeof(*spec), attr);
	u32 value;
	int ret;

	if (spec->words[0]) {
		int word = sysfs_match_string(spec->words, buf);

		if (word < 0)
			return word;
		value = word;
	} else if (kstrtou32(buf, 10, &value) || (value && value < spec->min)) {
		return -EINVAL;
	}

	ret = scdisplay_set(to_scdisplay(dev), spec->setting, value);

	return ret ? ret : count;
}

#define SCDISPLAY_SETTING(name, which, ...)						\
	struct scdisplay_setting_attr setting_##name = {				\
		.attr = __ATTR(name, 0644, scdisplay_setting_show, scdisplay_setting_store), \
		.setting = which,							\
		__VA_ARGS__								\
	}

static SCDISPLAY_SETTING(scroll_step_ms, SCDISPLAY_STEP_MS);
static SCDISPLAY_SETTING(scroll_pause_ms, SCDISPLAY_PAUSE_MS);
static SCDISPLAY_SETTING(scroll_mode, SCDISPLAY_BY_DOT, .words = { "char", "dot" });
static SCDISPLAY_SETTING(rotation, SCDISPLAY_ROTATED, .words = { "0", "180" });
static SCDISPLAY_SETTING(peak_current, SCDISPLAY_LOW_CURRENT, .words = { "full", "low" });
static SCDISPLAY_SETTING(refresh_ms, SCDISPLAY_REFRESH_MS, .min = SCDISPLAY_MIN_REFRESH_MS);

static ssize_t lamp_test_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct scdisplay_status status;
	int ret = scdisplay_get_status(to_scdisplay(dev), &status);

	return ret ? ret : sysfs_emit(buf, "%d\n", status.lamp_test);
}

static ssize_t lamp_test_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	bool on = sysfs_streq(buf, "1");
	int ret;

	if (!on && !sysfs_streq(buf, "0"))
		return -EINVAL;

	ret = scdisplay_set_lamp_test(to_scdisplay(dev), on);

	return ret ? ret : count;
}
static DEVICE_ATTR_RW(lamp_test);

static ssize_t brightness_limit_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct scdisplay_status status;
	int ret = scdisplay_get_status(to_scdisplay(dev), &status);

	return ret ? ret : sysfs_emit(buf, "%u\n", status.brightness_limit);
}
static DEVICE_ATTR_RO(brightness_limit);

static ssize_t scroll_count_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct scdisplay_status status;
	int ret = scdisplay_get_status(to_scdisplay(dev), &status);

	return ret ? ret : sysfs_emit(buf, "%u\n", status.scroll_count);
}
static DEVICE_ATTR_RO(scroll_count);

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", scdisplay_config(to_scdisplay(dev))->model);
}
static DEVICE_ATTR_RO(model);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", scdisplay_config(to_scdisplay(dev))->label);
}
static DEVICE_ATTR_RO(label);

static struct attribute *scdisplay_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_stacked.attr,
	&setting_scroll_step_ms.attr.attr,
	&dev_attr_virtual_size.attr,
	&dev_attr_stride.attr,
	&dev_attr_bits_per_pixel.attr,
	&setting_scroll_mode.attr.attr,
	&setting_scroll_pause_ms.attr.attr,
	&dev_attr_scroll_count.attr,
	&setting_rotation.attr.attr,
	&dev_attr_lamp_test.attr,
	&setting_peak_current.attr.attr,
	&dev_attr_brightness_limit.attr,
	&setting_refresh_ms.attr.attr,
	&dev_attr_model.attr,
	&dev_attr_label.attr,
	NULL
};

static scdisplay_bin_const struct bin_attribute *scdisplay_bin_attrs[] = {
	&bin_attr_framebuffer,
	NULL
};

static umode_t scdisplay_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct scdisplay_config *config = scdisplay_config(to_scdisplay(kobj_to_dev(kobj)));

	if (attr == &setting_peak_current.attr.attr && !config->family->low_current)
		return 0;

	return attr->mode;
}

static const struct attribute_group scdisplay_group = {
	.attrs = scdisplay_attrs,
	.bin_attrs = scdisplay_bin_attrs,
	.is_visible = scdisplay_attr_mode,
};

const struct attribute_group *scdisplay_groups[] = {
	&scdisplay_group,
	NULL
};

/* Makes poll() work on scroll_count. Call this once the misc device @dev is registered. */
void scdisplay_sysfs_enable_poll(struct device *dev)
{
	struct kernfs_node *node = sysfs_get_dirent(dev->kobj.sd, dev_attr_scroll_count.attr.name);

	scdisplay_set_count_attribute(to_scdisplay(dev), node);
}
