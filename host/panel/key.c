#include "host/panel/key.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "host/base/nearest.h"
#include "host/base/text.h"

#define SEPARATORS ", \t"

enum {
    GROUP_NAME = 32 /* bytes */
};

static void add_word(struct lg_value_text *value, const char *word)
{
    if (value->text[0])
        strncat(value->text, " ", sizeof value->text - 1 - strlen(value->text));
    strncat(value->text, word, sizeof value->text - 1 - strlen(value->text));
}

bool lg_key_store_text(char *field, size_t size, const char *text, struct lvdsgen_error *error)
{
    if (strlen(text) >= size)
        return lg_bad_input(error, "longer than %zu bytes", size - 1);
    for (const char *at = text; *at; at++) {
        if (iscntrl((unsigned char)*at))
            return lg_bad_input(error, "it holds a control character");
        if (*at == ';' && (at == text || at[-1] == ' '))
            return lg_bad_input(error, "a ';' after a space would start a comment");
    }
    strncpy(field, text, size);
    return true;
}

/* With a unit, as the pixel clock has, it is rounded to a whole one. */
static bool parse_unsigned(const struct lg_key *key, const char *text, unsigned *field,
                           struct lvdsgen_error *error)
{
    if (key->unit == LG_PLAIN)
        return lg_number_parse_whole(text, (unsigned)key->min, (unsigned)key->max, field, error);

    double number;
    if (!lg_number_parse_within(text, key->unit, key->min, key->max, &number, error))
        return false;
    *field = (unsigned)llround(number);
    return true;
}

static bool parse_flag(const char *text, bool *field, struct lvdsgen_error *error)
{
    static const char *const names[] = {"no", "yes", "false", "true", "off", "on", "0", "1"};

    int index = lg_choose(text, names, LG_COUNT(names), "value", error);
    if (index < 0)
        return lg_bad_input(error, "'%.60s' is neither yes nor no", text);
    *field = index % 2;
    return true;
}

static int choose(const struct lg_key *key, const char *word, struct lvdsgen_error *error)
{
    int index = lg_choose(word, key->names, key->name_count, "value", error);
    for (size_t i = 0; index < 0 && key->name_count <= 8 && i < key->name_count; i++)
        lg_error_append(error, "%s%s", i == 0 ? " It takes " : ", ", key->names[i]);
    return index;
}

static bool parse_choice(const struct lg_key *key, const char *text, unsigned *field,
                         struct lvdsgen_error *error)
{
    int index = choose(key, text, error);
    if (index >= 0)
        *field = (unsigned)index;
    return index >= 0;
}

static bool parse_order(const struct lg_key *key, char *text, uint8_t *field,
                        struct lvdsgen_error *error)
{
    uint8_t order[32];
    uint64_t seen = 0;
    size_t count = 0;
    for (char *word; (word = strtok_r(text, SEPARATORS, &text));) {
        int index = choose(key, word, error);
        if (index < 0)
            return false;
        if (seen >> index & 1)
            return lg_bad_input(error, "'%s' is listed twice", word);
        seen |= UINT64_C(1) << index;
        order[count++] = (uint8_t)index;
    }
    for (size_t i = 0; i < key->name_count; i++) {
        if (i >= count && count > 0)
            order[i] = (uint8_t)i;
        else if (!(seen >> i & 1))
            return lg_bad_input(error, "the list lacks '%s'", key->names[i]);
    }
    memcpy(field, order, key->name_count);
    return true;
}

static void format_order(const struct lg_key *key, const uint8_t *order,
                         struct lg_value_text *value)
{
    for (size_t i = 0; i < key->name_count; i++)
        add_word(value, key->names[order[i]]);
}

/* "lvds1_d0" is named by itself, by "lvds1", by "d0" and by "all". */
static bool names_member(const char *word, const char *member)
{
    size_t head = strcspn(member, "_");
    return strcasecmp(word, "all") == 0 || strcasecmp(word, member) == 0 ||
           (strlen(word) == head && strncasecmp(word, member, head) == 0) ||
           (member[head] && strcasecmp(word, member + head + 1) == 0);
}

static bool parse_set(const struct lg_key *key, char *text, uint32_t *field,
                      struct lvdsgen_error *error)
{
    uint32_t set = 0;
    for (char *word; (word = strtok_r(text, SEPARATORS, &text));) {
        uint32_t named = 0;
        for (size_t i = 0; i < key->name_count; i++)
            named |= (uint32_t)names_member(word, key->names[i]) << i;
        if (!named && strcasecmp(word, "none") != 0)
            return choose(key, word, error) >= 0;
        set |= named;
    }
    *field = set;
    return true;
}

/* The members whose names start as that of `first` does, up to the '_'. */
static uint32_t group_of(const struct lg_key *key, size_t first, char name[GROUP_NAME])
{
    const char *member = key->names[first];
    snprintf(name, GROUP_NAME, "%.*s", (int)strcspn(member, "_"), member);

    uint32_t group = 0;
    for (size_t i = 0; i < key->name_count; i++)
        group |= (uint32_t)names_member(name, key->names[i]) << i;
    return group;
}

static void format_set(const struct lg_key *key, uint32_t set, struct lg_value_text *value)
{
    if (set == 0)
        add_word(value, "none");
    for (size_t i = 0; i < key->name_count; i++) {
        char name[GROUP_NAME];
        uint32_t group = group_of(key, i, name);
        if ((set & group) == group) {
            add_word(value, name);
            set &= ~group;
        } else if (set >> i & 1) {
            add_word(value, key->names[i]);
        }
    }
}

/* In "63..80 MHz" the unit serves both ends. */
static bool parse_ends(const struct lg_key *key, const char *low, const char *high,
                       struct lg_limit *limit, struct lvdsgen_error *error)
{
    char with_unit[2 * sizeof(struct lg_value_text)];
    snprintf(with_unit, sizeof with_unit, "%s %s", low,
             *lg_number_suffix(low) ? "" : lg_number_suffix(high));

    limit->has_min = *low;
    limit->has_max = *high;
    if ((*high && !lg_number_parse(high, key->unit, &limit->max, error)) ||
        (*low && !lg_number_parse(lg_text_trim(with_unit), key->unit, &limit->min, error)))
        return false;
    if (*low && *high && limit->min > limit->max)
        return lg_bad_input(error, "its minimum is above its maximum");
    if (key->type == LG_TYPE_DELAY && (limit->min < 0 || limit->min > LG_MAX_DELAY_MS))
        return lg_bad_input(error, "a delay is from 0 to %d s", LG_MAX_DELAY_MS / 1000);
    return true;
}

static bool parse_limit(const struct lg_key *key, char *text, struct lg_limit *field,
                        struct lvdsgen_error *error)
{
    struct lg_limit limit = {0};
    if (strcasecmp(text, "none") != 0) {
        char *dots = strstr(text, "..");
        if (!*text || (!dots && key->type != LG_TYPE_DELAY))
            return lg_bad_input(
                error, "'%.60s' is not a limit: write MIN..MAX, MIN.., ..MAX or none", text);
        const char *high = dots ? lg_text_trim(dots + strspn(dots, ".")) : "";
        if (dots)
            *dots = '\0';
        if (!parse_ends(key, lg_text_trim(text), high, &limit, error))
            return false;
    }
    *field = limit;
    return true;
}

static struct lg_value_text join_ends(const struct lg_limit *limit, enum lg_unit unit,
                                      const char *between)
{
    struct lg_number_text low = {""}, high = {""};
    if (limit->has_min)
        low = lg_number_format(limit->min, unit);
    if (limit->has_max)
        high = lg_number_format(limit->max, unit);
    if (strcmp(lg_number_suffix(low.text), lg_number_suffix(high.text)) == 0)
        low.text[strcspn(low.text, " ")] = '\0';

    struct lg_value_text value;
    snprintf(value.text, sizeof value.text, "%s%s%s", low.text, between, high.text);
    return value;
}

static struct lg_value_text format_limit(const struct lg_key *key, const struct lg_limit *limit)
{
    if (!lg_limit_is_set(limit))
        return (struct lg_value_text){"none"};
    return join_ends(limit, key->unit, key->type == LG_TYPE_DELAY && !limit->has_max ? "" : "..");
}

struct lg_value_text lg_limit_describe(const struct lg_limit *limit, enum lg_unit unit)
{
    if (limit->has_min && limit->has_max && limit->min < limit->max)
        return join_ends(limit, unit, " to ");

    struct lg_value_text value = {""};
    add_word(&value, !limit->has_max ? "at least" : !limit->has_min ? "at most" : "exactly");
    add_word(&value, lg_number_format(limit->has_min ? limit->min : limit->max, unit).text);
    return value;
}

bool lg_key_parse(const struct lg_key *key, const char *text, void *field,
                  struct lvdsgen_error *error)
{
    struct lg_value_text copy;
    if (strlen(text) >= sizeof copy.text)
        return lg_bad_input(error, "longer than %zu bytes", sizeof copy.text - 1);
    snprintf(copy.text, sizeof copy.text, "%s", text);
    char *value = lg_text_trim(copy.text);

    switch (key->type) {
    case LG_TYPE_TEXT:
        return lg_key_store_text(field, key->size, value, error);
    case LG_TYPE_UNSIGNED:
        return parse_unsigned(key, value, field, error);
    case LG_TYPE_REAL:
        return lg_number_parse_within(value, key->unit, key->min, key->max, field, error);
    case LG_TYPE_FLAG:
        return parse_flag(value, field, error);
    case LG_TYPE_CHOICE:
        return parse_choice(key, value, field, error);
    case LG_TYPE_MAPPING:
        return lg_mapping_parse(value, field, error);
    case LG_TYPE_ORDER:
        return parse_order(key, value, field, error);
    case LG_TYPE_SET:
        return parse_set(key, value, field, error);
    case LG_TYPE_LIMIT:
    case LG_TYPE_DELAY:
        break;
    }
    return parse_limit(key, value, field, error);
}

struct lg_value_text lg_key_format(const struct lg_key *key, const void *field)
{
    struct lg_value_text value = {""};
    switch (key->type) {
    case LG_TYPE_TEXT:
        add_word(&value, field);
        break;
    case LG_TYPE_UNSIGNED:
        add_word(&value, lg_number_format(*(const unsigned *)field, key->unit).text);
        break;
    case LG_TYPE_REAL:
        add_word(&value, lg_number_format(*(const double *)field, key->unit).text);
        break;
    case LG_TYPE_FLAG:
        add_word(&value, *(const bool *)field ? "yes" : "no");
        break;
    case LG_TYPE_CHOICE:
        add_word(&value, key->names[*(const unsigned *)field]);
        break;
    case LG_TYPE_MAPPING:
        add_word(&value, lg_mapping_name(*(const enum lg_mapping *)field));
        break;
    case LG_TYPE_ORDER:
        format_order(key, field, &value);
        break;
    case LG_TYPE_SET:
        format_set(key, *(const uint32_t *)field, &value);
        break;
    case LG_TYPE_LIMIT:
    case LG_TYPE_DELAY:
        return format_limit(key, field);
    }
    return value;
}

const char *lg_key_short_name(const struct lg_key *key)
{
    return key->name + strcspn(key->name, ".") + 1;
}

bool lg_key_same_section(const struct lg_key *a, const struct lg_key *b)
{
    return strncmp(a->name, b->name, (size_t)(lg_key_short_name(a) - a->name)) == 0;
}
