/* INI text through inih, with line numbers, indented keys and comments of any length. */
#ifndef LG_PANEL_INI_H
#define LG_PANEL_INI_H

#include "lvdsgen.h"

/* Quotes around a value have been taken off. */
typedef bool lg_ini_handler(void *context, const char *section, const char *key, const char *value,
                            struct lvdsgen_error *error);

/* Stops at the first error, and puts "`file`:LINE: " before it. */
bool lg_ini_parse(const char *text, const char *file, lg_ini_handler *handler, void *context,
                  struct lvdsgen_error *error);

#endif
