/* From the name that a user gives to a panel. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/base/text.h"
#include "host/import/import.h"
#include "host/panel/builtin.h"

static bool read_file(const char *path, struct lvdsgen_panel *panel, struct lg_import *import,
                      struct lvdsgen_error *error)
{
    size_t size;
    uint8_t *bytes = lg_input_read(path, &size, error);
    bool ok = bytes && lg_import_bytes(import, bytes, size, lg_input_name(path), panel, error);
    free(bytes);
    return ok;
}

static bool load(const char *name, struct lvdsgen_panel *panel, struct lg_import *import,
                 struct lvdsgen_error *error)
{
    struct lvdsgen_error unknown;
    int builtin = lg_builtin_find(name, &unknown);
    if (builtin >= 0 && import->mode > 1)
        return lg_bad_input(error, "%s: --refresh chooses among a built-in panel's modes", name);
    if (builtin >= 0)
        return lg_builtin_read((size_t)builtin, panel, error);
    if (strcmp(name, "-") == 0 || strpbrk(name, "/.") || access(name, F_OK) == 0)
        return read_file(name, panel, import, error);
    return lg_bad_input(error, "%s 'lvdsgen panels' lists them", unknown.message);
}

struct lvdsgen_panel *lg_import_open(struct lg_import *import, const char *name,
                                     struct lvdsgen_error *error)
{
    struct lvdsgen_panel *panel = lg_alloc(1, sizeof *panel, error);
    if (panel && load(name, panel, import, error))
        return panel;
    free(panel);
    return NULL;
}

struct lvdsgen_panel *lvdsgen_panel_open(const char *name, struct lvdsgen_error *error)
{
    struct lg_import import = {0};
    return lg_import_open(&import, name, error);
}
