// SPDX-License-Identifier: GPL-2.0-only
/*
 * Run-time device-tree overlays for tests, which mainline gives user space no
 * way to ask for. One write of a whole blob to scdisplay-overlay in debugfs
 * applies it, and closing the file removes it, so that a test that dies leaves
 * the tree as it was.
 */
#include <linux/bug.h>
#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

static struct dentry *overlay_file;

static void overlay_remove(int id)
{
	WARN_ON(id && of_overlay_remove(&id));
}

static ssize_t overlay_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	int id = 0, ret;
	void *blob;

	if (file->private_data)
		return -EBUSY;
	if (len > SZ_64K)
		return -EFBIG;

	blob = memdup_user(buf, len);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = of_overlay_fdt_apply(blob, len, &id, NULL);
	kfree(blob);
	if (ret) {
		/* It may have been applied in part. */
		overlay_remove(id);
		return ret;
	}

	file->private_data = (void *)(long)id;
	return len;
}

static int overlay_release(struct inode *inode, struct file *file)
{
	overlay_remove((long)file->private_data);
	return 0;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
	.release = overlay_release,
};

static int __init overlay_init(void)
{
	overlay_file = debugfs_create_file("scdisplay-overlay", 0200, NULL, NULL, &overlay_fops);
	return PTR_ERR_OR_ZERO(overlay_file);
}
module_init(overlay_init);

static void __exit overlay_exit(void)
{
	debugfs_remove(overlay_file);
}
module_exit(overlay_exit);

MODULE_DESCRIPTION("Apply and remove device-tree overlays for the scdisplay tests");
MODULE_LICENSE("GPL");
