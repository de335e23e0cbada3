// SPDX-License-Identifier: GPL-2.0-only
/*
 * The report that "scdctl test" ends with.
 * rig: debian
 */
#include <sys/utsname.h>

#include "scd.h"
#include "doctor.h"

/* Answers the step that is running, after a second of it. */
static bool answer(int master, const char *line)
{
	scd_sleep_ms(1000);
	return send_text(master, line);
}

SCDCTL_FIXTURE(desk);
SCD_ON(desk, scdctl_desk);

TEST_F(desk, names_the_system_and_claims_no_outcome_without_an_answer)
{
	struct utsname system;
	char wanted[256];

	ASSERT_EQ(0, uname(&system));
	/* Pass the model's GPIOs off as a Pi's. */
	ASSERT_EQ(0, isolate());
	ASSERT_EQ(0, mount(FILE_OF("brcm,bcm2711-gpio"), TREE "/scdctl_desk/compatible", NULL,
			   MS_BIND, NULL));
	EXPECT_EQ(0, SCDCTL("test", "clear", "peak"));
	EXPECT_TRUE(has(printed(), "\npart        scd5583a x 1\nboard       linux,dummy-virt\n"));
	snprintf(wanted, sizeof(wanted), "\nkernel      %s aarch64\n", system.release);
	EXPECT_TRUE(has(printed(), wanted));
	snprintf(wanted, sizeof(wanted), "\nversion     driver %1$s, scdctl %1$s\n",
		 scd_read_line("/sys/module/scdisplay", "version"));
	EXPECT_TRUE(has(printed(), wanted));
	EXPECT_TRUE(has(printed(),
			"wiring      GPIOs, SDCLK on GPIO 0, DATA on GPIO 1, LOAD on GPIO 3\n"
			"            siemens,sdclk-hz = 5000000\n"
			"addresses   not run\n"));
	EXPECT_TRUE(has(printed(), "\nclear       no answer\nbrightness  not run\n"
				   "peak        not on this part\nlamp        not run\nmarking "));
}

TEST_F(desk, has_each_answer_even_after_ctrl_c)
{
	int master = use_terminal(80);
	pid_t pid = START("test");
	char long_line[600];

	snprintf(long_line, sizeof(long_line), "%-500s\n", "N");
	ASSERT_TRUE(answer(master, "Y\n") && answer(master, long_line));
	ASSERT_TRUE(answer(master, "r\n") && answer(master, " right to \033left\n"));
	ASSERT_TRUE(answer(master, "\n"));
	scd_sleep_ms(1000);
	screen(master);
	EXPECT_EQ(128 + SIGINT, stop(pid, SIGINT));
	EXPECT_TRUE(has(screen(master), "addresses   as described\r\n"
					"rows        NOT as described\r\n"
					"columns     \"right to ?left\"\r\n"
					"partial     no answer\r\n"
					"clear       no answer\r\n"
					"brightness  not run\r\n"));
}

SCDCTL_FIXTURE(frail);
SCD_ON(frail, scd558x_spi);

TEST_F(frail, a_bus_error_loses_no_answer)
{
	int master = use_terminal(80);
	pid_t pid = START("test");

	ASSERT_TRUE(answer(master, "y\n"));
	scd_sleep_ms(1000);
	ASSERT_EQ(0, scd_command(&self->d, "fail 0 always"));
	EXPECT_EQ(1, wait_for(pid));
	EXPECT_TRUE(has(screen(master), "addresses   as described\r\n"
					"rows        ended by an error\r\n"
					"columns     not run\r\n"));
}

SCDCTL_FIXTURE(full);
SCD_ON(full, full_spi);

TEST_F(full, has_all_the_wiring_of_a_cascade_on_spi)
{
	EXPECT_EQ(0, SCDCTL("test", "clear"));
	EXPECT_TRUE(has(printed(), "\npart        sce5784 x 2\n"));
	EXPECT_TRUE(has(printed(), "\nwiring      spi"));
	EXPECT_TRUE(has(printed(), ".0, LOAD on GPIO 3 (full_spi) 4 (full_spi), RST"));
	EXPECT_TRUE(has(printed(), "RST on GPIO 2 (full_spi)\n"
				   "            spi-max-frequency = 5000000\n"
				   "            vcc-supply\n"
				   "            vll-supply\n"
				   "            clocks\n"));
}

TEST_HARNESS_MAIN
