// SPDX-License-Identifier: GPL-2.0-only
#include <arpa/inet.h>
#include <fnmatch.h>
#include <glob.h>
#include <ifaddrs.h>
#include <limits.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>

#include "lcmctl.h"
#include "readings.h"

#define LOOPBACK_NET	127
#define LINK_LOCAL_NET	0xa9fe

enum rank { UNUSABLE, SELF_ASSIGNED, GLOBAL_IPV6, ANY_IPV4, ON_DEFAULT_ROUTE };

/* Leaves @name alone if there is no default route. */
static void find_default_interface(char name[IF_NAMESIZE])
{
	char *table = read_file("/proc/net", "route", NULL), *rest = table;
	unsigned int best = UINT_MAX;

	while (rest) {
		unsigned int metric, mask;
		char interface[IF_NAMESIZE];

		if (sscanf(strsep(&rest, "\n"), "%15s %*x %*x %*x %*d %*d %u %x",
			   interface, &metric, &mask) == 3 && !mask && metric < best) {
			best = metric;
			memcpy(name, interface, IF_NAMESIZE);
		}
	}
	free(table);
}

static enum rank rank_address(const struct ifaddrs *entry, const char *preferred,
			      const void **address)
{
	const struct sockaddr_in6 *six = (const void *)entry->ifa_addr;
	const struct sockaddr_in *four = (const void *)entry->ifa_addr;
	uint32_t number;

	if (!entry->ifa_addr || !(entry->ifa_flags & IFF_RUNNING))
		return UNUSABLE;
	if (entry->ifa_addr->sa_family == AF_INET6) {
		*address = &six->sin6_addr;
		return IN6_IS_ADDR_LOOPBACK(&six->sin6_addr) ||
		       IN6_IS_ADDR_LINKLOCAL(&six->sin6_addr) ? UNUSABLE : GLOBAL_IPV6;
	}
	if (entry->ifa_addr->sa_family != AF_INET)
		return UNUSABLE;

	*address = &four->sin_addr;
	number = ntohl(four->sin_addr.s_addr);
	if (number >> 24 == LOOPBACK_NET)
		return UNUSABLE;
	if (number >> 16 == LINK_LOCAL_NET)
		return SELF_ASSIGNED;
	return strcmp(entry->ifa_name, preferred) ? ANY_IPV4 : ON_DEFAULT_ROUTE;
}

bool read_address(const char *interface, char text[INET6_ADDRSTRLEN])
{
	char preferred[IF_NAMESIZE] = "";
	enum rank best = UNUSABLE;
	struct ifaddrs *list;

	if (getifaddrs(&list))
		return false;
	find_default_interface(preferred);
	for (const struct ifaddrs *entry = list; entry; entry = entry->ifa_next) {
		const void *address = NULL;
		enum rank rank = rank_address(entry, preferred, &address);

		if (rank > best && (!interface || !strcmp(interface, entry->ifa_name))) {
			best = rank;
			inet_ntop(entry->ifa_addr->sa_family, address, text, INET6_ADDRSTRLEN);
		}
	}
	freeifaddrs(list);
	return best != UNUSABLE;
}

bool read_temperature(const char *sensor, long *degrees)
{
	FILE *file = sensor ? fopen(sensor, "r") : NULL;
	int thousandths;
	bool good = file && fscanf(file, "%9d", &thousandths) == 1;

	if (good)
		*degrees = (thousandths + (thousandths < 0 ? -500 : 500)) / 1000;
	if (file)
		fclose(file);
	return good;
}

static bool is_processor(const char *name)
{
	return MATCHES(name, FNM_CASEFOLD, "*cpu*", "*soc*", "*pkg*", "*coretemp*", "*k10temp*");
}

char *find_sensor(void)
{
	static const struct {
		const char *folders, *name, *value;
	} classes[] = {
		{ "/sys/class/thermal/thermal_zone*", "type", "temp" },
		{ "/sys/class/hwmon/hwmon*", "name", "temp1_input" },
	};
	bool settled = false;
	char *best = NULL;
	long degrees;
	glob_t found;

	for (size_t i = 0; i < ARRAY_SIZE(classes); i++) {
		if (glob(classes[i].folders, 0, NULL, &found))
			continue;
		for (char **folder = found.gl_pathv; *folder && !settled; folder++) {
			bool processor = is_processor(read_attribute(*folder, classes[i].name));
			char *sensor = format("%s/%s", *folder, classes[i].value);

			if ((processor || !best) && read_temperature(sensor, &degrees)) {
				free(best);
				best = sensor;
				settled = processor;
			} else {
				free(sensor);
			}
		}
		globfree(&found);
	}
	return best;
}

bool read_disk(const char *path, unsigned int *percent)
{
	unsigned long long used, usable;
	struct statvfs disk;

	if (statvfs(path, &disk))
		return false;
	used = disk.f_blocks - disk.f_bfree;
	usable = used + disk.f_bavail;
	if (usable)
		*percent = (100 * used + usable - 1) / usable;
	return usable;
}
