#include <stdio.h>

#include "host/base/text.h"
#include "host/panel/builtin.h"
#include "host/panel/keys.h"
#include "host/tool/json.h"

static void put_row(json_object *row, const struct lvdsgen_panel *panel)
{
    json_put_text(row, "name", panel->name);
    json_put_text(row, "description", panel->description);
    json_put_text(row, "interface",
                  lg_panel_value(panel, lg_key_of(panel, &panel->interface)).text);
    json_put_integer(row, "hactive", panel->timing.h.active);
    json_put_integer(row, "vactive", panel->timing.v.active);
    json_put_real(row, "refresh_hz", lg_panel_refresh_hz(panel));
    json_put_integer(row, "ports", panel->ports);
    json_put_text(row, "mapping", lg_panel_link_name(panel));
}

/* A '?' follows what no document states. */
static const char *doubt(const struct lvdsgen_panel *panel, const void *field)
{
    return lg_origin_is_doubtful(&panel->sources[lg_key_of(panel, field)]) ? "?" : "";
}

static void format_row(char *row, size_t size, const struct lvdsgen_panel *panel)
{
    char pixels[16], link[32];
    snprintf(pixels, sizeof pixels, "%ux%u", panel->timing.h.active, panel->timing.v.active);
    snprintf(link, sizeof link, "%u%s x %s%s", panel->ports, doubt(panel, &panel->ports),
             lg_panel_link_name(panel), doubt(panel, &panel->mapping));
    snprintf(row, size, "%-28s %-9s %3.0f Hz  %-14s %s%s%s", panel->name, pixels,
             lg_panel_refresh_hz(panel), link, panel->description, panel->alias[0] ? "; also " : "",
             panel->alias);
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    const char *word = arguments->operand ? arguments->operand : "";
    json_object *rows = has_option(arguments, "json") ? json_object_new_array() : NULL;
    size_t found = 0;

    for (size_t i = 0; i < lg_builtin_count(); i++) {
        struct lvdsgen_panel panel;
        char row[400];
        if (!lg_builtin_read(i, &panel, error)) {
            json_object_put(rows);
            return false;
        }
        format_row(row, sizeof row, &panel);
        if (!lg_text_find(row, word))
            continue;
        found++;
        if (rows)
            put_row(json_append_object(rows), &panel);
        else
            puts(row);
    }
    if (rows)
        json_print(rows);

    struct lvdsgen_error unknown;
    if (found == 0 && lg_builtin_find(word, &unknown) < 0)
        tell("%s", unknown.message);
    return true;
}

const struct command command_panels = {
    .name = "panels",
    .operands = "[WORD]",
    .summary = "list or search the built-in panels",
    .details = "WORD is any part of a line: a maker, a model, a size such as 1280x800, or a\n"
               "mapping. A '?' follows a port count or a mapping that no document states.",
    .example = "lvdsgen panels 1366x768",
    .options = {json_options},
    .run = run,
};
