# SPDX-License-Identifier: LGPL-2.1-or-later
"""HD44780-class character displays, through the lcm driver's /dev/lcmN.

    with Display() as lcd:
        lcd.frame("Kitchen", "21.5°C")

Scripts written for other libraries use lcm_display.rplcd, .adafruit or .lcddriver.
"""
from ._device import NotSupportedError, WindowStatus
from ._display import NOTICE, Display
from ._layout import pages, wrap

__all__ = ["NOTICE", "Display", "NotSupportedError", "WindowStatus", "pages", "wrap"]
