// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "lcmctl.h"
#include "spellings.h"

/*
 * Unicode's compatibility forms (NFKC) that are several plain characters, less those that the
 * driver's font draws in one cell. There is a word for each of @first to @last.
 */
static const struct {
	uint32_t first, last;
	const char *words;
} spellings[] = {
	{ 0x01c7, 0x01cc, "LJ Lj lj NJ Nj nj" }, { 0x01f1, 0x01f3, "DZ Dz dz" },
	{ 0x2025, 0x2025, ".." }, { 0x2047, 0x2049, "?\? ?! !?" }, { 0x20a8, 0x20a8, "Rs" },
	{ 0x2100, 0x2101, "a/c a/s" }, { 0x2105, 0x2106, "c/o c/u" }, { 0x2120, 0x2121, "SM TEL" },
	{ 0x213b, 0x213b, "FAX" }, { 0x2150, 0x2152, "1/7 1/9 1/10" },
	{ 0x2155, 0x215f, "1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8 1/" },
	{ 0x2161, 0x2163, "II III IV" }, { 0x2165, 0x2168, "VI VII VIII IX" },
	{ 0x216a, 0x216b, "XI XII" }, { 0x2171, 0x2173, "ii iii iv" },
	{ 0x2175, 0x2178, "vi vii viii ix" }, { 0x217a, 0x217b, "xi xii" },
	{ 0x2189, 0x2189, "0/3" },
	{ 0x2469, 0x247b, "10 11 12 13 14 15 16 17 18 19 20 (1) (2) (3) (4) (5) (6) (7) (8)" },
	{ 0x247c, 0x2489, "(9) (10) (11) (12) (13) (14) (15) (16) (17) (18) (19) (20) 1. 2." },
	{ 0x248a, 0x249b, "3. 4. 5. 6. 7. 8. 9. 10. 11. 12. 13. 14. 15. 16. 17. 18. 19. 20." },
	{ 0x249c, 0x24ab, "(a) (b) (c) (d) (e) (f) (g) (h) (i) (j) (k) (l) (m) (n) (o) (p)" },
	{ 0x24ac, 0x24b5, "(q) (r) (s) (t) (u) (v) (w) (x) (y) (z)" },
	{ 0x2a74, 0x2a76, "::= == ===" },
	{ 0x3250, 0x325f, "PTE 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35" },
	{ 0x32b1, 0x32bf, "36 37 38 39 40 41 42 43 44 45 46 47 48 49 50" },
	{ 0x32cc, 0x32cf, "Hg erg eV LTD" },
	{ 0x3371, 0x337a, "hPa da AU bar oV pc dm dm2 dm3 IU" },
	{ 0x3380, 0x3392, "pA nA μA mA kA KB MB GB cal kcal pF nF μF μg mg kg Hz kHz MHz" },
	{ 0x3393, 0x33a5, "GHz THz μl ml dl kl fm nm μm mm cm km mm2 cm2 m2 km2 mm3 cm3 m3" },
	{ 0x33a6, 0x33b5, "km3 m/s m/s2 Pa kPa MPa GPa rad rad/s rad/s2 ps ns μs ms pV nV" },
	{ 0x33b6, 0x33c8, "μV mV kV MV pW nW μW mW kW MW kΩ MΩ a.m. Bq cc cd C/kg Co. dB" },
	{ 0x33c9, 0x33dc, "Gy ha HP in KK KM kt lm ln log lx mb mil mol PH p.m. PPM PR sr Sv" },
	{ 0x33dd, 0x33df, "Wb V/m A/m" }, { 0x33ff, 0x33ff, "gal" },
	{ 0xfb00, 0xfb06, "ff fi fl ffi ffl st st" }, { 0xfe19, 0xfe19, "..." },
	{ 0xfe30, 0xfe30, ".." }, { 0x1f100, 0x1f10a, "0. 0, 1, 2, 3, 4, 5, 6, 7, 8, 9," },
	{ 0x1f110, 0x1f11f, "(A) (B) (C) (D) (E) (F) (G) (H) (I) (J) (K) (L) (M) (N) (O) (P)" },
	{ 0x1f120, 0x1f129, "(Q) (R) (S) (T) (U) (V) (W) (X) (Y) (Z)" },
	{ 0x1f12d, 0x1f12e, "CD WZ" }, { 0x1f14a, 0x1f14f, "HV MV SD SS PPV WC" },
	{ 0x1f16a, 0x1f16c, "MC MD MR" }, { 0x1f190, 0x1f190, "DJ" },
};

const char *find_spelling(uint32_t ch, size_t *size)
{
	for (size_t i = 0; i < ARRAY_SIZE(spellings) && spellings[i].first <= ch; i++) {
		const char *word = spellings[i].words;

		if (ch > spellings[i].last)
			continue;
		for (; ch > spellings[i].first; ch--)
			word = strchr(word, ' ') + 1;
		*size = strcspn(word, " ");
		return word;
	}
	return NULL;
}
