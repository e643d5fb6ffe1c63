# SPDX-License-Identifier: GPL-2.0-only
"""lcm_display.adafruit, against what that library's manual says."""
from contextlib import closing

import lcm_display.adafruit as character_lcd
from glass import HEART, colored, large, raises, same, small
from lcm_display import NotSupportedError

PINS = [object()] * 6


def test_each_constructor_finds_its_size() -> None:
    for lcd in (character_lcd.Character_LCD(*PINS, 8, 1),
                character_lcd.Character_LCD_Mono(*PINS, 8, 1, None, backlight_inverted=True),
                character_lcd.Character_LCD_RGB(*PINS, 8, 1, *PINS[:3]),
                character_lcd.Character_LCD_I2C(None, 8, 1, address=0x21),
                character_lcd.Character_LCD_SPI(None, None, 8, 1),
                character_lcd.Character_LCD_RGB_I2C(columns=8, lines=1)):
        with closing(lcd):
            lcd.clear()
            lcd.cursor_position(99, 99)
            lcd.message = "x"
            same("       x", small.text())
    with raises(TypeError, "'rows'"):
        character_lcd.Character_LCD_I2C(rows=2)


def test_a_position_lasts_for_one_message() -> None:
    with closing(character_lcd.Character_LCD_Mono(device=10)) as lcd:
        lcd.cursor_position(5, 0)
        lcd.message = "one\ntwo"
        lcd.column_align = True
        lcd.cursor_position(3, 2)
        lcd.message = "three\nfour"
        lcd.message = "0"
        same("0    one|two|   three|   four", large.text())
        same("0", lcd.message)


def test_scrolling_and_direction() -> None:
    with closing(character_lcd.Character_LCD_Mono()) as lcd:
        lcd.message = "A line that is too long\nsecond"
        for _ in range(5):
            lcd.move_left()
        lcd.move_right()
        same("ne that is too l|nd", small.text())
        lcd.clear()
        lcd.text_direction = lcd.RIGHT_TO_LEFT
        lcd.message = "abc\nd"
        same(" " * 13 + "cba|" + " " * 15 + "d", small.text())


def test_glyphs_codes_and_switches() -> None:
    with closing(character_lcd.Character_LCD_Mono()) as lcd:
        lcd.create_char(0, bytes(HEART))
        lcd.message = "\x00\xdf\x7e\x1b[HΩ"
        same(("\0\xdf\x7e\x1b[H\xf4", HEART), (small.text(), small.dots(0, 0)))
        lcd.cursor = lcd.blink = True
        same([7, 1, 1], small.numbers("cursor_col", "cursor", "blink"))
        lcd.cursor = lcd.backlight = False
        same([0, 1, 0], small.numbers("cursor", "blink", "backlight"))
        lcd.display = False
        same("", small.text())
        same((False, True, False, False), (lcd.cursor, lcd.blink, lcd.backlight, lcd.display))


def test_an_empty_message_and_a_ninth_glyph() -> None:
    with closing(character_lcd.Character_LCD_I2C(None, 16, 2)) as lcd:
        lcd.create_char(8, HEART)
        lcd.cursor = True
        lcd.message = "\x00bc"
        lcd.message = ""
        same(([3], HEART), (small.numbers("cursor_col"), small.dots(0, 0)))


def test_colors() -> None:
    with closing(character_lcd.Character_LCD_RGB_I2C(device=12)) as lcd:
        for color, pins in ([100, 0, 50], [1, 0, 1]), ([0, 0, 0], [0, 0, 0]), (0xFF00, [0, 1, 0]):
            lcd.color = color
            same(pins, colored.numbers("backlight", "green", "blue"))
        same([0, 100, 0], lcd.color)
        with raises(NotSupportedError, "/dev/input"):
            lcd.select_button
    with closing(character_lcd.Character_LCD_RGB_I2C()) as lcd:
        for color, on in ([0, 0, 0], 0), ([100, 0, 0], 1):
            lcd.color = color
            same([on], small.numbers("backlight"))
        with raises(NotSupportedError, "no red, green and blue"):
            lcd.color = [0, 0, 100]
