# SPDX-License-Identifier: GPL-2.0-only
"""lcm_display.rplcd, against what RPLCD's manual and the datasheet say."""
import sys
from types import SimpleNamespace

from glass import HEART, large, raises, same, small, wide
from lcm_display import Display, NotSupportedError
from lcm_display.rplcd import CharLCD, CursorMode, cleared, cursor, gpio, i2c


def test_each_constructor_starts_afresh() -> None:
    with CharLCD("PCF8574", 0x27, port=1, cols=16, rows=2, dotsize=10) as lcd:
        lcd.write_string("left over")
        lcd.cursor_mode = "blink"
        lcd.display_enabled = False
        same([0], small.numbers("display"))
    lcd = CharLCD(numbering_mode=10, pin_rs=15, pin_rw=None, pin_e=16, pins_data=[21, 22, 23, 24],
                  backlight_enabled=False)
    same([1, 0, 0], small.numbers("display", "blink", "backlight"))
    lcd.backlight_enabled = True
    lcd.write_string("new")
    same(("new", [1]), (small.text(), small.numbers("backlight")))
    lcd.close(clear=True)
    same("", small.text())


def test_line_breaks() -> None:
    with CharLCD(device=10) as lcd:
        lcd.write_string("a" * 20)
        lcd.crlf()
        lcd.write_string("ab\ncd\re\n\rlast row, then round!")
        same("!" + "a" * 19 + "|ab|e cd|last row, then round", large.text())
        same((0, 1), lcd.cursor_pos)
        lcd.clear()
        lcd.cursor_pos = (3, 2)
        lcd.lf()
        lcd.write_string("x")
        lcd.cr()
        lcd.write_string("y")
        same("y x", large.text())


def test_without_line_breaks_text_follows_the_addresses() -> None:
    with CharLCD(device=10, auto_linebreaks=False) as lcd:
        lcd.write_string("0" * 20 + "2" * 20 + "1")
        same("0" * 20 + "|1|" + "2" * 20, large.text())
    with CharLCD(auto_linebreaks=False) as lcd:
        lcd.write_string("A line that is too long")
        same("A line that is t", small.text())
        lcd.shift_display(-7)
        same("that is too long", small.text())
        lcd.home()
        lcd.shift_display(2)
        same("  A line that is", small.text())


def test_glyphs_codes_and_unicode() -> None:
    with CharLCD() as lcd:
        lcd.create_char(3, (0, 10, 0xFF, 31, 14, 4, 0, 0))
        lcd.write_string("\x03" + chr(223) + "°ü\033[H")
        lcd.write(0xF4)
        same("\3\xdf\xdf\xf5?[H\xf4", small.text())
        same(HEART, small.dots(0, 0))
    with CharLCD(charmap="A00") as lcd:
        lcd.write_string("ß")
        same(False, small.text() in ("", "\xdf"))


def test_modes() -> None:
    with CharLCD() as lcd:
        lcd.cursor_mode = "line"
        lcd.text_align_mode = "right"
        lcd.cursor_pos = (0, 1)
        lcd.write_string("abc")
        same("ba|" + " " * 15 + "c", small.text())
        same([1, 14, 1, 0], small.numbers("cursor_row", "cursor_col", "cursor", "blink"))
        lcd.clear()
        lcd.text_align_mode, lcd.write_shift_mode = "left", "display"
        lcd.cursor_pos = (0, 8)
        lcd.write_string("abc")
        same("     abc", small.text())
        same(("line", "left", "display"),
             (lcd.cursor_mode, lcd.text_align_mode, lcd.write_shift_mode))


def test_commands() -> None:
    with CharLCD(device=10) as lcd:
        for command, text in (0x94, "two"), (0xD5, "three"), (0x10, "E"), (0x0F, ""):
            lcd.command(command)
            lcd.write_string(text)
        same("||two| threE", large.text())
        same((3, 6), lcd.cursor_pos)
        same([3, 6, 1, 1], large.numbers("cursor_row", "cursor_col", "cursor", "blink"))
        lcd.command(0x1C)
        same("|| two|  threE", large.text())
        lcd.command(0x01)
        same(("", (0, 0)), (large.text(), lcd.cursor_pos))


def test_wiring_and_no_size_is_a_20x4() -> None:
    for kind in CharLCD, i2c.CharLCD:
        lcd = kind("PCF8574", 0x27)
        for row, text in enumerate(["first", "second"]):
            lcd.cursor_pos = (row, 0)
            lcd.write_string(text.ljust(20))
        same("first|second", small.text())

        for position, text in ((0, 16), "far"), ((2, 0), "    third"):
            lcd = kind("PCF8574", 0x27)
            lcd.cursor_pos = position
            lcd.write_string(text.strip())
            same("", small.text())
            lcd.shift_display(-16)
            same(text, small.text())
        same((4, 20, 8), lcd.lcd)
        with raises(ValueError, "the row must be from 0 to 3"):
            lcd.cursor_pos = (4, 0)

    gpio.CharLCD(pin_rs=15).write_string("0123456789abcdefghijKLM")
    same("0123456789abcdef|KLM", small.text())
    i2c.CharLCD("PCF8574", 0x27, device=13).write_string("a\r\nb\r\nc\r\nd")
    same("a".ljust(20) + "c|" + "b".ljust(20) + "d", wide.text())
    CharLCD("PCF8574", 0x27, cols=20, rows=4).write_string("0" * 20 + "1" * 20 + "2")
    same("0" * 16 + "|" + "1" * 16, small.text())


def test_scripts_that_count_on_the_size_of_the_glass() -> None:
    for lcd in CharLCD(), i2c.CharLCD(), CharLCD("PCF8574", 0x27):
        lcd.clear()
        lcd.write_string("one".center(16) + "two".center(16) + "!")
        same(("!     one|      two", 16), (small.text(), lcd.lcd.cols))
    with CharLCD("PCF8574", 0x27, device=13) as lcd:
        lcd.cursor_pos = (1, 30)
        lcd.write_string("far")
        same("|" + " " * 30 + "far", wide.text())


def test_a_script_starts_with_free_slots() -> None:
    with CharLCD() as lcd:
        for slot in range(8):
            lcd.create_char(slot, [slot + 1] * 8)
    with CharLCD() as lcd:
        lcd.write_string("café")
        same(("caf", True), (small.text()[:3], small.text()[3] < "\x10"))
        same(True, len(set(small.dots(0, 3))) > 2)


def test_glyphs_from_before_the_start_still_show() -> None:
    with Display() as loader:
        loader.glyph(2, HEART)
    first = CharLCD()
    first.create_char(5, [5] * 8)
    CharLCD().close()
    first.write_string("\5")
    same([5] * 8, small.dots(0, 0))
    CharLCD().write_string("\2")
    same(HEART, small.dots(0, 0))


def test_it_carries_on_after_close() -> None:
    lcd = CharLCD("PCF8574", 0x27)
    lcd.close(clear=True)
    lcd.backlight_enabled = False
    lcd.close()
    lcd.write_string("bye")
    same(("bye", [0]), (small.text(), small.numbers("backlight")))
    lcd.close(clear=True)
    lcd.close(clear=True)
    same("", small.text())


def test_the_numbering_is_set_for_the_scripts_own_pins() -> None:
    modes = []

    def setmode(mode: int) -> None:
        if modes and mode != modes[0]:
            raise ValueError("A different mode has already been set!")
        modes.append(mode)

    sys.modules["RPi.GPIO"] = SimpleNamespace(BOARD=10, BCM=11, setmode=setmode)
    CharLCD("PCF8574", 0x27).close()
    CharLCD(numbering_mode=11, pin_rs=25).close()
    gpio.CharLCD(11, 25).close()
    CharLCD(numbering_mode=10, pin_rs=22).close()
    del sys.modules["RPi.GPIO"]
    same([11, 11], modes)


def test_older_names() -> None:
    with CharLCD() as lcd:
        lcd.write_string("gone")
        with cleared(lcd), cursor(lcd, 1, 2):
            lcd.write_string("here")
        lcd.cursor_mode = CursorMode.blink
        same(("|  here", [1]), (small.text(), small.numbers("blink")))


def test_what_cannot_be_done_says_why() -> None:
    with raises(ValueError, "asks for 20x4, but /dev/lcm2 is 16x2"):
        CharLCD(cols=20, rows=4)
    with raises(TypeError, "'colums'"):
        CharLCD(colums=16)
    with raises(TypeError, "name cols"):
        CharLCD("PCF8574", 0x27, None, 1, 16, 2)
    with raises(NotSupportedError, "lcm,font-5x10"):
        CharLCD(rows=1, dotsize=10)
    with CharLCD(device=10) as lcd:
        lcd.backlight_enabled = True
        for kind in NotSupportedError, ValueError:
            with raises(kind, "no backlight"):
                lcd.backlight_enabled = False
        with raises(NotSupportedError, "Function Set"):
            lcd.command(0x38)
        with raises(NotSupportedError, "create_char"):
            lcd.command(0x40)
        with raises(ValueError, "no address 0x28"):
            lcd.command(0xA8)
        with raises(ValueError, "the column must be from 0 to 19"):
            lcd.cursor_pos = (0, 20)
        with raises(ValueError, "'hide', 'line', 'blink'"):
            lcd.cursor_mode = "block"
