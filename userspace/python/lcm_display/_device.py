# SPDX-License-Identifier: LGPL-2.1-or-later
"""Opening /dev/lcmN, and the ioctls of <linux/lcm-display.h>."""
from __future__ import annotations

import array
import enum
import errno
import fcntl
import os
import re
import struct
from typing import NamedTuple, Sequence

RAW_BASE = 0xF000
LEVEL_MAX = 255
GLYPH_CODES = 8
MAX_WINDOWS = 16
CAP_BACKLIGHT, CAP_CONTRAST, CAP_COLOR = 0x01, 0x04, 0x20
STYLE_UNDERLINE, STYLE_BLINK = 0x01, 0x02

_MAGIC = 0xD4
_GET_INFO, _CLEAR, _SET_CURSOR = 0x00, 0x02, 0x11
_GET_GLYPH, _SET_GLYPH, _RELEASE_GLYPH = 0x20, 0x21, 0x22
_READ_CELLS, _WRITE_CELLS = 0x30, 0x31
_SET_WINDOW, _GET_WINDOW, _LIST_WINDOWS = 0x60, 0x61, 0x62

_GLYPH = struct.Struct("=I4x16s")
_WINDOW = struct.Struct("=7I20x")
_WINDOW_STATUS = struct.Struct("=7I20x3I4x16s")
_SHOWN, _IDLE, _CLOSED = 0x01, 0x02, 0x04

_MACHINE = os.uname().machine
if _MACHINE.startswith(("alpha", "mips", "ppc", "sparc")):
    _NONE, _READ, _WRITE = 1 << 29, 2 << 29, 4 << 29
elif _MACHINE.startswith("parisc"):
    _NONE, _READ, _WRITE = 0, 1 << 30, 2 << 30
else:
    _NONE, _READ, _WRITE = 0, 2 << 30, 1 << 30


class NotSupportedError(OSError):
    """The display's wiring, or the driver, cannot do what was asked."""


class Setting(enum.IntEnum):
    """The number of the ioctl that gets it. The next one sets it."""

    CURSOR_STYLE = 0x12
    SHIFT = 0x40
    DISPLAY = 0x50
    BACKLIGHT = 0x52
    CONTRAST = 0x54
    COLOR = 0x56


_NEEDS = {
    Setting.BACKLIGHT: (CAP_BACKLIGHT, "backlight that software can switch"),
    Setting.CONTRAST: (CAP_CONTRAST, "contrast that software can set"),
    Setting.COLOR: (CAP_COLOR, "red, green and blue backlight"),
}


class Info(NamedTuple):
    rows: int
    cols: int
    line_cols: int
    shift_period: int
    glyph_slots: int
    glyph_height: int
    bus_width: int
    controllers: int
    rom: int
    capabilities: int


class WindowStatus(NamedTuple):
    """A window, and whose it is. Times are in seconds, and 0 where it has none."""

    row: int
    col: int
    rows: int
    cols: int
    level: int
    expire: float
    page: float
    shown: bool
    idle: bool
    closed: bool
    pid: int
    uid: int
    name: str


def in_range(what: str, value: int, low: int, high: int) -> int:
    if not hasattr(value, "__index__"):
        raise TypeError(f"{what} must be a whole number, not {value!r}")
    if not low <= value <= high:
        raise ValueError(f"{what} must be from {low} to {high}, not {value}")
    return int(value)


def _first_display() -> int:
    try:
        names = os.listdir("/sys/class/lcm")
    except FileNotFoundError:
        # A container may have the node and no sysfs.
        names = []
    return min((int(name[3:]) for name in names if re.fullmatch("lcm[0-9]+", name)), default=0)


def _path_of(name: int | str | os.PathLike[str] | None) -> str:
    if name is None:
        name = os.environ.get("LCM_DEVICE") or _first_display()
    text = os.fspath(name) if isinstance(name, os.PathLike) else str(name)
    number = re.fullmatch("(?:lcm)?([0-9]+)", text)
    return f"/dev/lcm{number[1]}" if number else text


def _request(direction: int, number: int, size: int) -> int:
    return direction | size << 16 | _MAGIC << 8 | number


def _inherited_window(path: str) -> int | None:
    """'lcmctl run' passes its window as /dev/fd/N, which would open as the ordinary screen."""
    number = re.fullmatch("/dev/fd/([0-9]{1,9})", path)
    if not number:
        return None
    try:
        fcntl.ioctl(int(number[1]), _request(_READ, _GET_WINDOW, _WINDOW.size), bytes(_WINDOW.size))
    except OSError:
        return None
    return int(number[1])


class Device:
    """An open display. Values are checked here, so that an error names the one at fault."""

    def __init__(self, name: int | str | os.PathLike[str] | None) -> None:
        self.path = _path_of(name)
        window = _inherited_window(self.path)
        self.is_window = window is not None
        # The path by which to get another open file, which is no window.
        self.glass_path = self.path if window is None else f"/proc/self/fd/{window}"
        try:
            # "r+" does not create a file where the display is missing.
            self.file = open(self.path if window is None else os.dup(window), "r+b", buffering=0)
        except OSError as error:
            raise OSError(error.errno, f"{error.strerror} ('lcmctl doctor' says why)",
                          self.path) from None
        try:
            self.info = self._read_info()
        except OSError as error:
            self.file.close()
            if error.errno == errno.ENODEV:
                raise
            raise OSError(errno.ENOTTY, "Not an lcm display", self.path) from None

    def _read_info(self) -> Info:
        return Info(*struct.unpack("=10I24x", self._ioctl(_READ, _GET_INFO, bytes(64))))

    def _ioctl(self, direction: int, number: int, data: bytes = b"") -> bytes:
        buffer = bytearray(data)
        try:
            fcntl.ioctl(self.file, _request(direction, number, len(data)), buffer)
            return bytes(buffer)
        except OSError as error:
            if error.errno == errno.ENODEV:
                raise OSError(error.errno, "The display has been removed", self.path) from None
            if error.errno == errno.ENOTTY and number >= _SET_WINDOW:
                raise NotSupportedError("windows need release 1.2 of the driver") from None
            raise

    def _require(self, setting: Setting) -> None:
        capability, what = _NEEDS.get(setting, (0, ""))
        if capability & ~self.info.capabilities:
            raise NotSupportedError(f"{self.path} is wired with no {what}")

    def get(self, setting: Setting) -> int:
        self._require(setting)
        return int(struct.unpack("=I", self._ioctl(_READ, setting, bytes(4)))[0])

    def set(self, setting: Setting, value: int) -> None:
        self._require(setting)
        self._ioctl(_WRITE, setting + 1, struct.pack("=I", value))

    def clear(self) -> None:
        self._ioctl(_NONE, _CLEAR)

    def move_cursor(self, row: int, col: int) -> None:
        self._ioctl(_WRITE, _SET_CURSOR, struct.pack("=II8x", row, col))

    def define_glyph(self, slot: int, rows: Sequence[int]) -> None:
        slot = in_range("the slot", slot, 0, self.info.glyph_slots - 1)
        in_range("the number of rows in a glyph", len(rows), 1, self.info.glyph_height)
        dots = bytes(in_range("a row of a glyph", row, 0, 31) for row in rows)
        self._ioctl(_WRITE, _SET_GLYPH, _GLYPH.pack(slot, dots))

    def read_glyph(self, slot: int) -> bytes | None:
        """None if the slot is the driver's."""
        try:
            rows = _GLYPH.unpack(self._ioctl(_READ | _WRITE, _GET_GLYPH, _GLYPH.pack(slot, b"")))[1]
        except FileNotFoundError:
            return None
        return bytes(rows[:self.info.glyph_height])

    def release_glyph(self, slot: int) -> None:
        slot = in_range("the slot", slot, 0, self.info.glyph_slots - 1)
        self._ioctl(_WRITE, _RELEASE_GLYPH, struct.pack("=I", slot))

    @property
    def codes_per_glyph(self) -> int:
        """Two with the 5x10 font."""
        return 1 if self.info.glyph_height == 8 else 2

    def glyph_cell(self, slot: int) -> str:
        return chr(RAW_BASE + slot * self.codes_per_glyph)

    def _transfer(self, number: int, row: int, col: int, cells: array.array[int]) -> None:
        address, count = cells.buffer_info()
        self._ioctl(_WRITE, number, struct.pack("=III4xQ", row, col, count, address))

    def write_cells(self, row: int, col: int, cells: str) -> None:
        if cells:
            self._transfer(_WRITE_CELLS, row, col, array.array("I", map(ord, cells)))

    def read_row(self, row: int) -> str:
        cells = array.array("I", [0] * self.info.cols)
        self._transfer(_READ_CELLS, row, 0, cells)
        return "".join(map(chr, cells))

    def become_window(self, row: int, col: int, rows: int, cols: int, level: int,
                      expire_ms: int, page_ms: int) -> None:
        window = _WINDOW.pack(row, col, rows, cols, level, expire_ms, page_ms)
        try:
            self._ioctl(_WRITE, _SET_WINDOW, window)
        except OSError as error:
            if error.errno == errno.ENOSPC:
                raise OSError(error.errno, f"The display has its {MAX_WINDOWS} windows already",
                              self.path) from None
            raise
        self.is_window = True
        self.info = self._read_info()

    def list_windows(self) -> list[WindowStatus]:
        data = self._ioctl(_READ, _LIST_WINDOWS, bytes(16 + MAX_WINDOWS * _WINDOW_STATUS.size))
        count, = struct.unpack_from("=I", data)
        return [WindowStatus(row, col, rows, cols, level, expire_ms / 1000, page_ms / 1000,
                             bool(state & _SHOWN), bool(state & _IDLE), bool(state & _CLOSED),
                             pid, uid, name.partition(b"\0")[0].decode(errors="replace"))
                for row, col, rows, cols, level, expire_ms, page_ms, state, pid, uid, name
                in _WINDOW_STATUS.iter_unpack(data[16:])][:count]

    def _attribute_path(self, name: str) -> str:
        node = os.fstat(self.file.fileno()).st_rdev
        return f"/sys/dev/char/{os.major(node)}:{os.minor(node)}/{name}"

    def read_attribute(self, name: str) -> str:
        with open(self._attribute_path(name), encoding="ascii") as file:
            return file.read().strip()

    def write_attribute(self, name: str, value: object) -> None:
        with open(self._attribute_path(name), "r+b", buffering=0) as file:
            file.write(str(value).encode())

    def close(self) -> None:
        """Wait for the glass. A module that is absent is no reason to fail a clean-up."""
        if self.file.closed:
            return
        with self.file:
            try:
                os.fsync(self.file)
            except OSError as error:
                if error.errno not in (errno.EIO, errno.ENODEV):
                    raise
