/* A panel from a built-in name, or from a file in any form that its owner may have. */
#ifndef LG_IMPORT_IMPORT_H
#define LG_IMPORT_IMPORT_H

#include "host/panel/panel.h"

/* Start zeroed. */
struct lg_import {
    unsigned mode;         /* which of a file's modes, from 1; 0 for the one that it prefers */
    bool force;            /* read an EDID whose checksum is wrong */
    struct lg_notes notes; /* filled in: the file's modes, and what was repaired */
};

/* The form is told by the content. `file` names the bytes in errors. The result is valid. */
bool lg_import_bytes(struct lg_import *import, const uint8_t *bytes, size_t size, const char *file,
                     struct lvdsgen_panel *panel, struct lvdsgen_error *error);

/* lvdsgen_panel_open(), with choices, and with what it has to say of the file. */
struct lvdsgen_panel *lg_import_open(struct lg_import *import, const char *name,
                                     struct lvdsgen_error *error);

#endif
