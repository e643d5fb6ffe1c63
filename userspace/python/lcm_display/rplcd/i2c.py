# SPDX-License-Identifier: LGPL-2.1-or-later
"""In place of RPLCD.i2c."""
from ._charlcd import CharLCD

__all__ = ["CharLCD"]
