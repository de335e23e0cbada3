// SPDX-License-Identifier: GPL-2.0-only
/* Users' files and standard input. */
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

struct input input_open(const char *path)
{
	struct input input = { .name = "standard input", .fd = STDIN_FILENO };
	struct stat st;

	if (path && strcmp(path, "-")) {
		input.name = path;
		input.fd = open(path, O_RDONLY);
	}
	if (input.fd < 0 || fstat(input.fd, &st))
		fail("cannot open %s: %m; check the name and its permissions", input.name);
	if (S_ISDIR(st.st_mode))
		fail("%s is a directory; name a file", input.name);
	input.is_file = S_ISREG(st.st_mode);
	input.size = input.is_file ? st.st_size : 0;
	return input;
}

size_t input_read(const struct input *input, void *buffer, size_t size)
{
	ssize_t got;

	/* Some programs hand over a pipe that does not block. */
	while ((got = read(input->fd, buffer, size)) < 0) {
		if (errno != EAGAIN && errno != EINTR)
			fail_errno("cannot read %s", input->name);
		if (stopped())
			return 0;
		wait_for_fd(input->fd, 1);
	}
	return got;
}

size_t input_fill(const struct input *input, void *buffer, size_t size)
{
	size_t got, done = 0;

	while (done < size && (got = input_read(input, (char *)buffer + done, size - done)))
		done += got;
	return done;
}

struct blob input_load_or_empty(const char *path, unsigned int max_mib)
{
	struct input input = input_open(path);
	size_t max = (size_t)max_mib << 20;
	struct blob blob = { .name = input.name, .bytes = allocate(max + 1, 1) };

	if (input.size <= (off_t)max)
		blob.size = input_fill(&input, blob.bytes, max + 1);
	if (input.size > (off_t)max || blob.size > max)
		fail("%s is too large, over %u MiB; check that it is the right file", blob.name,
		     max_mib);
	return blob;
}

struct blob input_load(const char *path, unsigned int max_mib)
{
	struct blob blob = input_load_or_empty(path, max_mib);

	if (!blob.size)
		fail("%s is empty; check that it is the right file", blob.name);
	return blob;
}
