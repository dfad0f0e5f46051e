/* The profiles of host/panels, which are compiled into the library. */
#ifndef LG_PANEL_BUILTIN_H
#define LG_PANEL_BUILTIN_H

#include "host/panel/panel.h"

size_t lg_builtin_count(void);
bool lg_builtin_read(size_t index, struct lvdsgen_panel *panel, struct lvdsgen_error *error);

/* By name or alias, in any case; "auo,b101aw03" also by "b101aw03". Else -1. */
int lg_builtin_index(const char *name);
/* The same, with the nearest name in the error. */
int lg_builtin_find(const char *name, struct lvdsgen_error *error);

#endif
