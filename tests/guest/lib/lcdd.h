/* SPDX-License-Identifier: GPL-2.0-only */
/* Debian's LCDd on /dev/lcm0. The suite's folder must hold the two example files for it. */
#ifndef TESTS_LCDD_H
#define TESTS_LCDD_H

#include <arpa/inet.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system.h"

#define LCDD_PORT	13666

static inline void shell(const char *script)
{
	if (system(script))
		give_up("failed: %s", script);
}

/* As shipped, but for a user that the guest has, and with the command that systemd would run. */
static inline pid_t lcdd_start(void)
{
	pid_t pid;

	shell("sed s/=nobody/=root/ LCDd.conf >/tmp/LCDd.conf");
	shell("sed -i \"s|/usr/.*lcdproc|$(echo /usr/lib/*/lcdproc)|\" /tmp/LCDd.conf");
	shell("sed -n s/^ExecStartPre=//p lcdproc-bars.conf | sh");
	pid = fork();
	if (!pid) {
		/* It prints its licence. */
		if (freopen("/dev/null", "w", stderr))
			execlp("LCDd", "LCDd", "-f", "-r", "1", "-c", "/tmp/LCDd.conf", NULL);
		give_up("cannot run LCDd");
	}
	return pid;
}

static inline int lcdd_connect(void)
{
	struct sockaddr_in address = {
		.sin_family = AF_INET,
		.sin_port = htons(LCDD_PORT),
		.sin_addr.s_addr = htonl(INADDR_LOOPBACK),
	};
	int fd = socket(AF_INET, SOCK_STREAM, 0);

	for (int tries = 0; connect(fd, (struct sockaddr *)&address, sizeof(address)); tries++) {
		if (tries == 100)
			give_up("LCDd does not answer");
		sleep_ms(100);
	}
	return fd;
}

static inline void lcdd_stop(pid_t pid)
{
	kill(pid, SIGTERM);
	waitpid(pid, NULL, 0);
}

#endif
