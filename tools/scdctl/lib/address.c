// SPDX-License-Identifier: GPL-2.0-only
/* Chooses the address by which this machine is most likely to be reached. */
#include <arpa/inet.h>
#include <ifaddrs.h>
#include <limits.h>
#include <net/if.h>
#include <net/route.h>
#include <stdio.h>
#include <string.h>

#include "lib/address.h"
#include "lib/pace.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define LINK_LOCAL_NET	0xa9fe	/* 169.254, which a host takes when DHCP fails */

/* How useful an address is to someone who wants to log in, from least to most. */
enum rank { NO_USE, LINK_LOCAL, IPV6, IPV4 };

/* These are added to a rank. The interface counts for more than the kind of address. */
#define ON_HARDWARE		(IPV4 + 1)
#define ON_DEFAULT_ROUTE	(2 * ON_HARDWARE)

/*
 * Sets @name to the interface of the default route with the lowest metric, if there is one.
 * The path is through "self" because the services' sandbox hides /proc/net.
 */
static void find_default_route(bool ipv6, char name[IF_NAMESIZE])
{
	FILE *file = fopen(ipv6 ? "/proc/self/net/ipv6_route" : "/proc/self/net/route", "re");
	unsigned int prefix, metric, flags, lowest = UINT_MAX;
	char line[256], device[IF_NAMESIZE];

	if (!file)
		return;
	while (fgets(line, sizeof(line), file)) {
		int fields;

		/* @prefix is its length for IPv6 and its mask for IPv4: 0 for a default route. */
		if (ipv6)
			fields = sscanf(line, "%*s %x %*s %*s %*s %x %*s %*s %x %15s", &prefix,
					&metric, &flags, device);
		else
			fields = sscanf(line, "%15s %*s %*s %x %*s %*s %u %x", device, &flags,
					&metric, &prefix);
		if (fields == 4 && !prefix && !(flags & RTF_REJECT) && metric < lowest) {
			lowest = metric;
			memcpy(name, device, IF_NAMESIZE);
		}
	}
	fclose(file);
}

/* Bridges and tunnels have no device. Nor has a container's eth0, so the name counts too. */
static bool is_hardware(const char *interface)
{
	char *dir = format("/sys/class/net/%s", interface);
	bool has_device = exists(dir, "device");

	free(dir);
	return has_device || after(interface, "eth") || after(interface, "wlan");
}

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

/* @routed is the interface of the default route. */
static int score_of(const struct ifaddrs *entry, const char *interface, const char *routed)
{
	enum rank rank = rank_of(entry, interface);

	if (rank == NO_USE)
		return 0;
	if (rank != LINK_LOCAL && !strcmp(entry->ifa_name, routed))
		return rank + ON_DEFAULT_ROUTE;
	return rank + (is_hardware(entry->ifa_name) ? ON_HARDWARE : 0);
}

/* Of equally good addresses it takes the first, since the board's own interfaces come first. */
const char *find_address(const char *interface)
{
	static char address[INET6_ADDRSTRLEN];
	char routed[IF_NAMESIZE] = "";
	struct ifaddrs *list = NULL;
	bool is_known = false;
	int best = 0;

	/* The route only chooses between interfaces. */
	if (!interface) {
		find_default_route(false, routed);
		if (!*routed)
			find_default_route(true, routed);
	}
	if (getifaddrs(&list))
		warn_rarely("cannot list the network's addresses: %m");
	for (const struct ifaddrs *entry = list; entry; entry = entry->ifa_next) {
		int score = score_of(entry, interface, routed);

		is_known |= interface && !strcmp(entry->ifa_name, interface);
		if (score <= best)
			continue;
		best = score;
		inet_ntop(entry->ifa_addr->sa_family, bytes_of(entry->ifa_addr), address,
			  sizeof(address));
	}
	freeifaddrs(list);
	if (interface && !is_known)
		warn_rarely("there is no interface '%s' now; see 'ip link'", interface);
	return best ? address : NULL;
}
