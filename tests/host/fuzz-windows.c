// SPDX-License-Identifier: GPL-2.0-only
/* Scripts of several programs, whose windows must agree with the reference. */
#include "desk.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	desk_run(data, size);
	return 0;
}
