# SPDX-License-Identifier: LGPL-2.1-or-later
"""The package's own interface."""
from __future__ import annotations

import contextlib
import os
import warnings
from typing import Iterable, Literal, Sequence

from . import _layout
from ._device import (LEVEL_MAX, MAX_WINDOWS, STYLE_BLINK, STYLE_UNDERLINE, Device, Setting,
                      WindowStatus, in_range)
from ._text import to_lines
from ._threads import locked

# A window at this level or above wakes a sleeping display.
NOTICE = 200
# A long notice leaves room for an alarm.
_MAX_NOTICE_PAGES = MAX_WINDOWS - 4
_DAY = 86400

# By the number of dots lit. The driver finds glyph slots for those that it needs.
_FROM_LEFT = " ▏▍▋▊█"
_FROM_BELOW = " ▁▂▃▄▅▆▇█"
_STYLES = {"off": 0, "underline": STYLE_UNDERLINE, "blink": STYLE_BLINK,
           "both": STYLE_UNDERLINE | STYLE_BLINK}


def _bar(value: float, low: float, high: float, length: int, blocks: str) -> str:
    if not low < high:
        raise ValueError(f"high ({high}) must be above low ({low})")
    share = (value - low) / (high - low)
    if share != share:
        raise ValueError(f"a bar cannot show {value} between {low} and {high}")
    steps = len(blocks) - 1
    lit = int(min(max(share, 0), 1) * length * steps + 0.5)
    return "".join(blocks[min(max(lit - cell * steps, 0), steps)] for cell in range(length))


def _milliseconds(what: str, seconds: float, least: float) -> int:
    if not hasattr(seconds, "__float__"):
        raise TypeError(f"{what} must be a number of seconds, not {seconds!r}")
    if seconds and not least <= seconds <= _DAY:
        raise ValueError(f"{what} must be 0, or from {least} to {_DAY} seconds, not {seconds}")
    return round(seconds * 1000)


def _lines(text: str) -> list[str]:
    return to_lines(_layout.plain(text))


def _dots(row: int | str) -> int:
    if not isinstance(row, str):
        return row
    if len(row) != 5 or row.strip("#."):
        raise ValueError(f"a drawn row is five of '#' and '.', not {row!r}")
    return int(row.replace("#", "1").replace(".", "0"), 2)


class Display:
    """A display: 0, "lcm0" or a path; by default $LCM_DEVICE, or else the first.

    Rows and columns count from 0. Opening and closing change nothing on the glass.
    A call returns at once, and the driver sends only the cells that differ.
    """

    def __init__(self, device: int | str | os.PathLike[str] | None = None) -> None:
        self._device = Device(device)

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<Display {self._device.path} {self.cols}x{self.rows}>"

    def close(self) -> None:
        """Wait for the glass, and close the device."""
        self._device.close()

    def sync(self) -> None:
        """Wait until the glass shows every change. OSError if the module does not answer."""
        os.fsync(self._device.file)

    def fileno(self) -> int:
        return self._device.file.fileno()

    @property
    def rows(self) -> int:
        return self._device.info.rows

    @property
    def cols(self) -> int:
        return self._device.info.cols

    def _room(self, row: int, col: int, width: int | None = None) -> int:
        in_range("the row", row, 0, self.rows - 1)
        room = self.cols - in_range("the column", col, 0, self.cols - 1)
        return room if width is None else in_range("the width", width, 1, room)

    @locked
    def text(self, row: int, col: int, text: str, *, width: int | None = None,
             align: Literal["left", "center", "right"] | None = None, wrap: bool = False) -> None:
        """Show text, whatever it holds. Each line takes a row; what does not fit is cut off.

        With wrap, a long line goes on in the next row, in whole words. With that, a width or
        an alignment, each line is padded: to the width, or to the edge.
        """
        room = self._room(row, col, width)
        if align not in (None, "left", "center", "right"):
            raise ValueError(f"align must be 'left', 'center' or 'right', not {align!r}")
        lines = _layout.wrap(text, room) if wrap else _lines(text)
        for at, line in zip(range(row, self.rows), lines):
            if width or align or wrap:
                spare = room - len(line)
                indent = spare if align == "right" else spare // 2 if align == "center" else 0
                line = (" " * indent + line).ljust(room)
            self._device.write_cells(at, col, line[:room])

    @locked
    def frame(self, *lines: str) -> None:
        """Replace the whole screen, without blanking it first."""
        rows = [row for line in lines for row in _lines(line)] + [""] * self.rows
        for at in range(self.rows):
            self._device.write_cells(at, 0, rows[at][:self.cols].ljust(self.cols))
        self._device.set(Setting.SHIFT, 0)

    @locked
    def clear(self) -> None:
        self._device.clear()

    @locked
    def read(self) -> list[str]:
        """The text of each row, as the driver has it."""
        return [self._device.read_row(row) for row in range(self.rows)]

    def write(self, text: str) -> int:
        """Write at the cursor as to a terminal, for print(file=...). This alone obeys escapes."""
        data = text.encode(errors="replace")
        while data:
            data = data[os.write(self.fileno(), data):]
        return len(text)

    def flush(self) -> None:
        """For print(flush=True). Nothing is buffered."""

    def glyph(self, slot: int, rows: str | Iterable[int | str]) -> str:
        """Define a character, and return it for use in any text.

        The rows run from the top. Each is a number such as 0b01010, or a drawing such as
        ".#.#."; one string may hold all the drawn rows, with white space between them.
        """
        each: Iterable[int | str] = rows.split() if isinstance(rows, str) else rows
        self._device.define_glyph(slot, [_dots(row) for row in each])
        return self._device.glyph_cell(slot)

    def release_glyph(self, slot: int) -> None:
        """Give the slot back to the driver, for accents and bars."""
        self._device.release_glyph(slot)

    def bar(self, row: int, col: int, value: float, *, width: int | None = None,
            low: float = 0, high: float = 100) -> None:
        """Draw a horizontal bar, right to one dot. It reaches the edge unless given a width."""
        cells = _bar(value, low, high, self._room(row, col, width), _FROM_LEFT)
        self._device.write_cells(row, col, cells)

    @locked
    def graph(self, row: int, col: int, values: Sequence[float], *, height: int = 1,
              low: float = 0, high: float = 100) -> None:
        """Draw a vertical bar for each value, with its top at row. The last that fit show."""
        room = self._room(row, col)
        in_range("the height", height, 1, self.rows - row)
        bars = [_bar(value, low, high, height, _FROM_BELOW) for value in list(values)[-room:]]
        for level in range(height):
            self._device.write_cells(row + level, col, "".join(bar[-1 - level] for bar in bars))

    @locked
    def cursor(self, row: int, col: int,
               style: Literal["off", "underline", "blink", "both"] = "underline") -> None:
        """Move the cursor and set its style."""
        self._room(row, col)
        if style not in _STYLES:
            raise ValueError(f"the style must be one of {', '.join(_STYLES)}, not {style!r}")
        self._device.move_cursor(row, col)
        self._device.set(Setting.CURSOR_STYLE, _STYLES[style])

    def window(self, row: int = 0, col: int = 0, *, rows: int | None = None,
               cols: int | None = None, level: int = 0, expire: float = 0,
               page: float = 0) -> Display:
        """A part of the glass as a display of its own, which reaches the edges unless given a size.

        It appears with its first change, over lower levels (0 to 255) and older windows, and goes
        when it is closed. With expire, it goes that many seconds after its last change instead,
        open or not. With page, it takes turns of that many seconds with its level's other pages.
        """
        with contextlib.ExitStack() as on_failure:
            window = on_failure.enter_context(Display(self._device.glass_path))
            cols = window._room(row, col, cols)
            below = window.rows - row
            window._device.become_window(
                row, col, below if rows is None else in_range("the height", rows, 1, below), cols,
                in_range("the level", level, 0, LEVEL_MAX),
                _milliseconds("expire", expire, 0.01), _milliseconds("page", page, 0.01))
            on_failure.pop_all()
        return window

    def notify(self, text: str, seconds: float = 5, *, level: int = NOTICE) -> None:
        """Cover the glass with text, in whole words, so long for each page. It returns at once."""
        if not _milliseconds("a notice's time", seconds, 0.01):
            raise ValueError("a notice's time must not be 0")
        with contextlib.ExitStack() as stack:
            glass = stack.enter_context(Display(self._device.glass_path))
            pages = _layout.pages(text, glass.cols, glass.rows)
            while pages and not any(pages[-1]):
                pages.pop()
            # At least one, so that the driver has the last word.
            count = min(len(pages), _MAX_NOTICE_PAGES, MAX_WINDOWS - len(glass.windows()) or 1)
            # The first page is made last, to lie on top, and uncovers the next as it expires.
            windows = [stack.enter_context(self.window(level=level, expire=number * seconds))
                       for number in range(count, 0, -1)]
            for window, lines in zip(reversed(windows), pages):
                window.frame(*lines)
        if count < len(pages):
            warnings.warn(f"only {count} of the notice's {len(pages)} pages have a window and "
                          "will show", RuntimeWarning, stacklevel=2)

    def windows(self) -> list[WindowStatus]:
        """Every program's windows on this glass, from the lowest to the topmost."""
        return self._device.list_windows()

    @property
    def backlight(self) -> int:
        """0 to 255. True sets 255, and a backlight that cannot dim is on at any level but 0."""
        return self._device.get(Setting.BACKLIGHT)

    @backlight.setter
    def backlight(self, level: int) -> None:
        level = LEVEL_MAX if level is True else in_range("the backlight", level, 0, LEVEL_MAX)
        self._device.set(Setting.BACKLIGHT, level)

    @property
    def color(self) -> int:
        """0xRRGGBB, for whenever the backlight is on."""
        return self._device.get(Setting.COLOR)

    @color.setter
    def color(self, color: int) -> None:
        self._device.set(Setting.COLOR, in_range("the color", color, 0, 0xFFFFFF))

    @property
    def contrast(self) -> int:
        """0 to 255."""
        return self._device.get(Setting.CONTRAST)

    @contrast.setter
    def contrast(self, level: int) -> None:
        self._device.set(Setting.CONTRAST, in_range("the contrast", level, 0, LEVEL_MAX))

    @property
    def visible(self) -> bool:
        """False hides the text, and keeps it."""
        return bool(self._device.get(Setting.DISPLAY))

    @visible.setter
    def visible(self, visible: bool) -> None:
        self._device.set(Setting.DISPLAY, bool(visible))

    @property
    def sleep_after(self) -> float:
        """The seconds without news after which the light goes off; 0 for never. Root may set it."""
        return int(self._device.read_attribute("sleep_after_ms")) / 1000

    @sleep_after.setter
    def sleep_after(self, seconds: float) -> None:
        self._device.write_attribute("sleep_after_ms", _milliseconds("sleep_after", seconds, 0.1))

    @property
    def wake_on(self) -> str:
        """What is news: changed "text", or only a "bell" or a notice. Root may set it."""
        return self._device.read_attribute("wake_on")

    @wake_on.setter
    def wake_on(self, news: str) -> None:
        if news not in ("text", "bell"):
            raise ValueError(f"wake_on must be 'text' or 'bell', not {news!r}")
        self._device.write_attribute("wake_on", news)

    @property
    def asleep(self) -> bool:
        return self._device.read_attribute("asleep") == "1"
