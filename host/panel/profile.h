/* A profile: a panel as the text of a panel file. docs/panels.md describes it. */
#ifndef LG_PANEL_PROFILE_H
#define LG_PANEL_PROFILE_H

#include <stdio.h>

#include "host/panel/panel.h"

/* `text` is as lg_text_decode() leaves it, and `file` names it in errors. The result is valid. */
bool lg_profile_read(const char *text, const char *file, struct lvdsgen_panel *panel,
                     struct lvdsgen_error *error);

/* Writes every key that is not at its default, with its source. */
void lg_profile_write(const struct lvdsgen_panel *panel, FILE *out);

/* Names a panel after `text`, cut to fit, with what a panel file could not hold left out. */
void lg_panel_set_name(struct lvdsgen_panel *panel, const char *text, size_t length);
/* The same, after a file's name without its folder and extension. */
void lg_panel_name_after_file(struct lvdsgen_panel *panel, const char *file);

#endif
