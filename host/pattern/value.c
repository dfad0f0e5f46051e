#include "host/pattern/value.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/base/error.h"
#include "host/base/nearest.h"
#include "host/base/number.h"
#include "host/image/image.h"

#define DIGITS "0123456789"

static const struct {
    const char *name;
    unsigned rgb;
} colours[] = {
    {"black", 0x000000}, {"white", 0xffffff},   {"grey", 0x7f7f7f},
    {"red", 0xff0000},   {"green", 0x00ff00},   {"blue", 0x0000ff},
    {"cyan", 0x00ffff},  {"magenta", 0xff00ff}, {"yellow", 0xffff00},
};

bool lg_same_word(const char *typed, const char *name)
{
    while (*name) {
        if (strncasecmp(typed, "color", 5) == 0 && strncmp(name, "colour", 6) == 0) {
            typed += 5;
            name += 6;
        } else if (strncasecmp(typed, "gray", 4) == 0 && strncmp(name, "grey", 4) == 0) {
            typed += 4;
            name += 4;
        } else if (tolower((unsigned char)*typed++) != *name++) {
            return false;
        }
    }
    return !*typed;
}

bool lg_is_colour_name(const char *word)
{
    for (size_t i = 0; i < LG_COUNT(colours); i++)
        if (lg_same_word(word, colours[i].name))
            return true;
    return false;
}

/* The bits of a code whose full scale is `top`, or 0. */
static unsigned depth_of_scale(unsigned long top)
{
    return top == 63 ? 6 : top == 255 ? 8 : top == 1023 ? 10 : 0;
}

/* Reads "127", "511/1023" or "12.5%" as ten bits, and returns what follows it, or NULL. */
static const char *take_level(const char *text, unsigned depth, unsigned *level)
{
    if (!isdigit((unsigned char)*text))
        return NULL;
    char *end;
    unsigned long code = strtoul(text, &end, 10), top = 255;

    const char *after_fraction = *end == '.' ? end + 1 + strspn(end + 1, DIGITS) : end;
    if (*after_fraction == '%') {
        double percent = (double)code, place = 1;
        for (const char *digit = end + 1; digit < after_fraction; digit++)
            percent += (*digit - '0') / (place *= 10);
        if (percent > 100)
            return NULL;
        *level = lg_widen((unsigned)lround(percent * ((1 << depth) - 1) / 100), depth);
        return after_fraction + 1;
    }

    if (*end == '/' && isdigit((unsigned char)end[1]))
        top = strtoul(end + 1, &end, 10);
    if (!depth_of_scale(top) || code > top)
        return NULL;
    unsigned wide = lg_widen((unsigned)code, depth_of_scale(top));
    *level = lg_widen(wide >> (LG_CHANNEL_BITS - depth), depth);
    return end;
}

static bool parse_level(const char *text, unsigned depth, int *value, struct lvdsgen_error *error)
{
    unsigned level;
    const char *end = take_level(text, depth, &level);
    if (!end || *end)
        return lg_bad_input(error,
                            "'%.40s' is not a level; write 0 to 255, a code out of 63 or 1023 as "
                            "in 511/1023, or a percentage as in 50%%",
                            text);
    *value = (int)level;
    return true;
}

static int from_rgb(unsigned long rgb)
{
    return (int)lg_pixel_from_bytes((uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb);
}

/* One level, which is a grey, or three with colons between. */
static bool parse_levels(const char *text, unsigned depth, int *value)
{
    unsigned levels[3];
    size_t count = 1;
    text = take_level(text, depth, &levels[0]);
    while (text && *text == ':' && count < 3)
        text = take_level(text + 1, depth, &levels[count++]);
    if (!text || *text || count == 2)
        return false;
    *value = (int)(count == 1 ? lg_grey(levels[0]) : lg_pixel(levels[0], levels[1], levels[2]));
    return true;
}

static bool parse_colour(const char *text, unsigned depth, int *value, struct lvdsgen_error *error)
{
    struct lg_nearest nearest = {.typed = text};
    for (size_t i = 0; i < LG_COUNT(colours); i++) {
        if (lg_same_word(text, colours[i].name)) {
            *value = from_rgb(colours[i].rgb);
            return true;
        }
        lg_nearest_offer(&nearest, colours[i].name);
    }

    const char *hex = *text == '#' ? text + 1 : strncasecmp(text, "0x", 2) == 0 ? text + 2 : "";
    if (strlen(hex) == 6 && strspn(hex, DIGITS "abcdefABCDEF") == 6) {
        *value = from_rgb(strtoul(hex, NULL, 16));
        return true;
    }
    if (parse_levels(text, depth, value))
        return true;
    if (!isalpha((unsigned char)*text) || strpbrk(text, DIGITS))
        return lg_bad_input(error,
                            "'%.40s' is not a colour; write a name, #rrggbb, a grey level, or "
                            "three levels as in 255:128:0",
                            text);
    lg_nearest_report(&nearest, "colour", error);
    return false;
}

static bool parse_number(const struct lg_parameter *parameter, const char *text, int *value,
                         struct lvdsgen_error *error)
{
    unsigned number;
    if (!lg_number_parse_whole(text, parameter->min, parameter->max, &number, error))
        return false;
    *value = (int)number;
    return true;
}

static bool parse_choice(const struct lg_parameter *parameter, const char *text, int *value,
                         struct lvdsgen_error *error)
{
    size_t count = 0;
    while (parameter->choices[count])
        count++;
    *value = lg_choose(text, parameter->choices, count, "value", error);
    if (*value >= 0)
        return true;
    char choices[128];
    lg_value_describe(parameter, choices, sizeof choices);
    lg_error_append(error, " It takes %s", choices);
    return false;
}

bool lg_value_parse(const struct lg_parameter *parameter, const char *text, unsigned depth,
                    int *value, struct lvdsgen_error *error)
{
    switch (parameter->kind) {
    case LG_NUMBER:
        return parse_number(parameter, text, value, error);
    case LG_LEVEL:
        return parse_level(text, depth, value, error);
    case LG_COLOUR:
        return parse_colour(text, depth, value, error);
    default:
        return parse_choice(parameter, text, value, error);
    }
}

void lg_value_describe(const struct lg_parameter *parameter, char *text, size_t size)
{
    if (parameter->kind == LG_NUMBER) {
        snprintf(text, size, "%u to %u", parameter->min, parameter->max);
    } else if (parameter->kind == LG_CHOICE) {
        snprintf(text, size, "%s", parameter->choices[0]);
        for (const char *const *choice = parameter->choices + 1; *choice; choice++)
            snprintf(text + strlen(text), size - strlen(text), "%s%s", choice[1] ? ", " : " or ",
                     *choice);
    } else {
        snprintf(text, size, "%s", parameter->kind == LG_LEVEL ? "a level" : "a colour");
    }
}
