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
#include "content.h"
#include "display.h"
#include "line.h"
#include "probe.h"
#include "text.h"

#define SCDISPLAY_LAMP_TEST_MS		3000
#define SCDISPLAY_MIN_REFRESH_MS	100

/* The least that any kernel passes on in one write: more may have been cut off. */
#define SCDISPLAY_MAX_MESSAGE		4096

static_assert(SCDISPLAY_LINE_BYTES < SCDISPLAY_MAX_MESSAGE);

static struct scdisplay *to_scdisplay(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct scdisplay, misc);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return scdisplay_get_text(to_scdisplay(dev), buf);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct scdisplay_text *text;
	int ret;

	if (count >= SCDISPLAY_MAX_MESSAGE)
		return -EMSGSIZE;

	text = kmalloc(sizeof(*text), GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	scdisplay_text_init(text);
	text->changed = true;
	text->replaced = true;
	ret = scdisplay_text_feed(text, buf, count) ?: scdisplay_text_finish(text);
	if (!ret)
		ret = scdisplay_show_text(to_scdisplay(dev), text);
	kfree(text);

	return ret ?: count;
}
static DEVICE_ATTR_RW(message);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_scdisplay(dev)->geometry.chars);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_scdisplay(dev)->line->step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct scdisplay *display = to_scdisplay(dev);
	unsigned int ms;
	int ret;

	if (kstrtouint(buf, 10, &ms))
		return -EINVAL;

	ret = scdisplay_lock(display);
	if (ret)
		return ret;
	scdisplay_line_set_pace(display->line, ms, display->line->by_dot);

	return scdisplay_commit(display) ?: count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t virtual_size_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct scdisplay_geometry *geometry = &to_scdisplay(dev)->geometry;

	return sysfs_emit(buf, "%u,%u\n", scdisplay_width(geometry), geometry->height);
}
static DEVICE_ATTR_RO(virtual_size);

static ssize_t stride_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", scdisplay_stride(&to_scdisplay(dev)->geometry));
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
	return scdisplay_show_bitmap(to_scdisplay(kobj_to_dev(kobj)), buf, offset, count) ?: count;
}

/* With a size, sysfs would cut a write that is too long instead of letting it fail. */
static scdisplay_bin_const BIN_ATTR_RW(framebuffer, 0);

/* An attribute that takes one of two words. */
struct scdisplay_choice {
	struct device_attribute attr;
	const char *words[2];
	bool (*get)(const struct scdisplay *display);
	void (*set)(struct scdisplay *display, bool second);
};

static ssize_t scdisplay_choice_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct scdisplay_choice *choice = container_of(attr, struct scdisplay_choice, attr);
	struct scdisplay *display = to_scdisplay(dev);
	ssize_t ret = scdisplay_lock(display);

	if (ret)
		return ret;

	ret = sysfs_emit(buf, "%s\n", choice->words[choice->get(display)]);
	scdisplay_unlock(display);

	return ret;
}

static ssize_t scdisplay_choice_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	const struct scdisplay_choice *choice = container_of(attr, struct scdisplay_choice, attr);
	struct scdisplay *display = to_scdisplay(dev);
	int word = sysfs_match_string(choice->words, buf);
	int ret;

	if (word < 0)
		return word;

	ret = scdisplay_lock(display);
	if (ret)
		return ret;
	choice->set(display, word);

	return scdisplay_commit(display) ?: count;
}

#define SCDISPLAY_CHOICE(name, first, second)						\
	struct scdisplay_choice choice_##name = {					\
		.attr = __ATTR(name, 0644, scdisplay_choice_show, scdisplay_choice_store), \
		.words = { first, second },						\
		.get = name##_get,							\
		.set = name##_set,							\
	}

static bool scroll_mode_get(const struct scdisplay *display)
{
	return display->line->by_dot;
}

static void scroll_mode_set(struct scdisplay *display, bool by_dot)
{
	scdisplay_line_set_pace(display->line, display->line->step_ms, by_dot);
}

static SCDISPLAY_CHOICE(scroll_mode, "char", "dot");

static bool rotation_get(const struct scdisplay *display)
{
	return display->rotated;
}

static void rotation_set(struct scdisplay *display, bool rotated)
{
	display->rotated = rotated;
}

static SCDISPLAY_CHOICE(rotation, "0", "180");

static bool lamp_test_get(const struct scdisplay *display)
{
	return display->lamp_test_end;
}

static void lamp_test_set(struct scdisplay *display, bool on)
{
	if (!on)
		display->lamp_test_end = 0;
	else if (!display->lamp_test_end)
		display->lamp_test_end = ktime_add_ms(ktime_get(), SCDISPLAY_LAMP_TEST_MS);
}

static SCDISPLAY_CHOICE(lamp_test, "0", "1");

static bool peak_current_get(const struct scdisplay *display)
{
	return display->low_current;
}

static void peak_current_set(struct scdisplay *display, bool low)
{
	display->low_current = low;
}

static SCDISPLAY_CHOICE(peak_current, "full", "low");

static ssize_t brightness_limit_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct scdisplay *display = to_scdisplay(dev);
	ssize_t ret = scdisplay_lock(display);

	if (ret)
		return ret;

	ret = sysfs_emit(buf, "%u\n", scdisplay_limit_level(&display->limit, ktime_get()));
	scdisplay_unlock(display);

	return ret;
}
static DEVICE_ATTR_RO(brightness_limit);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_scdisplay(dev)->refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms) || (ms && ms < SCDISPLAY_MIN_REFRESH_MS))
		return -EINVAL;

	return scdisplay_set_refresh(to_scdisplay(dev), ms) ?: count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_scdisplay(dev)->model);
}
static DEVICE_ATTR_RO(model);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_scdisplay(dev)->label);
}
static DEVICE_ATTR_RO(label);

static struct attribute *scdisplay_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_virtual_size.attr,
	&dev_attr_stride.attr,
	&dev_attr_bits_per_pixel.attr,
	&choice_scroll_mode.attr.attr,
	&choice_rotation.attr.attr,
	&choice_lamp_test.attr.attr,
	&choice_peak_current.attr.attr,
	&dev_attr_brightness_limit.attr,
	&dev_attr_refresh_ms.attr,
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
	const struct scdisplay_family *family = to_scdisplay(kobj_to_dev(kobj))->family;

	return attr == &choice_peak_current.attr.attr && !family->low_current ? 0 : attr->mode;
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
