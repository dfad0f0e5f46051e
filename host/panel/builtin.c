#include "host/panel/builtin.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "host/base/embedded.h"
#include "host/base/nearest.h"
#include "host/panel/profile.h"

static const struct lg_embedded profiles[] = {
#include "panels.inc"
};

size_t lg_builtin_count(void)
{
    return LG_COUNT(profiles);
}

bool lg_builtin_read(size_t index, struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    return lg_profile_read(profiles[index].text, profiles[index].name, panel, error);
}

/* A device tree's name is "vendor,model". */
static const char *model_of(const char *name)
{
    const char *comma = strchr(name, ',');
    return comma ? comma + 1 : name;
}

static bool is_called(const char *name, const char *typed)
{
    return strcasecmp(typed, name) == 0 || strcasecmp(typed, model_of(name)) == 0;
}

/* Without reading the whole profile: this is asked for every node of a device tree. */
static bool has_alias(const char *profile, const char *typed)
{
    const char *line = strstr(profile, "\nalias = ");
    char alias[64];
    return line && sscanf(line, " alias = %63s", alias) == 1 && is_called(alias, typed);
}

int lg_builtin_index(const char *name)
{
    for (size_t i = 0; i < LG_COUNT(profiles); i++)
        if (is_called(profiles[i].name, name) || has_alias(profiles[i].text, name))
            return (int)i;
    return -1;
}

int lg_builtin_find(const char *name, struct lvdsgen_error *error)
{
    int index = lg_builtin_index(name);
    if (index >= 0)
        return index;

    struct lg_nearest nearest = {.typed = name};
    for (size_t i = 0; i < LG_COUNT(profiles); i++) {
        lg_nearest_offer(&nearest, profiles[i].name);
        lg_nearest_offer(&nearest, model_of(profiles[i].name));
    }
    lg_nearest_report(&nearest, "panel", error);
    return -1;
}
