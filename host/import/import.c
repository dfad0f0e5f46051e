#include "host/import/import.h"

#include <stdlib.h>

#include "host/base/text.h"
#include "host/panel/profile.h"

bool lg_import(const uint8_t *bytes, size_t size, const char *file, struct lvdsgen_panel *panel,
               struct lg_notes *notes, struct lvdsgen_error *error)
{
    (void)notes;
    char *text = lg_text_decode(bytes, size, error);
    if (!text)
        return lg_failed_at(error, "%s: ", file);
    bool ok = lg_profile_read(text, file, panel, error);
    free(text);
    return ok;
}
