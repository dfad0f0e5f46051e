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
    {"refresh", "HZ", "another refresh rate, within the panel's limits", 0},
    {"backlight", "PERCENT", "the backlight's duty", 0},
    {"set", "SECTION.KEY=VALUE", "override a key of the panel file; may be repeated", 0},
    {"force", NULL, "drive the panel outside its own limits", 0},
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

static bool apply_settings(const struct arguments *arguments, struct lvdsgen_panel *panel,
                           struct lvdsgen_error *error)
{
    const char *setting;
    for (size_t i = 0; (setting = option_nth(arguments, "set", i)); i++) {
        const char *equals = strchr(setting, '=');
        if (!equals)
            return lg_bad_input(error, "--set takes SECTION.KEY=VALUE, not '%s'", setting);

        char key[96];
        snprintf(key, sizeof key, "%.*s", (int)(equals - setting), setting);
        if (!lvdsgen_panel_set(panel, lg_text_trim(key), equals + 1, error))
            return lg_failed_at(error, "--set: ");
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
           apply_settings(arguments, panel, error) && apply_refresh(arguments, panel, error) &&
           apply_settings(arguments, panel, error) &&
           (lg_panel_validate(panel, error) || lg_failed_at(error, "%s: ", panel->name));
}

struct lvdsgen_panel *panel_from_options(const struct arguments *arguments, const char *name,
                                         struct lvdsgen_error *error)
{
    if (!name && !(name = option_required(arguments, "panel", error)))
        return NULL;

    struct lg_notes notes = {0};
    struct lvdsgen_panel *panel = lg_panel_open(name, &notes, error);
    if (!panel || !apply_overrides(arguments, panel, error)) {
        lvdsgen_panel_free(panel);
        return NULL;
    }
    lg_panel_warnings(panel, &notes);
    tell_notes(&notes);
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
