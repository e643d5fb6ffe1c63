# SPDX-License-Identifier: GPL-2.0-only
"""One set of cases for the two layouts: lcmctl's, through ./lay-out, and lcm_display's."""
from __future__ import annotations

import random
import subprocess
import unicodedata
import unittest

from lcm_display._layout import pages, plain, wrap

# The width, the text, and its rows with | between them.
CASES = [
    (20, "Tomorrow will be mostly cloudy with scattered showers",
     "Tomorrow will be|mostly cloudy with|scattered showers"),
    (7, "one two three", "one two|three"),
    (12, "Завтра будет облачно", "Завтра будет|облачно"),
    (9, "cafe\u0301 cre\u0300me", "café|crème"),
    (8, "", ""),
    (8, "a\r\n\r\nb\rc\n", "a||b|c"),
    (8, "a  b      c   ", "a  b|c"),
    (8, "  in\tdent", "  in|dent"),
    (8, "     indent", "indent"),
    (8, "at 21\xa0000\xa0m", "at|21\xa0000\xa0m"),
    (8, "will\xa0be\xa0mostly\xa0", "will\xa0be|mostly"),
    (10, "a well-known", "a|well-known"),
    (8, "a raspberrypi b", "a|raspberr|ypi b"),
    (8, "192.168.100.17", "192.168.|100.17"),
    (8, "/usr/share/doc", "/usr/|share/|doc"),
    (4, "-12345", "-123|45"),
    (6, "キョウハ\u3000ハレ", "キョウハ|ハレ"),
    (6, "はれ、のちくもり", "はれ、|のちくもり"),
    (3, "アイガモ", "アイ|カ゛モ"),
    (3, "アイシャ", "アイ|シャ"),
    (1, "ガ", "カ|゛"),
    (8, "\033[32mOK\033[0m job 4", "OK job 4"),
    (8, "\033[01;31m\033[Kgrep\033[m\033[K", "grep"),
    (8, "\033[38:5:1ma\033(B\033[mb\033[m\017", "ab"),
    (20, "\033[2Ja\033[?25m\033[3", "?[2Ja?[?25m?[3"),
    (5, "Ⅷ ﬁn ⑩", "VIII|fin|10"),
    (20, "1⅛ ⅛ 1½ 5㎍…", "1 1/8 1/8 1½ 5μg…"),
]
PIECES = ["a", "word", "Привет", "7", " ", " ", "   ", "\t", "\n", "\r", "\xa0", "\u2003", "\u3000",
          "-", ".", "/", "e\u0301", "ガ", "ッ", "ー", "。", "ｶﾞ", "Ⅷ", "⅛", "⑩", "\033[1;32m", "\033[",
          "\033(B", "\033[K", "\017", "m"]


def in_c(cases: list[tuple[int, str]]) -> list[list[str]]:
    records = "".join(f"{width} {text}\0" for width, text in cases)
    output = subprocess.check_output("./lay-out", input=records.encode()).decode()
    return [rows.split("\n")[:-1] for rows in output.split("\0")[:-1]]


class Layout(unittest.TestCase):
    def test_cases(self) -> None:
        for width, text, rows in CASES:
            with self.subTest(text):
                self.assertEqual([rows.split("|")], in_c([(width, text)]))
                self.assertEqual(rows.split("|"), wrap(text, width))

    def test_random_text_is_laid_out_alike_and_nothing_is_lost(self) -> None:
        chance = random.Random(1)
        cases = [(chance.randint(1, 20), "".join(chance.choices(PIECES, k=chance.randint(0, 30))))
                 for _ in range(3000)]
        for (width, text), rows in zip(cases, in_c(cases), strict=True):
            self.assertEqual(wrap(text, width), rows, (width, text))
            self.assertLessEqual(max(map(len, rows)), width)
            self.assertEqual("".join("".join(wrap(text, 1000)).split()),
                             "".join("".join(rows).split()))

    def test_the_spellings_are_those_of_unicode(self) -> None:
        forms = [char for char in map(chr, range(0x20000))
                 if unicodedata.decomposition(char).startswith("<")
                 and unicodedata.category(char)[0] not in "MZ"
                 and unicodedata.is_normalized("NFC", char)]
        self.assertEqual([[plain(char)] for char in forms], in_c([(40, char) for char in forms]))

    def test_pages(self) -> None:
        self.assertEqual([["one", "two"], ["three"]], pages("one two three", 5, 2))
        self.assertRaises(ValueError, pages, "one", 0, 2)
        self.assertRaises(ValueError, pages, "one", 5, 0)


if __name__ == "__main__":
    unittest.main()
