# SPDX-License-Identifier: GPL-2.0-only
"""Usage: replay.py TRANSCRIPT

Run the transcript's first line on a terminal, and fail unless the rest appears there in order.
The last word after a question is typed as its answer. A line of "..." stands for any others.
"""
import os
import re
import select
import sys

with open(sys.argv[1], encoding="utf-8") as file:
    command, *lines = file.read().splitlines()

child, terminal = os.forkpty()
if not child:
    os.execlp("sh", "sh", "-c", ". ./stand-ins; " + command.removeprefix("$ "))

unread = b""
for line in lines:
    question = re.fullmatch(r"(.*\? (?:.* )?)(\w+)", line)
    expected = (question[1] if question else line).encode()
    if expected in (b"", b"..."):
        continue
    try:
        while expected not in unread:
            if not select.select([terminal], [], [], 30)[0]:
                raise TimeoutError
            unread += os.read(terminal, 4096)
    except OSError:
        sys.exit(f"# {line!r} is not in {unread!r}")
    unread = unread.partition(expected)[2]
    if question:
        os.write(terminal, question[2].encode() + b"\n")
sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
