#include "host/tool/panel_options.h"

#include <stdio.h>
#include <string.h>

#include "host/base/number.h"
#include "host/base/text.h"
#include "host/import/import.h"

const struct option_spec panel_options[] = {
    {"panel", "PANEL", "a built-in panel, or a file that describes one", 0},
    {0},
};

const struct option_spec panel_override_options[] = {
    {"mapping", "NAME", "jeida-18, vesa-24, jeida-24, vesa-30 or jeida-30", 0},
    {"ports", "N", "1, 2 or 4 LVDS ports", 0},
    {"mode", "N", "another of the modes that an imported file lists", 0},
    {"refresh", "HZ", "another refresh rate, within the panel's limits", 0},
    {"backlight", "PERCENT", "the backlight's duty", 0},
    {"set", "SECTION.KEY=VALUE", "override a key of the panel file; may be repeated", 0},
    {"force", NULL, "drive the panel outside its limits; read a damaged EDID", 0},
    {0},
};

void tell_notes(const struct lg_notes *notes)
{
    for (size_t i = 0; i < notes->count; i++)
        tell("%s", notes->line[i]);
}

/* An option that is short for a --set. */
static bool apply_shorthand(const struct arguments *arguments, const char *option, const char *key,
                            struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    const char *value = option_text(arguments, option);
    return !value || lvdsgen_panel_set(panel, key, value, error) ||
           lg_failed_at(error, "--%s: ", option);
}

bool panel_apply_settings(const struct arguments *arguments, const char *option,
                          struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    const char *setting;
    for (size_t i = 0; (setting = option_nth(arguments, option, i)); i++) {
        const char *equals = strchr(setting, '=');
        if (!equals)
            return lg_bad_input(error, "--%s takes SECTION.KEY=VALUE, not '%s'", option, setting);

        char key[96];
        snprintf(key, sizeof key, "%.*s", (int)(equals - setting), setting);
        if (!lvdsgen_panel_set(panel, lg_text_trim(key), equals + 1, error))
            return lg_failed_at(error, "--%s: ", option);
    }
    return true;
}

static bool apply_refresh(const struct arguments *arguments, struct lvdsgen_panel *panel,
                          struct lvdsgen_error *error)
{
    const char *text = option_text(arguments, "refresh");
    double hz;
    if (text &&
        !(lg_number_parse(text, LG_HZ, &hz, error) && lvdsgen_panel_set_refresh(panel, hz, error)))
        return lg_failed_at(error, "--refresh: ");
    return true;
}

/* --set comes before --refresh, which scales the raster that it made, and after, since it wins. */
static bool apply_overrides(const struct arguments *arguments, struct lvdsgen_panel *panel,
                            struct lvdsgen_error *error)
{
    return apply_shorthand(arguments, "mapping", "panel.mapping", panel, error) &&
           apply_shorthand(arguments, "ports", "panel.ports", panel, error) &&
           apply_shorthand(arguments, "backlight", "backlight.level", panel, error) &&
           panel_apply_settings(arguments, "set", panel, error) &&
           apply_refresh(arguments, panel, error) &&
           panel_apply_settings(arguments, "set", panel, error) &&
           (lg_panel_validate(panel, error) || lg_failed_at(error, "%s: ", panel->name));
}

struct lvdsgen_panel *panel_from_options(const struct arguments *arguments, const char *name,
                                         struct lvdsgen_error *error)
{
    if (!name && !(name = option_required(arguments, "panel", error)))
        return NULL;

    struct lg_import import = {.force = has_option(arguments, "force")};
    if (!option_number(arguments, "mode", 1, 1000, &import.mode, error))
        return NULL;

    struct lvdsgen_panel *panel = lg_import_open(&import, name, error);
    if (panel && !apply_overrides(arguments, panel, error)) {
        lvdsgen_panel_free(panel);
        panel = NULL;
    }
    if (panel)
        lg_panel_warnings(panel, &import.notes);
    tell_notes(&import.notes);
    return panel;
}

bool panel_check_limits(const struct arguments *arguments, const struct lvdsgen_panel *panel,
                        struct lvdsgen_error *error)
{
    struct lvdsgen_error broken;
    if (lvdsgen_panel_check_limits(panel, &broken))
        return true;
    if (!has_option(arguments, "force"))
        return lg_bad_input(error, "%s\n--force drives it all the same", broken.message);
    tell("warning: %s", broken.message);
    return true;
}
