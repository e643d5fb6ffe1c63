# SPDX-License-Identifier: GPL-2.0-only
"""lcm_display.lcddriver, against what the one-file driver's copies send."""
from glass import HEART, large, raises, same, small, wide
from lcm_display import lcddriver


def test_lines_lie_as_on_a_20x4() -> None:
    for glass, text in ((large, "one| two|  three|four"), (small, "one| two"),
                        (wide, "one" + " " * 19 + "three| two" + " " * 16 + "four")):
        lcd = lcddriver.lcd(0x3F, port=1, device=glass.number)
        lcd.lcd_display_string("one")
        lcd.lcd_display_string("two", 2, 1)
        lcd.lcd_display_string_pos("three", 3, 2)
        lcd.lcd_display_string(string="four", line=4)
        same(text, glass.text())
    lcd = lcddriver.Lcd(addr=0x27, device=10)
    lcd.lcd_display_string("1" * 20 + "3", 1)
    same("1" * 20 + "||3", large.text())
    with raises(ValueError, "the line must be from 1 to 4, not 0"):
        lcd.lcd_display_string("x", 0)
    lcd.lcd_clear()
    lcd.close()
    same("", large.text())


def test_characters_are_codes() -> None:
    lcd = lcddriver.Lcd()
    lcd.lcd_display_string("21" + chr(223) + "C\x7eΩ", 1)
    lcd.lcd_display_extended_string("{0xDF}{0X41}{0x4}{0x0a}", 2)
    same("21\xdfC\x7e\xf4|\xdfA{0x4}", small.text()[:14])


def test_three_ways_to_define_glyphs() -> None:
    lcd = lcddriver.lcd()
    lcd.lcd_load_custom_chars([[0xFF] * 8, HEART])
    lcd.lcd_write(lcddriver.LCD_SETCGRAMADDR | 3 << 3)
    for row in range(8):
        lcd.lcd_write(row, lcddriver.Rs)
    lcd.lcd_write(0xC0)
    for code in 0, 1, 3:
        lcd.lcd_write_char(code)
    same([[31] * 8, HEART, list(range(8))], [small.dots(1, col) for col in range(3)])

    lcd = lcddriver.Lcd()
    glyphs = lcddriver.CustomCharacters(lcd)
    glyphs.char_8_data = [f"{row:05b}" for row in HEART]
    glyphs.load_custom_characters_data()
    lcd.lcd_display_extended_string("{0x07}{0x00}", 1)
    same([HEART, [31] + [17] * 6 + [31]], [small.dots(0, 0), small.dots(0, 1)])


def test_instructions() -> None:
    lcd = lcddriver.lcd()
    lcd.lcd_display_string("abc", 1)
    for instruction in 0x28, 0x1C, 0x0F:
        lcd.lcd_write(instruction)
    same((" abc", [1, 1]), (small.text(), small.numbers("cursor", "blink")))
    lcd.lcd_write(lcddriver.LCD_DISPLAYCONTROL | lcddriver.LCD_DISPLAYOFF)
    same([0], small.numbers("display"))


def test_the_backlight() -> None:
    lcd = lcddriver.lcd()
    for switch, off in ((lcd.backlight, 0), (lcd.lcd_backlight, "Off"),
                        (lcd.lcd_device.write_cmd, 0)):
        switch(off)
        same([0], small.numbers("backlight"))
        lcd.lcd_display_string("lit again")
        same([1], small.numbers("backlight"))
    lcd = lcddriver.Lcd()
    lcd.lcd_backlight(0)
    lcd.lcd_display_string("stays dark", 1)
    same([0], small.numbers("backlight"))
    with raises(ValueError, "not 'dim'"):
        lcd.lcd_backlight("dim")
    lcd = lcddriver.lcd(device=10)
    lcd.backlight(0)
    lcd.lcd_display_string("none wired")
    same("none wired", large.text())
