#include "host/export/export.h"

#include <string.h>
#include <strings.h>

#include "host/base/nearest.h"
#include "host/panel/keys.h"

static const struct lg_format *const formats[] = {
    &lg_format_ini,
    &lg_format_dts,
    &lg_format_modeline,
    &lg_format_edid,
};

const struct lg_format *lg_format_find(const char *name, struct lvdsgen_error *error)
{
    const char *names[LG_COUNT(formats)];
    for (size_t i = 0; i < LG_COUNT(formats); i++)
        names[i] = formats[i]->name;
    int index = lg_choose(name, names, LG_COUNT(formats), "format", error);
    return index < 0 ? NULL : formats[index];
}

const struct lg_format *lg_format_for_path(const char *path)
{
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < LG_COUNT(formats); i++)
        if (strcasecmp(dot, formats[i]->extension) == 0)
            return formats[i];
    return NULL;
}

bool lg_is_plain_timing(const struct lvdsgen_panel *panel, const void *field)
{
    const struct lg_timing *timing = &panel->timing;
    if (field == &timing->hsync || field == &timing->vsync)
        return *(const enum lg_sync *)field != LG_HELD_LOW;
    if (field == &panel->interface)
        return panel->interface == LG_LVDS;
    if (field == &timing->de_active_low)
        return !timing->de_active_low;
    return field == panel->name ||
           (field >= (const void *)timing && field < (const void *)(timing + 1));
}

static void add_loss(struct lvdsgen_error *list, int length, const char *what)
{
    lg_error_append(list, "%s%.*s", list->message[0] ? ", " : "", length, what);
}

/* Keys are named one by one where the picture depends on them, and else by their section. */
static void note_losses(const struct lg_format *format, const struct lvdsgen_panel *panel,
                        struct lg_notes *notes)
{
    struct lvdsgen_error list = {0};
    const struct lg_key *key, *last = NULL;
    for (size_t i = 0; (key = lg_key_at(i)); i++) {
        if (panel->sources[i].standing == LG_DEFAULT ||
            format->holds(panel, (const char *)panel + key->offset))
            continue;
        if (key->offset < offsetof(struct lvdsgen_panel, limits))
            add_loss(&list, (int)strlen(key->name), key->name);
        else if (!last || !lg_key_same_section(last, key))
            add_loss(&list, (int)strcspn(key->name, "."), key->name);
        last = key;
    }
    if (panel->mode_count > 0)
        add_loss(&list, -1, "other modes");
    if (panel->pin_count > 0)
        add_loss(&list, -1, "the pinout");
    if (list.message[0])
        lg_note(notes, "%s cannot hold %s", format->name, list.message);
}

bool lg_export(const struct lg_format *format, const struct lvdsgen_panel *panel, FILE *out,
               struct lg_notes *notes, struct lvdsgen_error *error)
{
    if (!format->write(panel, out, notes, error))
        return false;
    if (format->holds)
        note_losses(format, panel, notes);
    return true;
}
