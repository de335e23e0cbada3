// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl address.
 * rig: debian network
 */
#define _GNU_SOURCE
#include "scd.h"
#include "scdctl.h"

#include <sched.h>
#include <sys/file.h>

static int begin(struct scd *d, const char *node)
{
	if (unshare(CLONE_NEWNET | CLONE_NEWUTS) || sethostname("pi", 2))
		return -errno;
	return scdctl_begin(d, node) ?: scd_set(d, "scroll_step_ms", "0") ?:
	       SHELL("ip link add eth0 type dummy && ip link add wlan0 type dummy") ?:
	       SHELL("ip link set lo up && ip link set eth0 up && ip link set wlan0 up");
}

SCD_FIXTURE_WITH(address, begin);
SCD_ON(address, sce578x_spi);

TEST_F(address, follows_the_network_and_the_name)
{
	static const char *const steps[][2] = {
		{ "ip addr add fe80::1/64 dev eth0", "pi no network" },
		{ "ip addr add 169.254.3.4/16 dev eth0", "pi 169.254.3.4" },
		{ "ip addr add 2001:db8::7/64 dev wlan0", "pi 2001:db8::7" },
		{ "ip addr add 10.0.0.5/8 dev wlan0", "pi 10.0.0.5" },
		{ "ip addr add 192.168.1.20/24 dev eth0", "pi 192.168.1.20" },
		{ "ip link set eth0 down", "pi 10.0.0.5" },
		{ "hostname shelf", "shelf 10.0.0.5" },
		{ "ip link del wlan0", "shelf no network" },
	};
	const char *dots = dots_of(&self->d, "shelf no");
	pid_t pid = START("address");

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		ASSERT_EQ(0, SHELL(steps[i][0]));
		scd_sleep_ms(1100);
		EXPECT_STREQ(steps[i][1], scd_get(&self->d, "message"));
	}
	EXPECT_STREQ(dots, scd_dots(&self->d));
	EXPECT_EQ(0, stop(pid, SIGTERM));
	EXPECT_EQ(0, scd_state(&self->d, "lit"));
}

TEST_F(address, takes_the_default_route_or_else_a_real_interface)
{
	static const char *const steps[][2] = {
		{ "ip link del wlan0 && ip link add docker0 type dummy && ip link set docker0 up",
		  "pi no network" },
		{ "ip addr add 172.17.0.1/16 dev docker0", "pi 172.17.0.1" },
		{ "ip link add wlan0 type dummy && ip link set wlan0 up", "pi 172.17.0.1" },
		{ "ip addr add 169.254.0.9/16 dev wlan0", "pi 169.254.0.9" },
		{ "ip addr add 10.0.0.5/8 dev wlan0", "pi 10.0.0.5" },
		{ "ip addr add 192.168.1.20/24 dev eth0", "pi 192.168.1.20" },
		{ "ip route add ::/0 dev wlan0", "pi 10.0.0.5" },
		{ "ip route add default via 172.17.0.2 metric 1000", "pi 172.17.0.1" },
		{ "ip route add default via 10.0.0.1 metric 600", "pi 10.0.0.5" },
		{ "ip route add 0.0.0.0/1 via 172.17.0.2", "pi 10.0.0.5" },
		{ "ip link del eth0 && ip link del wlan0 && ip route del default",
		  "pi 172.17.0.1" },
		{ "ip link add lan type dummy && ip link set lan up", "pi 172.17.0.1" },
		{ "ip addr add 10.1.1.1/8 dev lan", "pi 172.17.0.1" },
		{ "mount -t tmpfs none /sys/class/net && mkdir -p /sys/class/net/lan/device",
		  "pi 10.1.1.1" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		ASSERT_EQ(0, SHELL(steps[i][0]));
		EXPECT_EQ(0, SCDCTL("address", "--once"));
		EXPECT_STREQ(steps[i][1], scd_get(&self->d, "message"));
	}
	EXPECT_TRUE(shows(&self->d, "pi 10.1."));
	EXPECT_EQ(0, umount("/sys/class/net"));
}

TEST_F(address, shows_one_interface_once)
{
	ASSERT_EQ(0, SHELL("ip addr add 10.0.0.5/8 dev eth0 && ip addr add 1.2.3.4/8 dev wlan0"));
	EXPECT_EQ(0, SCDCTL("address", "--once", "--interface=wlan0"));
	EXPECT_STREQ("", complaint());
	EXPECT_TRUE(shows(&self->d, "pi 1.2.3"));
	EXPECT_EQ(0, SCDCTL("address", "--once", "--interface=wlan9"));
	EXPECT_TRUE(has(complaint(), "no interface 'wlan9'"));
	EXPECT_TRUE(reads(&self->d, "pi no network"));
}

TEST_F(address, scrolls_through_and_stands_aside)
{
	int fd = scd_open(&self->d, O_WRONLY | O_CLOEXEC);
	pid_t pid = START("address");

	ASSERT_EQ(0, scd_set(&self->d, "scroll_step_ms", "500"));
	EXPECT_TRUE(SCD_POLL(scd_get_number(&self->d, "scroll_count") == 2));
	ASSERT_EQ(0, flock(fd, LOCK_EX));
	ASSERT_TRUE(send_text(fd, "mine\n"));
	scd_sleep_ms(3000);
	EXPECT_TRUE(shows(&self->d, "mine"));
	close(fd);
	EXPECT_TRUE(SCD_POLL(reads(&self->d, "pi no network")));
	EXPECT_EQ(0, stop(pid, SIGINT));
}

TEST_HARNESS_MAIN
