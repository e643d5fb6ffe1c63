# SPDX-License-Identifier: LGPL-2.1-or-later
"""For scripts that carry a one-file driver: lcddriver, I2C_LCD_driver, RPi_I2C_driver, drivers.

    from lcm_display import lcddriver as I2C_LCD_driver
"""
from __future__ import annotations

import os
import re
from types import SimpleNamespace
from typing import Iterable, Sequence

from ._controller import Controller, coded_cells, raw
from ._device import GLYPH_CODES, in_range
from ._threads import all_locked

# The datasheet's instructions, each with its flags, and a backpack's pins.
LCD_CLEARDISPLAY, LCD_RETURNHOME = 0x01, 0x02
LCD_ENTRYMODESET, LCD_ENTRYLEFT, LCD_ENTRYSHIFTINCREMENT = 0x04, 0x02, 0x01
LCD_DISPLAYCONTROL, LCD_DISPLAYON, LCD_CURSORON, LCD_BLINKON = 0x08, 0x04, 0x02, 0x01
LCD_CURSORSHIFT, LCD_DISPLAYMOVE, LCD_MOVERIGHT = 0x10, 0x08, 0x04
LCD_FUNCTIONSET, LCD_8BITMODE, LCD_2LINE, LCD_5x10DOTS = 0x20, 0x10, 0x08, 0x04
LCD_SETCGRAMADDR, LCD_SETDDRAMADDR = 0x40, 0x80
LCD_BACKLIGHT, En, Rw, Rs = 0x08, 0x04, 0x02, 0x01
LCD_ENTRYRIGHT = LCD_ENTRYSHIFTDECREMENT = LCD_DISPLAYOFF = LCD_CURSOROFF = LCD_BLINKOFF = 0
LCD_CURSORMOVE = LCD_MOVELEFT = LCD_4BITMODE = LCD_1LINE = LCD_5x8DOTS = LCD_NOBACKLIGHT = 0

_GLYPH_ROWS = 8


@all_locked
class lcd:
    """The copies differ in their arguments, which all say where the backpack is and are ignored.

    device is 0, "lcm0" or a path; by default $LCM_DEVICE, or else the first display.
    """

    # In most copies, every byte that is sent has the backlight's pin high.
    _WRITING_LIGHTS = True

    def __init__(self, *wiring: object, device: int | str | os.PathLike[str] | None = None,
                 **named: object) -> None:
        self._chip = Controller(device)
        self._chip.resize(20, 4)
        self._cgram = bytearray(GLYPH_CODES * _GLYPH_ROWS)
        self._cgram_address: int | None = None
        self._switch(True)
        # Scripts whose copy has no method for the backlight set the backpack's pins.
        self.lcd_device = self.lcd = SimpleNamespace(
            write_cmd=lambda pins: self.backlight(bool(pins & LCD_BACKLIGHT)))

    def close(self) -> None:
        """Wait for the glass, and close the device. The original has no such method."""
        self._chip.close()

    def _switch(self, on: bool) -> None:
        self._dark = not on
        if self._chip.has_backlight:
            self._chip.backlight = on

    def backlight(self, state: int | str) -> None:
        """1 or "on", 0 or "off". It does nothing where no backlight is wired."""
        state = state.lower() if isinstance(state, str) else state
        if state not in (0, 1, "off", "on"):
            raise ValueError(f"the backlight's state must be 0, 1, 'off' or 'on', not {state!r}")
        self._switch(state in (1, "on"))

    lcd_backlight = backlight

    def _end_write(self) -> None:
        self._chip.show_cursor()
        if self._dark and self._WRITING_LIGHTS:
            self._switch(True)

    def _show(self, cells: str, line: int, pos: int) -> None:
        self._chip.move_to(in_range("the line", line, 1, 4) - 1, pos)
        self._cgram_address = None
        for cell in cells:
            self._chip.put(cell)
        self._end_write()

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """Lines count from 1, and lie in the controller as those of a 20x4 do."""
        self._show(coded_cells(string), line, pos)

    lcd_display_string_pos = lcd_display_string

    def lcd_display_extended_string(self, string: str, line: int = 1) -> None:
        """As lcd_display_string(), and {0xDF} stands for that code."""
        self._show(coded_cells(re.sub(r"\{(0[xX][0-9a-fA-F]{2})\}",
                                      lambda code: raw(int(code[1], 16)), string)), line, 0)

    def lcd_clear(self) -> None:
        self.lcd_write(LCD_CLEARDISPLAY)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define glyphs from slot 0 on."""
        self.lcd_write(LCD_SETCGRAMADDR)
        for glyph in fontdata:
            for row in glyph:
                self.lcd_write_char(row)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Send an instruction, or with mode Rs a code or a glyph's row."""
        byte = cmd & 0xFF
        kind = 1 << byte.bit_length() >> 1
        if mode & Rs:
            self._write_data(byte)
        elif kind == LCD_SETCGRAMADDR:
            self._cgram_address = byte - kind
        elif kind != LCD_FUNCTIONSET:
            self._chip.execute(byte)
            if kind in (LCD_CLEARDISPLAY, LCD_RETURNHOME, LCD_SETDDRAMADDR):
                self._cgram_address = None
        self._end_write()

    def _write_data(self, byte: int) -> None:
        if self._cgram_address is None:
            self._chip.put(raw(byte))
            return
        self._cgram[self._cgram_address] = byte
        slot = self._cgram_address // _GLYPH_ROWS
        self._chip.define_glyph(slot, self._cgram[slot * _GLYPH_ROWS:][:_GLYPH_ROWS])
        self._cgram_address = (self._cgram_address + self._chip.step) % len(self._cgram)


class Lcd(lcd):
    """The copy called drivers, in which a backlight that is switched off stays off."""

    _WRITING_LIGHTS = False


class CustomCharacters:
    """Set char_1_data to char_8_data to eight strings such as "01010", then load them."""

    _BOX: Sequence[str] = ("11111", *["10001"] * 6, "11111")

    def __init__(self, lcd: lcd) -> None:
        self.lcd = lcd
        (self.char_1_data, self.char_2_data, self.char_3_data, self.char_4_data,
         self.char_5_data, self.char_6_data, self.char_7_data, self.char_8_data) = (
            list(self._BOX) for _ in range(GLYPH_CODES))

    def load_custom_characters_data(self) -> None:
        glyphs = (getattr(self, f"char_{slot + 1}_data") for slot in range(GLYPH_CODES))
        self.lcd.lcd_load_custom_chars(
            [[int(glyph[row], 2) for row in range(_GLYPH_ROWS)] for glyph in glyphs])
