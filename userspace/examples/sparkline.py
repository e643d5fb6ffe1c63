#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Graph numbers with the standard library alone. Usage: sparkline.py NUMBER..."""
import os
import sys

BLOCKS = "▁▂▃▄▅▆▇█"


def main() -> None:
    values = [float(word) for word in sys.argv[1:]]
    if not values:
        sys.exit(__doc__)

    path = os.environ.get("LCM_DEVICE", "/dev/lcm0")
    # The window from "lcmctl run" is open already. Its name would open the screen beneath it.
    number = path.removeprefix("/dev/fd/")
    # Without O_CREAT, no file is made if the display is missing.
    descriptor = int(number) if number != path else os.open(path, os.O_RDWR)
    with open(descriptor, "r+b", buffering=0) as display:
        values = values[-os.get_terminal_size(display.fileno()).columns:]
        low, high = min(values), max(values)
        steps = (len(BLOCKS) - 1) / (high - low or 1)
        graph = "".join(BLOCKS[round((value - low) * steps)] for value in values)
        # One write is one frame: only the cells that differ reach the glass.
        display.write(f"\f{low:g} to {high:g}\n{graph}".encode())
        os.fsync(display)


if __name__ == "__main__":
    main()
