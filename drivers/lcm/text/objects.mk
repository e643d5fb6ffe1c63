# SPDX-License-Identifier: GPL-2.0-only
text-y := composer.o edit.o geometry.o lcd-dialect.o panel.o parser.o scene.o screen.o
text-y += sequences.o stack.o terminal.o utf8.o utf16.o view.o
lcm-y += $(addprefix text/,$(text-y))
