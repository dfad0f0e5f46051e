/* The catalogue, and the parsing of "name:key=value,...". */
#include "host/pattern/pattern.h"

#include <string.h>

#include "host/base/error.h"
#include "host/base/nearest.h"
#include "host/base/text.h"
#include "host/panel/panel.h"
#include "host/pattern/value.h"

enum {
    MAX_TEXT = 255
};

extern const struct lg_family lg_family_fields, lg_family_colours, lg_family_greys,
    lg_family_lattices, lg_family_geometry, lg_family_bring_up, lg_family_motion;

const struct lg_family *const lg_families[] = {
    &lg_family_fields,   &lg_family_colours,  &lg_family_greys,  &lg_family_lattices,
    &lg_family_geometry, &lg_family_bring_up, &lg_family_motion, NULL,
};

const struct lg_pattern *lg_pattern_at(size_t index)
{
    for (const struct lg_family *const *family = lg_families; *family; family++)
        for (const struct lg_pattern *pattern = (*family)->patterns; pattern->name; pattern++)
            if (index-- == 0)
                return pattern;
    return NULL;
}

size_t lg_pattern_count(void)
{
    size_t count = 0;
    while (lg_pattern_at(count))
        count++;
    return count;
}

size_t lg_pattern_parameter_count(const struct lg_pattern *pattern)
{
    size_t count = 0;
    while (count < LG_MAX_PARAMETERS && pattern->parameters[count].name)
        count++;
    return count;
}

int lg_pattern_parameter(const struct lg_pattern *pattern, const char *name)
{
    for (size_t i = 0; i < lg_pattern_parameter_count(pattern); i++)
        if (lg_same_word(name, pattern->parameters[i].name))
            return (int)i;
    return -1;
}

/* Ends *text at the separator and returns it without blanks; *text moves on, to NULL at the end. */
static char *take_until(char **text, char separator)
{
    char *word = *text, *end = strchr(word, separator);
    *text = end ? end + 1 : NULL;
    if (end)
        *end = '\0';
    return lg_text_trim(word);
}

const struct lg_pattern *lg_pattern_find(const char *name, struct lvdsgen_error *error)
{
    struct lg_nearest nearest = {.typed = name};
    const struct lg_pattern *pattern;
    for (size_t i = 0; (pattern = lg_pattern_at(i)); i++) {
        if (lg_same_word(name, pattern->name))
            return pattern;
        lg_nearest_offer(&nearest, pattern->name);
    }
    if (lg_is_colour_name(name))
        lg_error_set(error, LVDSGEN_BAD_INPUT, "unknown pattern '%s'; did you mean 'solid:%s'?",
                     name, name);
    else
        lg_nearest_report(&nearest, "pattern", error);
    return NULL;
}

static bool no_such_parameter(const struct lg_pattern *pattern, const char *key,
                              struct lvdsgen_error *error)
{
    struct lg_nearest nearest = {.typed = key};
    for (size_t i = 0; i < lg_pattern_parameter_count(pattern); i++)
        lg_nearest_offer(&nearest, pattern->parameters[i].name);
    lg_nearest_report(&nearest, "parameter", error);
    return false;
}

/* The first setting may go without its key, as in "solid:red". */
static bool take_setting(const struct lg_pattern *pattern, char *setting, bool first,
                         const char *given[], struct lvdsgen_error *error)
{
    if (lg_pattern_parameter_count(pattern) == 0)
        return lg_bad_input(error, "it has no parameters");
    char *value = setting, *key = take_until(&value, '=');
    int index = lg_pattern_parameter(pattern, key);

    if (!value && first && index < 0) {
        given[0] = key;
        return true;
    }
    if (!value)
        return lg_bad_input(error, "'%s' is not of the form key=value", key);
    if (index < 0)
        return no_such_parameter(pattern, key, error);
    if (given[index])
        return lg_bad_input(error, "%s is given twice", pattern->parameters[index].name);
    given[index] = lg_text_trim(value);
    return true;
}

bool lg_pattern_parse(const char *text, unsigned depth, struct lg_pattern_call *call,
                      struct lvdsgen_error *error)
{
    char copy[MAX_TEXT + 1], *rest = copy;
    if (strlen(text) > MAX_TEXT)
        return lg_bad_input(error, "pattern '%.20s...' is longer than %d bytes", text, MAX_TEXT);
    memcpy(copy, text, strlen(text) + 1);

    const struct lg_pattern *pattern = lg_pattern_find(take_until(&rest, ':'), error);
    const char *given[LG_MAX_PARAMETERS] = {0};
    if (!pattern)
        return false;
    for (bool first = true; rest; first = false) {
        char *setting = take_until(&rest, ',');
        if (*setting && !take_setting(pattern, setting, first, given, error))
            return lg_failed_at(error, "pattern %s: ", pattern->name);
    }

    *call = (struct lg_pattern_call){.pattern = pattern};
    for (size_t i = 0; i < lg_pattern_parameter_count(pattern); i++) {
        const struct lg_parameter *parameter = &pattern->parameters[i];
        if (!lg_value_parse(parameter, given[i] ? given[i] : parameter->preset, depth,
                            &call->values[i], error))
            return lg_failed_at(error, "pattern %s: %s: ", pattern->name, parameter->name);
    }
    return true;
}

struct lvdsgen_scene *lvdsgen_scene_from_pattern(const struct lvdsgen_panel *panel,
                                                 const char *pattern, struct lvdsgen_error *error)
{
    struct lg_pattern_call call;
    if (!lg_pattern_parse(pattern, lg_panel_depth(panel), &call, error))
        return NULL;
    return lg_pattern_draw(panel, &call, error);
}
