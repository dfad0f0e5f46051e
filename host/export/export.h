/* A panel in the forms that Linux takes. To add one, write a file and list it in export.c. */
#ifndef LG_EXPORT_EXPORT_H
#define LG_EXPORT_EXPORT_H

#include <stdio.h>

#include "host/panel/panel.h"

struct lg_format {
    const char *name;
    const char *extension; /* with its dot */
    bool binary;
    /* Notes what it rounds. If it fails, it has written nothing. */
    bool (*write)(const struct lvdsgen_panel *panel, FILE *out, struct lg_notes *notes,
                  struct lvdsgen_error *error);
    /* Does it keep that key's value? NULL for a format that holds everything. */
    bool (*holds)(const struct lvdsgen_panel *panel, const void *field);
};

extern const struct lg_format lg_format_ini, lg_format_dts, lg_format_modeline, lg_format_edid;

const struct lg_format *lg_format_find(const char *name, struct lvdsgen_error *error);
/* By a file's extension; NULL if none has it. */
const struct lg_format *lg_format_for_path(const char *path);

/* Writes the panel, and notes whatever the format rounds or cannot hold. */
bool lg_export(const struct lg_format *format, const struct lvdsgen_panel *panel, FILE *out,
               struct lg_notes *notes, struct lvdsgen_error *error);

/* For a format's `holds`: is it the name, or the timing as every format has it? */
bool lg_is_plain_timing(const struct lvdsgen_panel *panel, const void *field);

#endif
