// SPDX-License-Identifier: GPL-2.0-only
#include "files.h"

bool scd_check(bool holds, const char *text, const char *function)
{
	if (!holds)
		fprintf(stderr, "# %s: expected %s\n", function, text);
	return holds;
}

int scd_open_in(const char *dir, const char *name, int flags)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	fd = open(path, flags | O_CLOEXEC);
	return fd < 0 ? -errno : fd;
}

int scd_write_and_close(int fd, const void *data, size_t size)
{
	ssize_t done;
	int ret;

	if (fd < 0)
		return fd;
	done = write(fd, data, size);
	if (done < 0)
		ret = -errno;
	else
		ret = (size_t)done == size ? 0 : -ENODATA;
	close(fd);
	return ret;
}

int scd_write_file(const char *dir, const char *name, const char *text)
{
	return scd_write_and_close(scd_open_in(dir, name, O_WRONLY), text, strlen(text));
}

int scd_read_file(const char *dir, const char *name, void *buf, size_t size)
{
	int fd = scd_open_in(dir, name, O_RDONLY);
	size_t length = 0;
	ssize_t got = 0;
	int ret;

	if (fd < 0)
		return fd;
	while (length < size && (got = read(fd, (char *)buf + length, size - length)) > 0)
		length += got;
	ret = got < 0 ? -errno : (int)length;
	close(fd);
	return ret;
}

char *scd_string(void)
{
	static __thread char strings[5][SCD_STRING_SIZE];
	static __thread unsigned int next;

	return strings[next++ % 5];
}

char *scd_read_text(const char *dir, const char *name)
{
	char *text = scd_string();
	int length = scd_read_file(dir, name, text, SCD_STRING_SIZE - 1);

	if (length < 0)
		snprintf(text, SCD_STRING_SIZE, "<%s: %s>", name, strerror(-length));
	else
		text[length] = '\0';
	return text;
}

char *scd_read_line(const char *dir, const char *name)
{
	char *text = scd_read_text(dir, name);
	size_t length = strlen(text);

	if (length && text[length - 1] == '\n')
		text[length - 1] = '\0';
	return text;
}

__u64 scd_now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

void scd_sleep_ms(unsigned int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * 1000000L };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

void scd_sleep_until(__u64 start_ns, int ms)
{
	__u64 ns = start_ns + ms * 1000000ULL;
	struct timespec until = { ns / 1000000000, ns % 1000000000 };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
}
