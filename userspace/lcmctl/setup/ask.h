/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions. Each is repeated until it is understood; Ctrl-C or Ctrl-D ends the program. */
#ifndef SETUP_ASK_H
#define SETUP_ASK_H

#include "lcmctl.h"

/* What Enter alone means. */
enum usual_answer { USUALLY_NO, USUALLY_YES, MUST_SAY };

/* Without blanks at either end, and valid until the next question. */
char *ask_text(const char *question);
bool ask_yes(const char *question, enum usual_answer usual);
unsigned int ask_number(const char *question, unsigned int min, unsigned int max);
/* Returns an index into @choices, which NULL ends. */
unsigned int ask_choice(const char *question, const char *const *choices);
/* Ends the program if Ctrl-C has come since the last question. */
void stop_if_interrupted(void);

#endif
