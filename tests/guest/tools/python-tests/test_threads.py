# SPDX-License-Identifier: GPL-2.0-only
"""Every class, from several threads."""
import fcntl
import itertools
import threading
import time
from typing import Callable

from glass import large, same, small
from lcm_display import Display, adafruit, lcddriver
from lcm_display.rplcd import CharLCD


def on_each_row(draw: Callable[[int], None], calls: int = 1) -> str:
    """Four threads each make so many calls, and give way at every ioctl. No calls may overlap."""
    def slow_ioctl(*arguments: object) -> object:
        callers.append(threading.current_thread())
        time.sleep(0.001)
        return ioctl(*arguments)

    callers: list[threading.Thread] = []
    threads = [threading.Thread(target=draw, args=(row,)) for row in range(4)]
    ioctl, fcntl.ioctl = fcntl.ioctl, slow_ioctl
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    fcntl.ioctl = ioctl
    same(True, len(list(itertools.groupby(callers))) <= calls * len(threads))
    return large.text()


def test_each_thread_writes_where_it_placed_the_cursor() -> None:
    rplcd, fruit, copy = (kind(device=10)
                          for kind in (CharLCD, adafruit.Character_LCD_I2C, lcddriver.lcd))
    all_placed = threading.Barrier(4)

    def with_rplcd(row: int) -> None:
        rplcd.cursor_pos = (row, 0)
        all_placed.wait()
        rplcd.write_string(f"rplcd {row}")

    def with_adafruit(row: int) -> None:
        fruit.cursor_position(0, row)
        all_placed.wait()
        fruit.message = f"fruit {row}"

    def with_lcddriver(row: int) -> None:
        copy.lcd_display_string(f"copy: {row}", row + 1)

    for word, draw in ("rplcd", with_rplcd), ("fruit", with_adafruit), ("copy:", with_lcddriver):
        same("|".join(f"{word} {row}" for row in range(4)), on_each_row(draw, calls=2))


def test_frames_do_not_mix() -> None:
    with Display(10) as lcd:
        same(True, on_each_row(lambda row: lcd.frame(*[str(row)] * 4)) in
             ["|".join(digit * 4) for digit in "0123"])


def test_one_thread_may_place_the_cursor_for_another() -> None:
    with CharLCD() as lcd:
        lcd.cursor_pos = (1, 2)
        thread = threading.Thread(target=lcd.write_string, args=("one ",))
        thread.start()
        thread.join()
        lcd.write_string("two")
        same("|  one two", small.text())
