// SPDX-License-Identifier: GPL-2.0-only
#include <arpa/inet.h>
#include <ifaddrs.h>
#include <limits.h>
#include <net/if.h>
#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "display/line.h"
#include "display/timed-text.h"
#include "lib/pace.h"
#include "lib/util.h"

#define LINK_LOCAL_NET	0xa9fe	/* 169.254, which a host takes when DHCP fails */

static struct {
	const char *interface;
	int alignment;
	bool once;
} options;

/* How useful an address is to someone who wants to log in, from least to most. */
enum rank { NO_USE, LINK_LOCAL, IPV6, IPV4 };

static const void *bytes_of(const struct sockaddr *address)
{
	if (address->sa_family == AF_INET)
		return &((const struct sockaddr_in *)address)->sin_addr;
	return &((const struct sockaddr_in6 *)address)->sin6_addr;
}

static enum rank rank_of(const struct ifaddrs *entry, const char *interface)
{
	const struct in_addr *ipv4;

	if (!entry->ifa_addr || !(entry->ifa_flags & IFF_RUNNING))
		return NO_USE;
	if (interface && strcmp(entry->ifa_name, interface))
		return NO_USE;
	if (!interface && (entry->ifa_flags & IFF_LOOPBACK))
		return NO_USE;
	if (entry->ifa_addr->sa_family == AF_INET6)
		return IN6_IS_ADDR_LINKLOCAL(bytes_of(entry->ifa_addr)) ? NO_USE : IPV6;
	if (entry->ifa_addr->sa_family != AF_INET)
		return NO_USE;
	ipv4 = bytes_of(entry->ifa_addr);
	return ntohl(ipv4->s_addr) >> 16 == LINK_LOCAL_NET ? LINK_LOCAL : IPV4;
}

/* Of addresses with equal rank it takes the first, since the board's own interfaces come first. */
static char *name_and_address(time_t second, time_t *next)
{
	char name[HOST_NAME_MAX + 1] = "", address[INET6_ADDRSTRLEN] = "no network";
	const char *interface = options.interface;
	struct ifaddrs *list = NULL;
	enum rank best = NO_USE;
	bool is_known = false;

	gethostname(name, sizeof(name) - 1);
	if (getifaddrs(&list))
		warn_rarely("cannot list the network's addresses: %m");
	for (const struct ifaddrs *entry = list; entry; entry = entry->ifa_next) {
		enum rank rank = rank_of(entry, interface);

		is_known |= interface && !strcmp(entry->ifa_name, interface);
		if (rank <= best)
			continue;
		best = rank;
		inet_ntop(entry->ifa_addr->sa_family, bytes_of(entry->ifa_addr), address,
			  sizeof(address));
	}
	freeifaddrs(list);
	if (interface && !is_known)
		warn_rarely("there is no interface '%s' now; see 'ip link'", interface);
	return format("%s %s", name, address);
}

static int run(const struct args *args)
{
	struct line line = {
		.display = display_open(args->device, O_WRONLY),
		.source = "the address",
		.alignment = options.alignment,
	};

	return show_timed_text(&line, options.once, name_and_address);
}

const struct command address_command = {
	.name = "address",
	.summary = "Show the host name and IP address until Ctrl-C",
	.details = "It follows the network as it changes, and prefers IPv4 and the first\n"
		   "interface that has a link. The display is cleared when it stops.",
	.options = {
		{ 'i', "interface", "NAME", "only this one, like wlan0",
		  .text = &options.interface },
		ALIGN_OPTION(&options.alignment),
		ONCE_OPTION(&options.once),
	},
	.run = run,
};
