// SPDX-License-Identifier: GPL-2.0-only
/* /dev/scdisplay: streams of text, raw frames and the ioctls. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "content.h"
#include "display.h"
#include "line.h"
#include "probe.h"
#include "text.h"

struct scdisplay_file {
	struct scdisplay *display;
	bool raw;

	/* For threads that share the file; taken before the display's. Guards the rest. */
	struct mutex lock;
	/* A write is decoded into @draft, which becomes @text only if all went well. */
	struct scdisplay_text *text;
	struct scdisplay_text *draft;
	bool is_utf16;
	/* What a read at offset 0 saw, so that short reads do not mix two texts. */
	char *snapshot;
	ssize_t snapshot_size;
};

static bool scdisplay_file_is_stale(const struct scdisplay_file *file)
{
	return READ_ONCE(file->display->life) == SCDISPLAY_GONE;
}

static void scdisplay_file_free(struct scdisplay_file *file)
{
	scdisplay_put(file->display);
	mutex_destroy(&file->lock);
	kfree(file->snapshot);
	kfree(file->draft);
	kfree(file->text);
	kfree(file);
}

static int scdisplay_open(struct inode *inode, struct file *filp)
{
	struct scdisplay_file *file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);

	if (!file)
		return -ENOMEM;

	/* misc_deregister() waits for this call, so the binding still holds its reference. */
	file->display = container_of(filp->private_data, struct scdisplay, misc);
	kref_get(&file->display->ref);
	mutex_init(&file->lock);

	if (filp->f_mode & FMODE_WRITE) {
		file->text = kmalloc(sizeof(*file->text), GFP_KERNEL_ACCOUNT);
		file->draft = kmalloc(sizeof(*file->draft), GFP_KERNEL_ACCOUNT);
		if (!file->text || !file->draft) {
			scdisplay_file_free(file);
			return -ENOMEM;
		}
		scdisplay_text_init(file->text);
	}

	filp->private_data = file;

	return 0;
}

static int scdisplay_release(struct inode *inode, struct file *filp)
{
	struct scdisplay_file *file = filp->private_data;

	/*
	 * Bytes that were waiting for the rest of a UTF-8 sequence are Windows-1252,
	 * unless their writer was killed: it must not wait for the bus.
	 */
	if (file->text && !file->is_utf16 && !(current->flags & PF_SIGNALED)) {
		scdisplay_text_copy(file->draft, file->text);
		if (!scdisplay_text_finish(file->draft) && file->draft->changed)
			scdisplay_show_text(file->display, file->draft);
	}

	scdisplay_file_free(file);

	return 0;
}

/* Runs without the display's lock, however much there is. */
static int scdisplay_decode(struct scdisplay_text *text, struct iov_iter *from)
{
	u8 chunk[256];
	int ret;

	for (;;) {
		size_t count = min(iov_iter_count(from), sizeof(chunk));

		if (!copy_from_iter_full(chunk, count, from))
			return -EFAULT;

		ret = scdisplay_text_feed(text, chunk, count);
		if (ret || !iov_iter_count(from))
			return ret;

		if (fatal_signal_pending(current))
			return -EINTR;
		cond_resched();
	}
}

static int scdisplay_write_text(struct scdisplay_file *file, struct iov_iter *from)
{
	int ret;

	if (mutex_lock_killable(&file->lock))
		return -EINTR;

	scdisplay_text_copy(file->draft, file->text);
	ret = file->is_utf16 ? -EILSEQ : scdisplay_decode(file->draft, from);
	file->is_utf16 = ret == -EILSEQ;
	if (!ret)
		ret = scdisplay_show_text(file->display, file->draft);
	if (!ret)
		swap(file->text, file->draft);

	mutex_unlock(&file->lock);

	return ret;
}

static int scdisplay_write_frame(struct scdisplay *display, struct iov_iter *from)
{
	size_t size = scdisplay_bitmap_size(&display->geometry);
	u8 bitmap[SCDISPLAY_MAX_BITMAP];

	if (iov_iter_count(from) != size)
		return -EINVAL;
	if (!copy_from_iter_full(bitmap, size, from))
		return -EFAULT;

	return scdisplay_show_bitmap(display, bitmap, 0, size);
}

static ssize_t scdisplay_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct scdisplay_file *file = iocb->ki_filp->private_data;
	ssize_t count = iov_iter_count(from);

	if (scdisplay_file_is_stale(file))
		return -ENODEV;
	if (READ_ONCE(file->raw))
		return scdisplay_write_frame(file->display, from) ?: count;

	return scdisplay_write_text(file, from) ?: count;
}

static ssize_t scdisplay_read_snapshot(struct scdisplay_file *file, loff_t *pos,
				       struct iov_iter *to)
{
	size_t count;

	if (!file->snapshot)
		file->snapshot = kmalloc(SCDISPLAY_LINE_BYTES, GFP_KERNEL_ACCOUNT);
	if (!file->snapshot)
		return -ENOMEM;

	if (!*pos || file->snapshot_size <= 0)
		file->snapshot_size = scdisplay_get_text(file->display, file->snapshot);
	if (file->snapshot_size < 0)
		return file->snapshot_size;
	if (*pos >= file->snapshot_size)
		return 0;

	count = min_t(size_t, iov_iter_count(to), file->snapshot_size - *pos);
	if (copy_to_iter(file->snapshot + *pos, count, to) != count)
		return -EFAULT;
	*pos += count;

	return count;
}

static ssize_t scdisplay_read_frame(struct scdisplay *display, struct iov_iter *to)
{
	u8 bitmap[SCDISPLAY_MAX_BITMAP];
	ssize_t size = scdisplay_get_bitmap(display, bitmap);

	if (size < 0)
		return size;
	if (iov_iter_count(to) < size)
		return -EINVAL;

	return copy_to_iter(bitmap, size, to) == size ? size : -EFAULT;
}

static ssize_t scdisplay_read(struct kiocb *iocb, struct iov_iter *to)
{
	struct scdisplay_file *file = iocb->ki_filp->private_data;
	ssize_t ret;

	if (scdisplay_file_is_stale(file))
		return -ENODEV;
	if (READ_ONCE(file->raw))
		return scdisplay_read_frame(file->display, to);

	if (mutex_lock_killable(&file->lock))
		return -EINTR;
	ret = scdisplay_read_snapshot(file, &iocb->ki_pos, to);
	mutex_unlock(&file->lock);

	return ret;
}

static int scdisplay_ioctl_get_info(const struct scdisplay *display, void __user *arg)
{
	struct scdisplay_info info = {
		.modules = display->geometry.chars / display->family->chars,
		.chars = display->geometry.chars,
		.width = scdisplay_width(&display->geometry),
		.height = display->geometry.height,
		.stride = scdisplay_stride(&display->geometry),
	};

	strscpy_pad(info.model, display->model, sizeof(info.model));

	return copy_to_user(arg, &info, sizeof(info)) ? -EFAULT : 0;
}

static int scdisplay_ioctl_set_mode(struct scdisplay_file *file, u32 __user *arg)
{
	u32 mode;

	if (get_user(mode, arg))
		return -EFAULT;
	if (mode != SCDISPLAY_MODE_TEXT && mode != SCDISPLAY_MODE_RAW)
		return -EINVAL;

	WRITE_ONCE(file->raw, mode == SCDISPLAY_MODE_RAW);

	return 0;
}

static int scdisplay_ioctl_set_glyph(struct scdisplay *display, void __user *arg)
{
	struct scdisplay_glyph glyph;

	if (copy_from_user(&glyph, arg, sizeof(glyph)))
		return -EFAULT;

	return scdisplay_set_glyph(display, &glyph);
}

static long scdisplay_ioctl(struct file *filp, unsigned int cmd, unsigned long value)
{
	struct scdisplay_file *file = filp->private_data;
	bool writable = filp->f_mode & FMODE_WRITE;
	void __user *arg = (void __user *)value;

	if (scdisplay_file_is_stale(file))
		return -ENODEV;

	switch (cmd) {
	case SCDISPLAY_IOC_GET_INFO:
		return scdisplay_ioctl_get_info(file->display, arg);
	case SCDISPLAY_IOC_SET_MODE:
		return scdisplay_ioctl_set_mode(file, arg);
	case SCDISPLAY_IOC_SET_GLYPH:
		return writable ? scdisplay_ioctl_set_glyph(file->display, arg) : -EBADF;
	case SCDISPLAY_IOC_RESET_GLYPHS:
		return writable ? scdisplay_reset_glyphs(file->display) : -EBADF;
	default:
		return -ENOTTY;
	}
}

static const struct file_operations scdisplay_fops = {
	.owner = THIS_MODULE,
	.open = scdisplay_open,
	.release = scdisplay_release,
	.read_iter = scdisplay_read,
	.write_iter = scdisplay_write,
	.llseek = default_llseek,
	.unlocked_ioctl = scdisplay_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static void scdisplay_remove_chardev(void *misc)
{
	misc_deregister(misc);
}

int scdisplay_add_chardev(struct device *dev, struct scdisplay *display)
{
	int ret;

	display->misc = (struct miscdevice){
		.minor = MISC_DYNAMIC_MINOR,
		.name = display->name,
		.fops = &scdisplay_fops,
		.parent = dev,
		.groups = scdisplay_groups,
	};

	ret = misc_register(&display->misc);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, scdisplay_remove_chardev, &display->misc);
}
