# SPDX-License-Identifier: LGPL-2.1-or-later
"""For scripts written for RPLCD 1.4: put lcm_display.rplcd in place of RPLCD in the imports."""
from __future__ import annotations

import contextlib
from types import SimpleNamespace
from typing import Iterator

from . import _charlcd, gpio, i2c, pigpio

__all__ = ["CharLCD", "cleared", "cursor", "gpio", "i2c", "pigpio",
           "Alignment", "BacklightMode", "CursorMode", "ShiftMode"]

# Before its release 1.0, RPLCD had these in place of strings.
Alignment = SimpleNamespace(left="left", right="right")
BacklightMode = SimpleNamespace(active_high="active_high", active_low="active_low")
CursorMode = SimpleNamespace(hide="hide", line="line", blink="blink")
ShiftMode = SimpleNamespace(cursor="cursor", display="display")


class CharLCD(_charlcd.CharLCD):
    """As i2c.CharLCD, but scripts that import this one may count on the display's own size.

    So with wiring and no size, it takes RPLCD's 20x4 only once the script shows that it counts
    on that: by padding a row to 20, or by a cursor_pos that is beyond the glass.
    """

    _WAITS_FOR_A_SIGN = True


@contextlib.contextmanager
def cursor(lcd: _charlcd.CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = row, col
    yield


@contextlib.contextmanager
def cleared(lcd: _charlcd.CharLCD) -> Iterator[None]:
    lcd.clear()
    yield
