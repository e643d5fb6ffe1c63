# SPDX-License-Identifier: GPL-2.0-only
"""Run every test_ function, or the one named by -t, on fresh displays, and print TAP."""
import sys
import warnings

import glass
import test_adafruit
import test_display
import test_lcddriver
import test_rplcd
import test_threads
import test_windows

GLASSES = glass.small, glass.large, glass.tall, glass.colored, glass.wide


def main() -> int:
    # Scripts leave their displays open.
    warnings.simplefilter("ignore", ResourceWarning)
    tests = [(f"{module.__name__[5:]}.{name[5:]}", test)
             for module in (test_display, test_windows, test_rplcd, test_adafruit, test_lcddriver,
                            test_threads)
             for name, test in vars(module).items()
             if name.startswith("test_") and sys.argv[2:] in ([], [name[5:]])]
    print(f"TAP version 13\n1..{len(tests)}")
    failures = 0
    for number, (name, test) in enumerate(tests, 1):
        for each in GLASSES:
            each.bind()
        try:
            test()
            print(f"ok {number} {name}")
        except Exception:
            import traceback
            print("# " + traceback.format_exc().rstrip().replace("\n", "\n# "))
            print(f"not ok {number} {name}")
            failures += 1
        for each in GLASSES:
            each.unbind()
    return bool(failures or not tests)


sys.exit(main())
