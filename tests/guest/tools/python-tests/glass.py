# SPDX-License-Identifier: GPL-2.0-only
"""The simulated modules of python.dtso, and the checks that the tests share."""
from __future__ import annotations

import contextlib
import os
from typing import Iterator

HEART = [0, 10, 31, 31, 14, 4, 0, 0]


class Glass:
    def __init__(self, node: str, number: int) -> None:
        self.node, self.number = node, number

    def _driver(self, action: str) -> None:
        with open(f"/sys/bus/platform/drivers/lcm/{action}", "w") as file:
            file.write(self.node)

    def bind(self) -> None:
        self._driver("bind")

    def unbind(self) -> None:
        self._driver("unbind")

    def state(self, name: str = "state") -> dict[str, str]:
        """The simulator's own view, once the driver has nothing left to send."""
        with open(f"/dev/lcm{self.number}", "r+b", buffering=0) as device:
            os.fsync(device)
        with open(f"/sys/kernel/debug/lcm-sim/{self.node}_sim/{name}") as file:
            return dict(line.rstrip("\n").partition(" ")[::2] for line in file)

    def numbers(self, *keys: str) -> list[int]:
        state = self.state()
        return [int(state[key]) for key in keys]

    def text(self) -> str:
        """The codes of each row, without blanks at the end, and with '|' between rows."""
        state = self.state()
        codes, cols = bytes.fromhex(state["glass"]).decode("latin-1"), int(state["cols"])
        rows = (codes[at:at + cols].rstrip(" ") for at in range(0, len(codes), cols))
        return "|".join(rows).rstrip("|")

    def dots(self, row: int, col: int, height: int = 8) -> list[int]:
        """Of a cell that is blank, full or a glyph."""
        state = self.state()
        code = bytes.fromhex(state["glass"])[row * int(state["cols"]) + col]
        if code >= 16:
            return [{0x20: 0, 0xFF: 31}[code]] * height
        start = code % 8 * 8
        return [dots & 31 for dots in bytes.fromhex(state["cgram"])[start:start + height]]


small, large = Glass("small", 2), Glass("large", 10)
tall, colored, wide = Glass("tall", 11), Glass("colored", 12), Glass("wide", 13)


def same(expected: object, actual: object) -> None:
    if expected != actual:
        raise AssertionError(f"expected {expected!r}, got {actual!r}")


@contextlib.contextmanager
def raises(kind: type[Exception], words: str) -> Iterator[None]:
    try:
        yield
    except kind as error:
        if words not in str(error):
            raise AssertionError(f"expected {words!r} in {str(error)!r}") from None
    else:
        raise AssertionError(f"no {kind.__name__}")
