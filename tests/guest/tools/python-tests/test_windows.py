# SPDX-License-Identifier: GPL-2.0-only
"""Windows, notices and sleep."""
import contextlib
import os
import time

from glass import HEART, large, raises, same, small
from lcm_display import NOTICE, Display, lcddriver
from lcm_display.rplcd import CharLCD


def test_a_window_is_a_display_of_its_own() -> None:
    with Display(10) as lcd:
        lcd.frame(*["." * 20] * 4)
        with lcd.window(1, 2, rows=2, cols=6, level=1) as top, lcd.window(2, 5) as low:
            same([(2, 6), (2, 15)], [(top.rows, top.cols), (low.rows, low.cols)])
            top.frame("cut off here", top.glyph(0, HEART))
            print("lower one", end="", file=low)
            same(("..cut of............", HEART), (large.text().split("|")[1], large.dots(2, 2)))
            same("     er one", large.text().split("|")[2][3:])
            same([(2, 5, 2, 15, 0, True, os.getpid(), "python3"),
                  (1, 2, 2, 6, 1, True, os.getpid(), "python3")],
                 [(*each[:5], each.shown, each.pid, each.name) for each in lcd.windows()])
        same(("|".join(["." * 20] * 4), []), (large.text(), lcd.windows()))


def test_windows_expire_and_take_turns() -> None:
    with Display() as lcd:
        with lcd.window(expire=10) as figures:
            figures.frame("all is well")
            same("all is well", small.text())
            time.sleep(11)
            status, = lcd.windows()
            same(("", 10, True), (small.text(), status.expire, status.idle))
            figures.text(1, 0, "back")
        same(("all is well|back", True), (small.text(), lcd.windows()[0].closed))
        time.sleep(11)
        with lcd.window(page=10) as one, lcd.window(page=20) as two:
            one.frame("one")
            two.frame("two")
            for seconds, text in (5, "one"), (10, "two"), (10, "two"), (10, "one"):
                time.sleep(seconds)
                same(text, small.text())


def test_a_notice_turns_its_pages_and_goes() -> None:
    with Display() as lcd:
        lcd.frame("clock")
        lcd.notify("\n")
        lcd.notify("The back door has been open for ten minutes\n\n\n", 10)
        same([NOTICE] * 2, [each.level for each in lcd.windows()])
        for text in "The back door|has been open", "for ten minutes", "clock":
            same(text, small.text())
            time.sleep(11)
        with raises(RuntimeWarning, "only 12 of the notice's 15 pages"):
            lcd.notify("line\n" * 30)
        same("line|line", small.text())


def test_an_inherited_window_holds_every_class() -> None:
    with Display(10) as lcd, lcd.window(1, 4, rows=2, cols=8) as window:
        os.environ["LCM_DEVICE"] = f"/dev/fd/{window.fileno()}"
        try:
            child, copy = Display(), lcddriver.lcd()
            rplcd = CharLCD("PCF8574", 0x27, cols=16, rows=2)
        finally:
            del os.environ["LCM_DEVICE"]
        child.frame("inside", "it")
        same("|    inside|    it", large.text())
        rplcd.close()
        rplcd.write_string("0123456789abcdefnext")
        same("|    01234567|    next", large.text())
        for line in range(1, 5):
            copy.lcd_display_string(f"line {line}" + " " * 14, line)
        with child.window(3) as own:
            own.frame("its own")
            same("|    line 1|    line 2|its own", large.text())


def test_mistakes_leave_no_window() -> None:
    with Display() as lcd, contextlib.ExitStack() as stack:
        with raises(ValueError, "the height must be from 1 to 1, not 2"):
            lcd.window(1, rows=2)
        with raises(ValueError, "expire must be 0, or from 0.01 to 86400 seconds, not -1"):
            lcd.window(expire=-1)
        with raises(TypeError, "page must be a number of seconds"):
            lcd.window(page="4")
        with raises(ValueError, "must not be 0"):
            lcd.notify("never", 0)
        same([], lcd.windows())
        for _ in range(16):
            stack.enter_context(lcd.window())
        with raises(OSError, "has its 16 windows already"):
            lcd.notify("no room")


def test_sleep() -> None:
    with Display() as lcd:
        lcd.sleep_after, lcd.wake_on = 10, "bell"
        same((10, "bell", False), (lcd.sleep_after, lcd.wake_on, lcd.asleep))
        time.sleep(11)
        lcd.frame("12:01")
        same(([0], True), (small.numbers("backlight"), lcd.asleep))
        lcd.notify("Door open")
        same(([1], False), (small.numbers("backlight"), lcd.asleep))
        with raises(ValueError, "from 0.1 to 86400 seconds"):
            lcd.sleep_after = 0.05
        with raises(ValueError, "'text' or 'bell'"):
            lcd.wake_on = "key"
