# SPDX-License-Identifier: LGPL-2.1-or-later
"""An HD44780 as other libraries' scripts know it: one address that steps through two lines.

The driver's own cursor wraps and scrolls as a terminal's does, so the address is kept here.
"""
from __future__ import annotations

import os
from typing import Sequence

from ._device import (CAP_BACKLIGHT, GLYPH_CODES, LEVEL_MAX, RAW_BASE, STYLE_BLINK, STYLE_UNDERLINE,
                      Device, NotSupportedError, Setting, in_range)
from ._text import to_cells

_DOTS = 0x1F
_SECOND_LINE = 0x40
_LINE_LENGTH = 40
# What each display's CGRAM would hold, by slot, had no script's start freed the slots.
_CGRAMS: dict[str, dict[int, bytes]] = {}


def raw(code: int) -> str:
    """The cell that shows this code of the controller's."""
    return chr(RAW_BASE + in_range("a character code", code, 0, 0xFF))


_CODES = {code: raw(code) for code in [*range(0x20), 0x5C, *range(0x7E, 0x100)]}


def coded_cells(text: str) -> str:
    """For libraries that send a character's number, so that scripts spell the ROM's signs so."""
    return to_cells(text.translate(_CODES))


class Controller:
    """Starts as those libraries leave a module: blank, on, and with no cursor."""

    def __init__(self, name: int | str | os.PathLike[str] | None,
                 cols: int | None = None, rows: int | None = None) -> None:
        self._device = device = Device(name)
        self._info = info = device.info
        cols, rows = info.cols if cols is None else cols, info.rows if rows is None else rows
        if not (device.is_window or (1 <= cols <= info.line_cols and 1 <= rows <= info.rows)):
            device.close()
            raise ValueError(f"the script asks for {cols}x{rows}, but "
                             f"{device.path} is {info.cols}x{info.rows}: leave the size out")

        # What runs over a window's edge is lost, and does not come round.
        self._length = 2 * _LINE_LENGTH if device.is_window else info.shift_period
        # On most four-row modules, rows 2 and 3 are the far ends of rows 0 and 1.
        self._folded = info.rows == 4 and info.line_cols < self._length and not device.is_window
        self.resize(cols, rows)
        self._address = 0
        self.step = 1
        self.shift_on_write = False
        self.style = 0
        self.clear()
        device.set(Setting.DISPLAY, True)

        self._cgram = _CGRAMS.setdefault(device.path, {})
        for slot in range(info.glyph_slots):
            left = device.read_glyph(slot)
            if left:
                self._cgram[slot] = left
                device.release_glyph(slot)

    @property
    def device(self) -> Device:
        """Opened again if need be, since RPLCD's I2C class works on after close()."""
        if self._device.file.closed:
            self._device = Device(self._device.path)
        return self._device

    def close(self) -> None:
        self._device.close()

    def resize(self, cols: int, rows: int) -> None:
        """Set the size that the script believes in, which may be more than the glass has."""
        self.cols = in_range("the number of columns", cols, 1, 2 * _LINE_LENGTH)
        self.rows = in_range("the number of rows", rows, 1, 4)
        two_lines = self._folded or (self._info.rows, self._length) == (2, _LINE_LENGTH)
        self._lines = 2 if two_lines else max(self._info.rows, rows)

    def _cell(self) -> tuple[int, int] | None:
        line, place = divmod(self._address, self._length)
        if self._folded:
            line, place = line + 2 * (place // self._info.cols), place % self._info.cols
        return (line, place) if line < self._info.rows and place < self._info.line_cols else None

    def _seek(self, address: int) -> None:
        self._address = address % (self._lines * self._length)

    def move_to(self, row: int, col: int) -> None:
        fold = max(self.cols, self._info.cols) if self._folded else self.cols
        self._seek(row % self._lines * self._length + row // self._lines * fold + col)

    def _restore_glyph(self, code: int) -> None:
        """A script may show a glyph that was defined before it, or another, started."""
        slot = code % GLYPH_CODES // self.device.codes_per_glyph
        if slot in self._cgram and not self.device.read_glyph(slot):
            self.device.define_glyph(slot, self._cgram[slot])

    def put(self, cell: str) -> None:
        if 0 <= ord(cell) - RAW_BASE < 2 * GLYPH_CODES:
            self._restore_glyph(ord(cell) - RAW_BASE)
        place = self._cell()
        if place:
            self.device.write_cells(*place, cell)
        self._seek(self._address + self.step)
        if self.shift_on_write:
            self.shift_left(self.step)

    def show_cursor(self) -> None:
        """Call after moving. The driver's cursor cannot leave the glass, so it is hidden there."""
        place = self._cell()
        if place and place[1] < self._info.cols:
            self.device.move_cursor(*place)
            self.device.set(Setting.CURSOR_STYLE, self.style)
        else:
            self.device.set(Setting.CURSOR_STYLE, 0)

    def set_style(self, style: int) -> None:
        self.style = style
        self.show_cursor()

    def clear(self) -> None:
        self.device.clear()
        self.home()

    def home(self) -> None:
        self._address = 0
        self.device.set(Setting.SHIFT, 0)
        self.show_cursor()

    def shift_left(self, steps: int) -> None:
        shift = self.device.get(Setting.SHIFT) + steps
        self.device.set(Setting.SHIFT, shift % self._info.shift_period)

    def define_glyph(self, slot: int, rows: Sequence[int]) -> None:
        # The controller ignores the upper bits, so scripts write 0xff for a full row.
        dots = bytes(row & _DOTS for row in rows)
        self.device.define_glyph(slot, dots)
        self._cgram[slot] = dots

    @property
    def has_backlight(self) -> bool:
        return bool(self._info.capabilities & CAP_BACKLIGHT)

    @property
    def backlight(self) -> bool:
        """One that software cannot switch counts as on."""
        return not self.has_backlight or self.device.get(Setting.BACKLIGHT) > 0

    @backlight.setter
    def backlight(self, on: bool) -> None:
        if bool(on) != self.backlight:
            self.device.set(Setting.BACKLIGHT, LEVEL_MAX if on else 0)

    def execute(self, instruction: int) -> None:
        """Do what this instruction of the datasheet's would. Its highest bit says which it is."""
        kind = in_range("an instruction", instruction, 0, 0xFF).bit_length()
        if kind == 1:
            self.step = 1
            self.clear()
        elif kind == 2:
            self.home()
        elif kind == 3:
            self.step = 1 if instruction & 2 else -1
            self.shift_on_write = bool(instruction & 1)
        elif kind == 4:
            self.device.set(Setting.DISPLAY, bool(instruction & 4))
            self.style = (STYLE_UNDERLINE if instruction & 2 else 0) | \
                (STYLE_BLINK if instruction & 1 else 0)
        elif kind == 5 and instruction & 8:
            self.shift_left(-1 if instruction & 4 else 1)
        elif kind == 5:
            self._seek(self._address + (1 if instruction & 4 else -1))
        elif kind == 6:
            raise NotSupportedError(f"0x{instruction:02x} is Function Set, which only the driver "
                                    "sends: the bus, lines and font are in the device tree")
        elif kind == 7:
            raise NotSupportedError(f"0x{instruction:02x} addresses CGRAM: use create_char()")
        elif kind == 8:
            self._set_address(instruction & 0x7F)
        self.show_cursor()

    def _set_address(self, address: int) -> None:
        length = self._length
        one_line = self._lines == 1 and length > _SECOND_LINE
        line, place = divmod(address, 2 * _SECOND_LINE if one_line else _SECOND_LINE)
        if line >= self._lines or place >= length:
            raise ValueError(f"{self.device.path} has no address 0x{address:02x}")
        self._seek(line * length + place)

    def position(self) -> tuple[int, int]:
        """The row and column of the address, which may be beyond the glass."""
        line, place = divmod(self._address, self._length)
        return self._cell() or (line, place)
