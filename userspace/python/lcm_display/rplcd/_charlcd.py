# SPDX-License-Identifier: LGPL-2.1-or-later
"""RPLCD's class, whatever the wiring."""
from __future__ import annotations

import contextlib
import os
import re
import sys
from typing import NamedTuple, Sequence, TypeVar

from .._controller import Controller, raw
from .._device import STYLE_BLINK, STYLE_UNDERLINE, NotSupportedError, Setting, in_range
from .._text import to_cells
from .._threads import Positions, all_locked

_Self = TypeVar("_Self")

# The keywords of RPLCD's I2C, GPIO and pigpio constructors that the driver has no use for.
_WIRING = frozenset("""
    i2c_expander address expander_params port pi numbering_mode compat_mode
    pin_rs pin_rw pin_e pin_e2 pins_data pin_backlight backlight_mode backlight_pwm
    pin_contrast contrast_mode contrast_pwm contrast""".split())
# Past these come the size and the modes, in an order that depends on the constructor.
_POSITIONAL_I2C, _POSITIONAL_GPIO = 4, 7

_CURSOR_MODES = {"hide": 0, "line": STYLE_UNDERLINE, "blink": STYLE_BLINK}
# Under its default charmap RPLCD sends these as they are, so scripts use them for ROM A00's
# degree sign and full block.
_LATIN_1_IDIOMS = "\xdf\xff"


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


class _NoBacklightError(NotSupportedError, ValueError):
    """RPLCD raises ValueError."""


def _set_numbering(mode: object) -> None:
    """Scripts leave it to RPLCD to choose the numbering for their own pins too."""
    gpio = sys.modules.get("RPi.GPIO")
    if gpio and mode in (gpio.BCM, gpio.BOARD):
        # The script may have chosen the other one.
        with contextlib.suppress(ValueError):
            gpio.setmode(mode)


def _choose(what: str, value: object, *choices: object) -> None:
    if value not in choices:
        raise ValueError(f"{what} must be one of {', '.join(map(repr, choices))}, not {value!r}")


@all_locked
class CharLCD:
    """With wiring, the size defaults to RPLCD's 20x4, whatever the glass; without, to the glass's.

    device is 0, "lcm0" or a path; by default $LCM_DEVICE, or else the first display.
    """

    _WAITS_FOR_A_SIGN = False

    def __init__(self, *wiring: object, cols: int | None = None, rows: int | None = None,
                 dotsize: int = 8, charmap: str = "A02", auto_linebreaks: bool = True,
                 backlight_enabled: bool = True,
                 device: int | str | os.PathLike[str] | None = None, **named: object) -> None:
        for name in named:
            if name not in _WIRING:
                raise TypeError(f"CharLCD() got an unexpected keyword argument {name!r}")
        if wiring and len(wiring) > (_POSITIONAL_I2C if isinstance(wiring[0], str)
                                     else _POSITIONAL_GPIO):
            raise TypeError("CharLCD() takes only wiring by position: name cols, rows and the rest")
        _choose("dotsize", dotsize, 8, 10)
        _choose("charmap", charmap, "A00", "A02", "ST0B")

        _set_numbering(wiring[0] if wiring else named.get("numbering_mode"))
        if wiring or named:
            chip = Controller(device)
            chip.resize(chip.cols if cols is None else cols, chip.rows if rows is None else rows)
            self._rplcd_size = cols or 20, rows or 4
        else:
            chip = Controller(device, cols, rows)
            self._rplcd_size = chip.cols, chip.rows
        self._chip = chip
        self.lcd = LCDConfig(chip.rows, chip.cols, dotsize)
        if not self._WAITS_FOR_A_SIGN:
            self._take_rplcd_size()
        # With more rows the controller has no 5x10 font, and RPLCD's dotsize does nothing.
        if dotsize == 10 and chip.rows == 1 and chip.device.info.glyph_height == 8:
            with contextlib.closing(chip):
                raise NotSupportedError(f"dotsize=10 needs lcm,font-5x10 on {chip.device.path}")
        if chip.has_backlight:
            chip.backlight = backlight_enabled
        self.auto_linebreaks = auto_linebreaks
        codes = "\0\1\2\3\4\5\6\7" + (_LATIN_1_IDIOMS if charmap == "A02" else "")
        self._codes = {ord(char): raw(ord(char)) for char in codes}
        self._row = self._col = 0
        self._positions = Positions()
        self._just_wrapped = False

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self._chip.close()

    def _take_rplcd_size(self) -> None:
        self._chip.resize(*self._rplcd_size)
        self.lcd = self.lcd._replace(rows=self._chip.rows, cols=self._chip.cols)

    def _move(self, row: int, col: int) -> None:
        self._row, self._col = row, col
        self._just_wrapped = False
        self._chip.move_to(row, col)

    def _place(self, row: int, col: int) -> None:
        self._move(row, col)
        self._positions.set((row, col))

    def _return_to_place(self) -> None:
        position = self._positions.take((self._row, self._col))
        if position != (self._row, self._col):
            self._move(*position)

    def _is_padded_for_rplcd(self, cells: str) -> bool:
        cols = self._rplcd_size[0]
        return (self.auto_linebreaks and self._chip.cols < cols and
                (self._col + len(cells)) % cols == 0 and set(cells[::-cols]) == {" "})

    def _row_start(self) -> int:
        return 0 if self._chip.step > 0 else self._chip.cols - 1

    def _put(self, cell: str) -> None:
        self._chip.put(cell)
        self._col += self._chip.step
        self._just_wrapped = False
        if self.auto_linebreaks and not 0 <= self._col < self._chip.cols:
            self._move((self._row + 1) % self._chip.rows, self._row_start())
            self._just_wrapped = True

    def _break(self, controls: str) -> None:
        # A full row has broken the line already.
        if self._just_wrapped and len(controls) == 2:
            self._just_wrapped = False
            return
        self._move((self._row + controls.count("\n")) % self._chip.rows,
                   self._row_start() if "\r" in controls else self._col)

    def write_string(self, value: str) -> None:
        r"""Write at the cursor. \n goes down a row, \r to its start, and \0 to \7 are glyphs."""
        self._return_to_place()
        for index, part in enumerate(re.split("(\r\n|\n\r|\r|\n)", value)):
            if index % 2:
                self._break(part)
                continue
            cells = to_cells(part.translate(self._codes))
            if self._is_padded_for_rplcd(cells):
                self._take_rplcd_size()
            for cell in cells:
                self._put(cell)
        self._chip.show_cursor()

    def write(self, value: int) -> None:
        """Write one of the controller's codes."""
        self._return_to_place()
        self._put(raw(value))
        self._chip.show_cursor()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        self._chip.clear()
        self._place(0, 0)

    def home(self) -> None:
        self._chip.home()
        self._place(0, 0)

    def shift_display(self, amount: int) -> None:
        """Shift the picture to the right, or to the left if amount is negative."""
        self._chip.shift_left(-amount)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        if len(bitmap) != 8:
            raise ValueError(f"a bitmap has 8 rows, not {len(bitmap)}")
        self._chip.define_glyph(location, bitmap)

    def command(self, value: int) -> None:
        """Any instruction but Function Set and Set CGRAM Address."""
        self._return_to_place()
        before = self._chip.position()
        self._chip.execute(value)
        if self._chip.position() != before:
            self._row, self._col = self._chip.position()
            self._just_wrapped = False

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """(row, column)"""
        return self._row, self._col

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__len__") or len(value) != 2:
            raise ValueError(f"cursor_pos must be (row, column), not {value!r}")
        chip = self._chip
        row, col = value
        # Without line breaks, a row reaches as far as the controller's line.
        line = 0 if self.auto_linebreaks else chip.device.info.shift_period
        fits = row in range(chip.rows) and col in range(max(chip.cols, line))
        cols, rows = (chip.cols, chip.rows) if fits else self._rplcd_size
        row = in_range("the row", row, 0, rows - 1)
        col = in_range("the column", col, 0, max(cols, line) - 1)
        if not fits:
            self._take_rplcd_size()
        self._place(row, col)
        chip.show_cursor()

    @property
    def cursor_mode(self) -> str:
        """'hide', 'line' or 'blink'"""
        style = self._chip.style
        return "blink" if style & STYLE_BLINK else "line" if style else "hide"

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        _choose("cursor_mode", value, *_CURSOR_MODES)
        self._chip.set_style(_CURSOR_MODES[value])

    @property
    def text_align_mode(self) -> str:
        """'left', or 'right' to write leftwards"""
        return "left" if self._chip.step > 0 else "right"

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        _choose("text_align_mode", value, "left", "right")
        self._chip.step = 1 if value == "left" else -1

    @property
    def write_shift_mode(self) -> str:
        """What moves as a character is written: 'cursor' or 'display'"""
        return "display" if self._chip.shift_on_write else "cursor"

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        _choose("write_shift_mode", value, "cursor", "display")
        self._chip.shift_on_write = value == "display"

    @property
    def display_enabled(self) -> bool:
        return bool(self._chip.device.get(Setting.DISPLAY))

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._chip.device.set(Setting.DISPLAY, bool(value))

    @property
    def backlight_enabled(self) -> bool:
        return self._chip.backlight

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        try:
            self._chip.backlight = value
        except NotSupportedError as error:
            raise _NoBacklightError(*error.args) from None
