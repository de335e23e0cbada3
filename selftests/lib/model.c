// SPDX-License-Identifier: GPL-2.0-only
#include "model.h"

int scd_command(const struct scd *d, const char *format, ...)
{
	char text[128];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	return scd_write_file(d->model, "command", text);
}

long long scd_module_state(const struct scd *d, const char *key, int module)
{
	char state[2048] = "\n", pattern[48];
	long long value = 0;
	char *at, *end;

	scd_read_file(d->model, "state", state + 1, sizeof(state) - 2);
	snprintf(pattern, sizeof(pattern), "\n%s ", key);
	at = strstr(state, pattern);
	if (at)
		at += strlen(pattern);
	for (int i = 0; at && i <= module; i++) {
		value = strtoll(at, &end, 0);
		at = end == at ? NULL : end;
	}
	if (!at) {
		fprintf(stderr, "# %s/state has no %s[%d]\n", d->model, key, module);
		abort();
	}
	return value;
}

long long scd_state(const struct scd *d, const char *key)
{
	return scd_module_state(d, key, 0);
}

int scd_control(const struct scd *d)
{
	return scd_state(d, "control");
}

int scd_duty(const struct scd *d)
{
	return scd_state(d, "duty");
}

char *scd_dots(const struct scd *d)
{
	return scd_read_text(d->model, "dots");
}

char *scd_ram(const struct scd *d)
{
	return scd_read_text(d->model, "ram");
}

void scd_pack(const struct scd *d, const char *picture, __u8 *frame)
{
	int x = 0, y = 0;

	memset(frame, 0, d->frame_size);
	for (; *picture && y < d->height; picture++, x++) {
		if (*picture == '\n') {
			x = -1;
			y++;
		} else if (*picture == '#' && x < d->width) {
			scd_frame_light(d, frame, x, y);
		}
	}
}

char *scd_picture(const struct scd *d, const __u8 *frame)
{
	char *picture = scd_string(), *at = picture;

	for (int y = 0; y < d->height; y++) {
		for (int x = 0; x < d->width; x++)
			*at++ = scd_frame_dot(d, frame, x, y) ? '#' : '.';
		*at++ = '\n';
	}
	*at = '\0';
	return picture;
}

void scd_frame(const struct scd *d, __u8 *frame)
{
	scd_pack(d, scd_dots(d), frame);
}

int scd_mark(const struct scd *d)
{
	return scd_command(d, "mark");
}

int scd_log(const struct scd *d, struct scd_byte *log, int room)
{
	int fd = scd_open_in(d->model, "log", O_RDONLY);
	struct scd_byte byte;
	int count = 0;
	char line[64];
	FILE *file;

	if (fd < 0)
		return fd;
	file = fdopen(fd, "r");
	while (count >= 0 && fgets(line, sizeof(line), file)) {
		if (sscanf(line, "%hhu %hhx %llu", &byte.module, &byte.value, &byte.ns) != 3 ||
		    count == room)
			count = -EOVERFLOW;
		else
			log[count++] = byte;
	}
	fclose(file);
	return count;
}

char *scd_log_text(const struct scd *d, int module)
{
	struct scd_byte log[SCD_STRING_SIZE / 3];
	int count = scd_log(d, log, SCD_STRING_SIZE / 3);
	char *text = scd_string(), *at = text;

	if (count < 0)
		return "<no whole log>";
	*at = '\0';
	for (int i = 0; i < count; i++)
		if (log[i].module == module)
			at += sprintf(at, at == text ? "%02x" : " %02x", log[i].value);
	return text;
}

char *scd_breaches(const struct scd *d)
{
	return scd_read_text(d->model, "breaches");
}
