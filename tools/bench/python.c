// SPDX-License-Identifier: GPL-2.0-only
/* What the Python module adds to a write. time-python does the measuring. */

#include <error.h>
#include <sys/param.h>

#include "bench.h"

/* Returns the highest ratio of the module's time to that of a bare write. */
static double compare_on(const char *node)
{
	char command[SCD_STRING_SIZE], name[64];
	double bare, module, worst = 0;
	struct scd d;
	FILE *times;

	bind_display(&d, node);
	snprintf(command, sizeof(command), "time-python %s", d.model);
	times = popen(command, "r");
	if (!times)
		error(1, errno, "%s", command);

	printf("\nPython on %s, us\n%10s%8s%7s\n", node, "os.write", "module", "ratio");
	while (fscanf(times, "%lf %lf %63[^\n]", &bare, &module, name) == 3) {
		printf("%10.0f%8.0f%7.2f  %s\n", bare, module, module / bare, name);
		worst = MAX(worst, module / bare);
	}
	if (pclose(times) || !worst)
		error(1, 0, "%s has failed", command);
	release_display(&d);
	return worst;
}

void bench_python(void)
{
	double spi = compare_on("scd558x_spi_500k"), gpio = compare_on("scd558x_gpio_500k");

	target("Python: a line or a frame takes at most 1.5 times os.write()",
	       MAX(spi, gpio) <= 1.5, "%.2f", MAX(spi, gpio));
}
