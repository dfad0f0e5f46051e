/* A panel from a built-in name, or from a file in any form that its owner may have. */
#ifndef LG_IMPORT_IMPORT_H
#define LG_IMPORT_IMPORT_H

#include "host/panel/panel.h"

/* The form is told by the content. `file` names the bytes in errors. The result is valid. */
bool lg_import(const uint8_t *bytes, size_t size, const char *file, struct lvdsgen_panel *panel,
               struct lg_notes *notes, struct lvdsgen_error *error);

/* lvdsgen_panel_open(), with what it has to say of the file. */
struct lvdsgen_panel *lg_panel_open(const char *name, struct lg_notes *notes,
                                    struct lvdsgen_error *error);

#endif
