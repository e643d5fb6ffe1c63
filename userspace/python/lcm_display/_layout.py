# SPDX-License-Identifier: LGPL-2.1-or-later
"""Text to rows and pages, by the rules of lcmctl's layout/. A test holds the two equal."""
from __future__ import annotations

import re
import unicodedata

from ._text import to_lines

# SGR, and what terminfo, grep and GCC send along with it.
_COLOR = re.compile(r"\x1b(\[[0-9:;]*m\x0f?|\(B|\[K)")
# The driver's font draws these in one cell.
_DRAWN = "¼½¾Ĳĳ…‼№™⅓⅔"
_SLASHES = str.maketrans("⁄∕", "//")
_BLANKS = " \u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u205f\u3000"
# The no-break spaces give way only where the other choice is to split a word.
_SPACES = _BLANKS + "\u00a0\u2007\u202f"
# Where a word longer than a row breaks best: addresses, and scripts that use no blanks.
_JOINTS = "-./:‐–—、。，！？・｡､･་፡"
# What belongs to the cell before it: voicing marks, small kana and closing punctuation.
_CLINGING = "゛゜ﾞﾟーｰァィゥェォッャュョぁぃぅぇぉっゃゅょｧｨｩｪｫｯｬｭｮ、。，！？｡､」｣）"


def _spell_out(match: re.Match[str]) -> str:
    digit, char = match.groups()
    word = unicodedata.normalize("NFKC", char).translate(_SLASHES)
    if char in _DRAWN or not re.fullmatch("[!-~μΩ]{2,}", word):
        return match[0]
    # 1⅛ is not 11/8.
    return digit + (" " if digit and word[0].isdigit() else "") + word


def plain(text: str) -> str:
    """Drop colour sequences, and spell out the characters that need several cells."""
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    return re.sub("([0-9]?)([^\0-\x7f])", _spell_out, _COLOR.sub("", text))


def _find_break(cells: str, width: int) -> int:
    """How many of the cells, which are more than width, go on one row."""
    counts = range(width, 0, -1)
    starts = [count for count in counts if cells[count] not in _CLINGING]
    return ([count for count in counts if cells[count] in _BLANKS]
            or [count for count in counts if cells[count] in _SPACES]
            or [count for count in starts if count > 1 and cells[count - 1] in _JOINTS]
            or starts or [width])[0]


def wrap(text: str, width: int) -> list[str]:
    """Break text into rows of at most width cells, with one character for each cell.

    It breaks between words, and inside one only if that is longer than a row.
    """
    if width < 1:
        raise ValueError(f"the width must be at least 1, not {width}")
    rows = []
    for line in to_lines(plain(text)):
        line = line.rstrip(_SPACES)
        while len(line) > width:
            count = _find_break(line, width)
            # An indent that leaves no room for the first word is dropped.
            if row := line[:count].rstrip(_SPACES):
                rows.append(row)
            line = line[count:].lstrip(_SPACES)
        rows.append(line)
    return rows


def pages(text: str, cols: int, rows: int) -> list[list[str]]:
    """Wrap text, and part its rows into pages. The last may be short."""
    if rows < 1:
        raise ValueError(f"a page needs at least 1 row, not {rows}")
    wrapped = wrap(text, cols)
    return [wrapped[first:first + rows] for first in range(0, len(wrapped), rows)]
