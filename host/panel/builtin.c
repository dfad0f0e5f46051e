#include "host/panel/builtin.h"

#include <string.h>
#include <strings.h>

#include "host/base/embedded.h"
#include "host/base/nearest.h"
#include "host/base/text.h"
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
    return *name && (strcasecmp(typed, name) == 0 || strcasecmp(typed, model_of(name)) == 0);
}

static bool has_alias(size_t index, const char *typed, struct lvdsgen_error *error)
{
    struct lvdsgen_panel panel;
    return lg_text_find(profiles[index].text, typed) && lg_builtin_read(index, &panel, error) &&
           is_called(panel.alias, typed);
}

int lg_builtin_find(const char *name, struct lvdsgen_error *error)
{
    struct lg_nearest nearest = {.typed = name};
    for (size_t i = 0; i < LG_COUNT(profiles); i++) {
        if (is_called(profiles[i].name, name))
            return (int)i;
        lg_nearest_offer(&nearest, profiles[i].name);
        lg_nearest_offer(&nearest, model_of(profiles[i].name));
    }
    for (size_t i = 0; i < LG_COUNT(profiles); i++)
        if (has_alias(i, name, error))
            return (int)i;
    lg_nearest_report(&nearest, "panel", error);
    return -1;
}
