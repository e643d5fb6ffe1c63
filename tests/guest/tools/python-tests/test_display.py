# SPDX-License-Identifier: GPL-2.0-only
"""lcm_display.Display."""
import os
import sys

import dashboard
from glass import HEART, colored, large, raises, same, small, tall, wide
from lcm_display import Display, NotSupportedError, pages


def test_displays_are_found_by_number_name_and_path() -> None:
    with Display() as lcd:
        same("<Display /dev/lcm2 16x2>", repr(lcd))
    for name in 10, "10", "lcm10", "/dev/lcm10":
        with Display(name) as lcd:
            same((4, 20), (lcd.rows, lcd.cols))
    os.environ["LCM_DEVICE"] = "lcm11"
    with Display() as lcd:
        del os.environ["LCM_DEVICE"]
        same(1, lcd.rows)
    with raises(FileNotFoundError, "/dev/lcm0"):
        Display(0)
    same(False, os.path.exists("/dev/lcm0"))
    with raises(OSError, "Not an lcm display"):
        Display("/dev/null")


def test_text_is_placed_padded_and_cut() -> None:
    with Display(10) as lcd:
        lcd.frame(*["." * 30] * 5)
        lcd.text(0, 17, "cut off")
        lcd.text(1, 1, "ab", width=5, align="right")
        lcd.text(1, 8, "ab", width=5, align="center")
        lcd.text(2, 14, "one\r\ntwo\nlost", align="left")
        lcd.text(0, 0, "")
        same(".................cut|.   ab.. ab  .......|..............one|..............two",
             large.text())
        same("..............two   ", lcd.read()[3])


def test_text_stays_text() -> None:
    with Display() as lcd:
        lcd.frame("\033[2J\f\b\0\x9b\udce9\tx", "\ufeffu\u0308\u200d 21°C")
        same("?[2J ???? x|\xf5 21\xdfC", small.text())
        print("\033[2;9Hraw", end="", file=lcd, flush=True)
        same("?[2J ???? x|\xf5 21\xdfC  raw", small.text())
        lcd.frame("パン バス")
        same("\xca\xdf\xdd \xca\xde\xbd", small.text())


def test_long_text_is_wrapped_and_paged() -> None:
    forecast = "Tomorrow will be mostly cloudy with scattered showers"
    with Display(10) as lcd:
        lcd.frame(*["." * 20] * 4)
        lcd.text(1, 2, forecast, width=14, wrap=True)
        same("." * 20 + "|..Tomorrow will ....|..be mostly     ....|..cloudy with   ....",
             large.text())
    with Display() as lcd:
        seen = []
        for page in pages(forecast, lcd.cols, lcd.rows):
            lcd.frame(*page)
            seen.append(small.text())
        same(["Tomorrow will be|mostly cloudy", "with scattered|showers"], seen)
        lcd.frame("\033[32mOK\033[0m job \u2161")
        same("OK job II", small.text())


def test_a_frame_sends_only_what_differs() -> None:
    with Display() as lcd:
        lcd.frame("Temp 20\n", "old")
        before = int(small.state("counters")["ddram_writes"])
        lcd.frame("Temp 21\nold\n")
        same("Temp 21|old", small.text())
        same(before + 1, int(small.state("counters")["ddram_writes"]))
        lcd.frame("new")
        same("new", small.text())
        lcd.clear()
        same("", small.text())


def test_glyphs() -> None:
    with Display() as lcd:
        numbers = lcd.glyph(3, HEART)
        drawn = lcd.glyph(7, "..... .#.#. #####\n##### .###. ..#..")
        lcd.frame(f"I{numbers}{drawn}")
        same("I\3\7", small.text())
        same([HEART, HEART], [small.dots(0, 1), small.dots(0, 2)])
        lcd.release_glyph(7)
        same("I\3", small.text())
    with Display(11) as lcd:
        lcd.text(0, 0, lcd.glyph(3, range(1, 12)))
        same(list(range(1, 12)), tall.dots(0, 0, 11))
    with Display(13) as lcd:
        lcd.text(0, 0, lcd.glyph(5, HEART))
        same(("\5", HEART), (wide.text(), wide.dots(0, 0)))


def test_bars_are_right_to_one_dot() -> None:
    with Display() as lcd:
        for dots in 0, 1, 7, 13, 14, 20:
            lcd.bar(1, 2, dots + 10, width=4, low=10, high=30)
            row = "".join(f"{small.dots(1, col)[0]:05b}" for col in range(2, 7))
            same(("1" * dots).ljust(25, "0"), row)
        lcd.bar(1, 0, float("inf"))
        same("|" + "\xff" * 16, small.text())
        lcd.graph(0, 13, [16, -1, 3, 11], height=2, high=16)
        for col, dots in (13, 0), (14, 3), (15, 11):
            same([0] * (16 - dots) + [31] * dots, small.dots(0, col) + small.dots(1, col))


def test_lights_and_cursor() -> None:
    with Display() as lcd:
        lcd.backlight = False
        lcd.contrast = 51
        lcd.visible = False
        same([0, 200000, 0], small.numbers("backlight", "contrast_duty", "display"))
        same((0, 51, False), (lcd.backlight, lcd.contrast, lcd.visible))
        lcd.backlight = lcd.visible = True
        lcd.cursor(1, 4, "blink")
        same([1, 1, 4, 0, 1],
             small.numbers("backlight", "cursor_row", "cursor_col", "cursor", "blink"))
    with Display(12) as lcd:
        lcd.color = 0xFF00FF
        same([1, 0, 1], colored.numbers("backlight", "green", "blue"))
        same(0xFF00FF, lcd.color)


def test_mistakes_are_named_and_change_nothing() -> None:
    with Display(10) as lcd:
        lcd.frame("kept")
        with raises(ValueError, "the row must be from 0 to 3, not 4"):
            lcd.text(4, 0, "x")
        with raises(ValueError, "the width must be from 1 to 2, not 3"):
            lcd.text(0, 18, "x", width=3)
        with raises(TypeError, "must be a str, not float"):
            lcd.frame("x", 21.5)
        with raises(ValueError, "a row of a glyph must be from 0 to 31, not 32"):
            lcd.glyph(0, [32])
        with raises(ValueError, "not '.#x#.'"):
            lcd.glyph(0, [".#x#."])
        with raises(ValueError, "cannot show nan"):
            lcd.bar(0, 0, float("nan"))
        with raises(NotSupportedError, "/dev/lcm10 is wired with no backlight"):
            lcd.backlight = 0
        same("kept", large.text())
        large.unbind()
        with raises(OSError, "has been removed"):
            lcd.clear()
    large.bind()


def test_the_example() -> None:
    sys.argv = ["dashboard.py", "Tank", "50"]
    dashboard.main()
    same("\0 Tank       50%|" + "\xff" * 8, small.text())
