# SPDX-License-Identifier: GPL-2.0-only
chars-y := rom.o rom-maps.o twins.o icon-twins.o styled.o lookalikes.o compose.o zero-width.o
chars-y += font.o strips.o font-letters.o font-signs.o font-accents.o font-graphics.o
chars-y += font-hebrew.o font-japanese.o font-icons.o
lcm-y += $(addprefix chars/,$(chars-y))
