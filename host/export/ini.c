/* lvdsgen's own panel file, which holds everything. */
#include "host/export/export.h"
#include "host/panel/profile.h"

static bool write_ini(const struct lvdsgen_panel *panel, FILE *out, struct lg_notes *notes,
                      struct lvdsgen_error *error)
{
    (void)notes;
    (void)error;
    lg_profile_write(panel, out);
    return true;
}

const struct lg_format lg_format_ini = {.name = "ini", .extension = ".ini", .write = write_ini};
