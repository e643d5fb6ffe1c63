# SPDX-License-Identifier: LGPL-2.1-or-later
"""For scripts written for Adafruit's CharLCD 3.5: import lcm_display.adafruit as character_lcd."""
from __future__ import annotations

import os
from typing import ClassVar, Sequence

from ._controller import Controller, coded_cells
from ._device import CAP_COLOR, STYLE_BLINK, STYLE_UNDERLINE, NotSupportedError, Setting, in_range
from ._threads import Positions, all_locked

__all__ = ["Character_LCD", "Character_LCD_Mono", "Character_LCD_RGB", "Character_LCD_I2C",
           "Character_LCD_SPI", "Character_LCD_RGB_I2C"]

_PARALLEL = ("rs", "en", "d4", "d5", "d6", "d7", "columns", "lines")
# Its other releases' names for the same pins.
_SYNONYMS = ("reset_dio", "enable_dio", "d4_dio", "d5_dio", "d6_dio", "d7_dio",
             "db4", "db5", "db6", "db7")


@all_locked
class Character_LCD:
    """Takes the original's arguments, all optional, and ignores all but columns and lines.

    device is 0, "lcm0" or a path; by default $LCM_DEVICE, or else the first display.
    """

    LEFT_TO_RIGHT = 0
    RIGHT_TO_LEFT = 1
    _PARAMETERS: ClassVar[tuple[str, ...]] = _PARALLEL

    def __init__(self, *arguments: object, device: int | str | os.PathLike[str] | None = None,
                 **named: object) -> None:
        own_name = type(self).__name__
        if len(arguments) > len(self._PARAMETERS):
            raise TypeError(f"{own_name}() takes at most {len(self._PARAMETERS)} arguments")
        for name in named:
            if name not in self._PARAMETERS + _SYNONYMS:
                raise TypeError(f"{own_name}() got an unexpected keyword argument {name!r}")
        named.update(zip(self._PARAMETERS, arguments))
        columns, lines = named.get("columns"), named.get("lines")
        if not (columns is None or isinstance(columns, int)) or \
           not (lines is None or isinstance(lines, int)):
            raise TypeError(f"columns and lines must be numbers, not {columns!r} and {lines!r}")

        self._chip = Controller(device, columns, lines)
        if "backlight_inverted" in self._PARAMETERS:
            self._chip.backlight = True
        self.columns, self.lines = self._chip.cols, self._chip.rows
        self.column = self.row = 0
        self._positions = Positions()
        self._column_align = False
        self._message = ""

    def close(self) -> None:
        """Wait for the glass, and close the device. The original has no such method."""
        self._chip.close()

    def clear(self) -> None:
        self._chip.clear()

    def home(self) -> None:
        self._chip.home()

    def cursor_position(self, column: int, row: int) -> None:
        """Where the next message starts, and only that one. Too far means the last cell."""
        self.column = in_range("the column", min(column, self.columns - 1), 0, self.columns - 1)
        self.row = in_range("the row", min(row, self.lines - 1), 0, self.lines - 1)
        self._positions.set((self.row, self.column))
        self._chip.move_to(self.row, self.column)
        self._chip.show_cursor()

    def move_left(self) -> None:
        self._chip.shift_left(1)

    def move_right(self) -> None:
        self._chip.shift_left(-1)

    def create_char(self, location: int, pattern: Sequence[int]) -> None:
        if len(pattern) < 8:
            raise ValueError(f"a pattern has 8 rows, not {len(pattern)}")
        self._chip.define_glyph(location % 8, pattern[:8])

    @property
    def message(self) -> str:
        """Setting it writes the text. A long line runs on beyond the glass, for move_left()."""
        return self._message

    @message.setter
    def message(self, message: str) -> None:
        self.row, self.column = self._positions.take((self.row, self.column))
        for index, line in enumerate(message.split("\n") if message else []):
            indent = self.column if self._column_align or not index else 0
            self._chip.move_to(min(self.row + index, self.lines - 1),
                               indent if self._chip.step > 0 else self.columns - 1 - indent)
            for cell in coded_cells(line):
                self._chip.put(cell)
        self._chip.show_cursor()
        self._message = message
        self.column = self.row = 0

    @property
    def column_align(self) -> bool:
        """Whether each line of a message starts below the first."""
        return self._column_align

    @column_align.setter
    def column_align(self, enable: bool) -> None:
        if not isinstance(enable, bool):
            raise ValueError(f"column_align must be True or False, not {enable!r}")
        self._column_align = enable

    @property
    def text_direction(self) -> int:
        return self.LEFT_TO_RIGHT if self._chip.step > 0 else self.RIGHT_TO_LEFT

    @text_direction.setter
    def text_direction(self, direction: int) -> None:
        if direction not in (self.LEFT_TO_RIGHT, self.RIGHT_TO_LEFT):
            raise ValueError(f"{direction!r} is neither LEFT_TO_RIGHT nor RIGHT_TO_LEFT")
        self._chip.step = 1 if direction == self.LEFT_TO_RIGHT else -1

    def _switch_style(self, bit: int, on: bool) -> None:
        self._chip.set_style(self._chip.style | bit if on else self._chip.style & ~bit)

    @property
    def cursor(self) -> bool:
        return bool(self._chip.style & STYLE_UNDERLINE)

    @cursor.setter
    def cursor(self, show: bool) -> None:
        self._switch_style(STYLE_UNDERLINE, show)

    @property
    def blink(self) -> bool:
        return bool(self._chip.style & STYLE_BLINK)

    @blink.setter
    def blink(self, blink: bool) -> None:
        self._switch_style(STYLE_BLINK, blink)

    @property
    def display(self) -> bool:
        return bool(self._chip.device.get(Setting.DISPLAY))

    @display.setter
    def display(self, enable: bool) -> None:
        self._chip.device.set(Setting.DISPLAY, bool(enable))

    @property
    def backlight(self) -> bool:
        return self._chip.backlight

    @backlight.setter
    def backlight(self, enable: bool) -> None:
        self._chip.backlight = enable


class Character_LCD_Mono(Character_LCD):
    _PARAMETERS = (*_PARALLEL, "backlight_pin", "backlight_inverted")


class Character_LCD_I2C(Character_LCD):
    _PARAMETERS = ("i2c", "columns", "lines", "address", "backlight_inverted")


class Character_LCD_SPI(Character_LCD):
    _PARAMETERS = ("spi", "latch", "columns", "lines", "backlight_inverted")


@all_locked
class Character_LCD_RGB(Character_LCD):
    _PARAMETERS: ClassVar[tuple[str, ...]] = (*_PARALLEL, "red", "green", "blue", "read_write")
    _color: Sequence[float] = (0, 0, 0)

    @property
    def color(self) -> Sequence[float] | int:
        """[red, green, blue], each 0 to 100, or 0xRRGGBB. A channel is lit above 1 of 100."""
        return list(self._color)

    @color.setter
    def color(self, color: Sequence[float] | int) -> None:
        if isinstance(color, int):
            in_range("the color", color, 0, 0xFFFFFF)
            color = [channel * 100 / 0xFF for channel in color.to_bytes(3, "big")]
        if len(color) != 3:
            raise ValueError(f"a color is [red, green, blue], not {color!r}")
        lit = int.from_bytes(bytes(0xFF if channel > 1 else 0 for channel in color), "big")
        # Boards with a plain backlight have it on red's pin.
        plain = lit in (0xFF0000, 0xFFFFFF) and not self._chip.device.info.capabilities & CAP_COLOR
        if lit and not plain:
            self._chip.device.set(Setting.COLOR, lit)
        self._chip.backlight = bool(lit)
        self._color = tuple(color)


class Character_LCD_RGB_I2C(Character_LCD_RGB):
    _PARAMETERS = ("i2c", "columns", "lines", "address")

    def _read_button(self) -> bool:
        raise NotSupportedError("the keypad is not part of the display: read its keys from "
                                "/dev/input, through the kernel's gpio-keys-polled")

    left_button = up_button = down_button = right_button = select_button = property(_read_button)
