/* The options that choose a panel and override its keys. */
#ifndef LG_TOOL_PANEL_OPTIONS_H
#define LG_TOOL_PANEL_OPTIONS_H

#include "host/panel/notes.h"
#include "host/tool/command.h"

extern const struct option_spec panel_options[];          /* --panel */
extern const struct option_spec panel_override_options[]; /* --mapping, --set, --force ... */

/*
 * Opens the panel `name`, or that of --panel if it is NULL, applies the overrides, validates it
 * and prints its warnings. Its limits are not checked.
 */
struct lvdsgen_panel *panel_from_options(const struct arguments *arguments, const char *name,
                                         struct lvdsgen_error *error);

/* Applies each SECTION.KEY=VALUE of a repeated option. */
bool panel_apply_settings(const struct arguments *arguments, const char *option,
                          struct lvdsgen_panel *panel, struct lvdsgen_error *error);

/* For commands that drive a panel. With --force, a limit that is broken is only a warning. */
bool panel_check_limits(const struct arguments *arguments, const struct lvdsgen_panel *panel,
                        struct lvdsgen_error *error);

void tell_notes(const struct lg_notes *notes);

#endif
