// SPDX-License-Identifier: GPL-2.0-only
/* Reads the user's files and standard input. */
#include <fcntl.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "input/input.h"
#include "lib/pace.h"
#include "lib/util.h"

/* Reports a failed open() or a directory. Otherwise fills in the type and size of @input. */
static bool stat_input(struct input *input)
{
	struct stat st;

	if (input->fd < 0 || fstat(input->fd, &st))
		return report_error("cannot open %s: %m; check the name and its permissions",
				    input->name);
	if (S_ISDIR(st.st_mode))
		return report_error("%s is a directory; name a file", input->name);
	input->is_file = S_ISREG(st.st_mode);
	input->size = input->is_file ? st.st_size : 0;
	return true;
}

bool input_open(struct input *input, const char *path)
{
	*input = (struct input){ .name = "standard input", .fd = STDIN_FILENO };
	if (path && strcmp(path, "-")) {
		input->name = path;
		input->fd = open(path, O_RDONLY);
	}
	if (stat_input(input))
		return true;
	input_close(input);
	return false;
}

void input_close(struct input *input)
{
	if (input->fd > STDIN_FILENO)
		close(input->fd);
	input->fd = -1;
}

size_t input_read(struct input *input, void *buffer, size_t size)
{
	while (!input->failed) {
		ssize_t got = read(input->fd, buffer, size);

		if (got >= 0)
			return got;
		/* Some programs pass on a non-blocking pipe, so EAGAIN only means "wait". */
		if (errno != EAGAIN && errno != EINTR) {
			warning("cannot read %s: %m", input->name);
			input->failed = true;
			break;
		}
		if (stopped())
			break;
		wait_for_fd(input->fd, INFINITY);
	}
	return 0;
}

bool blob_read_up_to(struct blob *blob, struct input *input, size_t size)
{
	size_t room = 0, got = 1;

	while (got && blob->size < size) {
		if (blob->size >= room) {
			room = MIN(2 * blob->size + CHUNK_SIZE, size);
			blob->bytes = check_memory(realloc(blob->bytes, room + 1));
		}
		got = input_read(input, blob->bytes + blob->size, room - blob->size);
		blob->size += got;
		blob->bytes[blob->size] = '\0';
	}
	return blob->size >= size;
}

bool blob_load_or_empty(struct blob *blob, const char *path, unsigned int max_mib)
{
	size_t max = (size_t)max_mib << 20;
	struct input input;

	if (!input_open(&input, path))
		return false;
	*blob = (struct blob){ .name = input.name };
	if (input.size <= (off_t)max)
		blob_read_up_to(blob, &input, max + 1);
	input_close(&input);

	if (input.size > (off_t)max || blob->size > max)
		warning("%s is too large, over %u MiB; check that it is the right file", blob->name,
			max_mib);
	else if (!input.failed)
		return true;
	free(blob->bytes);
	return false;
}

bool blob_load(struct blob *blob, const char *path, unsigned int max_mib)
{
	if (!blob_load_or_empty(blob, path, max_mib))
		return false;
	if (blob->size)
		return true;
	free(blob->bytes);
	return report_error("%s is empty; check that it is the right file", blob->name);
}

bool blob_starts_with(const struct blob *blob, const char *prefix)
{
	return after((const char *)blob->bytes, prefix);
}
