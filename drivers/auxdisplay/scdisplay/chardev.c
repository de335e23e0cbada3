// SPDX-License-Identifier: GPL-2.0-only
/* The misc device /dev/scdisplay: reading and writing text or bitmaps, ioctls and poll(). */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "chardev.h"
#include "client.h"
#include "compat.h"
#include "display.h"
#include "hw/frame.h"
#include "sysfs.h"
#include "text/stream.h"

/* The state of one open file. */
struct scdisplay_file {
	struct scdisplay *display;
	struct scdisplay_client client;
	bool raw;	/* SCDISPLAY_MODE_RAW is set */

	/* Protects the rest from threads that share the file. Taken before the display's lock. */
	struct mutex lock;
	/*
	 * A write is decoded into @draft, a copy of @stream. The two are swapped only if
	 * the write succeeds, so that a failed one leaves the stream as it was.
	 */
	struct scdisplay_stream *stream;
	struct scdisplay_stream *draft;
	bool is_utf16;	/* the text began with a UTF-16 byte-order mark, so all of it is refused */
	/* The text at the last read from offset 0, so that short reads do not mix two texts. */
	char *snapshot;
	ssize_t snapshot_size;
};

static void scdisplay_file_free(struct scdisplay_file *file)
{
	scdisplay_remove_client(file->display, &file->client);
	scdisplay_put(file->display);
	mutex_destroy(&file->lock);
	kfree(file->snapshot);
	kfree(file->draft);
	kfree(file->stream);
	kfree(file);
}

static int scdisplay_open(struct inode *inode, struct file *filp)
{
	struct scdisplay_file *file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);
	struct miscdevice *misc = filp->private_data;

	if (!file)
		return -ENOMEM;

	/* misc_deregister() waits for this call, so the display cannot be freed meanwhile. */
	file->display = scdisplay_get(dev_get_drvdata(misc->parent));
	scdisplay_add_client(file->display, &file->client);
	mutex_init(&file->lock);

	if (filp->f_mode & FMODE_WRITE) {
		file->stream = kmalloc(sizeof(*file->stream), GFP_KERNEL_ACCOUNT);
		file->draft = kmalloc(sizeof(*file->draft), GFP_KERNEL_ACCOUNT);
		if (!file->stream || !file->draft) {
			scdisplay_file_free(file);
			return -ENOMEM;
		}
		scdisplay_stream_init(file->stream);
	}

	filp->private_data = file;

	return 0;
}

static int scdisplay_show_draft(struct scdisplay_file *file)
{
	/* Even a write that changes no text retries a failed update, and returns its error. */
	if (!scdisplay_stream_changed(file->draft))
		return scdisplay_sync(file->display);

	return scdisplay_set_text(file->display, &file->client, file->draft);
}

static int scdisplay_release(struct inode *inode, struct file *filp)
{
	struct scdisplay_file *file = filp->private_data;

	/*
	 * If the text ends in an unfinished UTF-8 sequence, show those bytes as Windows-1252.
	 * Skip that for a process that was killed, so that it does not wait for the bus.
	 */
	if (file->stream && !file->is_utf16 && !(current->flags & PF_SIGNALED)) {
		scdisplay_stream_copy(file->draft, file->stream);
		if (!scdisplay_stream_finish(file->draft) && scdisplay_stream_changed(file->draft))
			scdisplay_show_draft(file);
	}

	scdisplay_file_free(file);

	return 0;
}

/* Decodes a write of any size. The display is not locked, so other writers do not wait. */
static int scdisplay_decode(struct scdisplay_stream *stream, struct iov_iter *from)
{
	u8 chunk[256];
	int ret;

	for (;;) {
		size_t count = min(iov_iter_count(from), sizeof(chunk));

		if (!copy_from_iter_full(chunk, count, from))
			return -EFAULT;

		ret = scdisplay_stream_feed(stream, chunk, count);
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

	scdisplay_stream_copy(file->draft, file->stream);
	ret = file->is_utf16 ? -EILSEQ : scdisplay_decode(file->draft, from);
	file->is_utf16 = ret == -EILSEQ;
	if (!ret)
		ret = scdisplay_show_draft(file);
	if (!ret)
		swap(file->stream, file->draft);

	mutex_unlock(&file->lock);

	return ret;
}

static int scdisplay_write_bitmap(struct scdisplay_file *file, struct iov_iter *from)
{
	size_t size = scdisplay_bitmap_size(scdisplay_geometry(file->display));
	u8 bitmap[SCDISPLAY_MAX_BITMAP];

	if (iov_iter_count(from) != size)
		return -EINVAL;
	if (!copy_from_iter_full(bitmap, size, from))
		return -EFAULT;

	return scdisplay_set_bitmap(file->display, &file->client, bitmap, 0, size);
}

static ssize_t scdisplay_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct scdisplay_file *file = iocb->ki_filp->private_data;
	ssize_t count = iov_iter_count(from);
	int ret;

	if (scdisplay_is_stopped(file->display))
		return -ENODEV;

	if (READ_ONCE(file->raw))
		ret = scdisplay_write_bitmap(file, from);
	else
		ret = scdisplay_write_text(file, from);

	return ret ? ret : count;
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

static ssize_t scdisplay_read_bitmap(struct scdisplay *display, struct iov_iter *to)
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

	if (scdisplay_is_stopped(file->display))
		return -ENODEV;
	if (READ_ONCE(file->raw))
		return scdisplay_read_bitmap(file->display, to);

	if (mutex_lock_killable(&file->lock))
		return -EINTR;
	ret = scdisplay_read_snapshot(file, &iocb->ki_pos, to);
	mutex_unlock(&file->lock);

	return ret;
}

static int scdisplay_ioctl_get_info(const struct scdisplay *display, void __user *arg)
{
	const struct scdisplay_geometry *geometry = scdisplay_geometry(display);
	const struct scdisplay_config *config = scdisplay_config(display);
	struct scdisplay_info info = {
		.modules = config->modules,
		.chars = geometry->chars,
		.width = scdisplay_width(geometry),
		.height = geometry->height,
		.stride = scdisplay_stride(geometry),
	};

	strscpy_pad(info.model, config->model, sizeof(info.model));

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

static int scdisplay_ioctl_set_layer(struct scdisplay_file *file, void __user *arg)
{
	struct scdisplay_layer_config config;

	if (copy_from_user(&config, arg, sizeof(config)))
		return -EFAULT;

	return scdisplay_set_layer(file->display, &file->client, &config);
}

static int scdisplay_ioctl_get_status(struct scdisplay_file *file, u32 __user *arg)
{
	u32 status = scdisplay_client_report_status(&file->client);

	return put_user(status, arg);
}

static int scdisplay_ioctl_set_yield(struct scdisplay_file *file, u32 __user *arg)
{
	u32 yields;

	if (get_user(yields, arg))
		return -EFAULT;
	if (yields > 1)
		return -EINVAL;

	scdisplay_client_set_yield(&file->client, yields);

	return 0;
}

static long scdisplay_ioctl(struct file *filp, unsigned int cmd, unsigned long value)
{
	struct scdisplay_file *file = filp->private_data;
	bool writable = filp->f_mode & FMODE_WRITE;
	void __user *arg = (void __user *)value;

	if (scdisplay_is_stopped(file->display))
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
	case SCDISPLAY_IOC_SET_LAYER:
		return writable ? scdisplay_ioctl_set_layer(file, arg) : -EBADF;
	case SCDISPLAY_IOC_GET_STATUS:
		return scdisplay_ioctl_get_status(file, arg);
	case SCDISPLAY_IOC_SET_YIELD:
		return scdisplay_ioctl_set_yield(file, arg);
	default:
		return -ENOTTY;
	}
}

static __poll_t scdisplay_poll(struct file *filp, poll_table *wait)
{
	struct scdisplay_file *file = filp->private_data;

	poll_wait(filp, &file->client.sharing->wait, wait);
	if (scdisplay_is_stopped(file->display))
		return DEFAULT_POLLMASK | EPOLLERR | EPOLLHUP;

	return scdisplay_client_poll(&file->client);
}

/*
 * An ordinary flock(), of which the driver takes note. That lets a file yield to the
 * holder without taking a shared lock, which would block others if its task were stopped.
 */
static int scdisplay_flock(struct file *filp, int cmd, struct file_lock *lock)
{
	struct scdisplay_file *file = filp->private_data;
	int ret = locks_lock_file_wait(filp, lock);

	scdisplay_client_note_flock(&file->client, !ret && scdisplay_lock_is_write(lock));

	return ret;
}

static const struct file_operations scdisplay_fops = {
	.owner = THIS_MODULE,
	.open = scdisplay_open,
	.release = scdisplay_release,
	.read_iter = scdisplay_read,
	.write_iter = scdisplay_write,
	.poll = scdisplay_poll,
	.flock = scdisplay_flock,
	.llseek = default_llseek,
	.unlocked_ioctl = scdisplay_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static void scdisplay_remove_chardev(void *misc)
{
	misc_deregister(misc);
}

/* Registers /dev/@name and its attributes, until @dev is unbound. @dev's drvdata is the display. */
int scdisplay_add_chardev(struct device *dev, const char *name)
{
	struct miscdevice *misc = devm_kzalloc(dev, sizeof(*misc), GFP_KERNEL);
	int ret;

	if (!misc)
		return -ENOMEM;

	misc->minor = MISC_DYNAMIC_MINOR;
	misc->name = name;
	misc->fops = &scdisplay_fops;
	misc->parent = dev;
	misc->groups = scdisplay_groups;

	ret = misc_register(misc);
	if (ret)
		return ret;

	scdisplay_sysfs_enable_poll(misc->this_device);

	return devm_add_action_or_reset(dev, scdisplay_remove_chardev, misc);
}
