/* One key of a panel file: its name, its field, and how its value is spelt. */
#ifndef LG_PANEL_KEY_H
#define LG_PANEL_KEY_H

#include "host/base/error.h"
#include "host/base/number.h"
#include "host/panel/panel.h"

enum lg_key_type {
    LG_TYPE_TEXT,
    LG_TYPE_UNSIGNED,
    LG_TYPE_REAL,
    LG_TYPE_FLAG,
    LG_TYPE_CHOICE,
    LG_TYPE_MAPPING,
    LG_TYPE_ORDER,
    LG_TYPE_SET,
    LG_TYPE_LIMIT,
    LG_TYPE_DELAY,
};

struct lg_key {
    const char *name; /* "section.key". The keys of a section stand together in their table */
    size_t offset, size;
    enum lg_key_type type;
    enum lg_unit unit;
    double min, max;
    const char *const *names;
    size_t name_count;
};

/* clang-format off */
#define LG_KEY(key, field, ...) \
    {key, offsetof(struct lvdsgen_panel, field), sizeof((struct lvdsgen_panel *)0)->field, __VA_ARGS__}
#define LG_KEY_RANGE(low, high) .min = (low), .max = (high)
#define LG_KEY_NAMES(list)      .names = (list), .name_count = LG_COUNT(list)

/* A char array. */
#define LG_KEY_TEXT(key, field) LG_KEY(key, field, .type = LG_TYPE_TEXT)
/* An unsigned. */
#define LG_KEY_UNSIGNED(key, field, low, high) \
    LG_KEY(key, field, .type = LG_TYPE_UNSIGNED, LG_KEY_RANGE(low, high))
/* A double, in the unit `in`. */
#define LG_KEY_REAL(key, field, in, low, high) \
    LG_KEY(key, field, .type = LG_TYPE_REAL, .unit = (in), LG_KEY_RANGE(low, high))
/* A bool: "yes" or "no". */
#define LG_KEY_FLAG(key, field) LG_KEY(key, field, .type = LG_TYPE_FLAG)
/* An enum or an unsigned: the index of a name in the array `list`. */
#define LG_KEY_CHOICE(key, field, list) LG_KEY(key, field, .type = LG_TYPE_CHOICE, LG_KEY_NAMES(list))
/* A uint8_t for each name: their indices, as listed. Names left off the end keep their places. */
#define LG_KEY_ORDER(key, field, list) LG_KEY(key, field, .type = LG_TYPE_ORDER, LG_KEY_NAMES(list))
/* A uint32_t with a bit for each name that is listed; also "all" and "none". */
#define LG_KEY_SET(key, field, list) LG_KEY(key, field, .type = LG_TYPE_SET, LG_KEY_NAMES(list))
/* A struct lg_limit: "63..80 MHz", "24..", "..5 s" or "none". */
#define LG_KEY_LIMIT(key, field, in) LG_KEY(key, field, .type = LG_TYPE_LIMIT, .unit = (in))
/* A limit in ms whose minimum is waited, so that "200 ms" will do for "200 ms..". */
#define LG_KEY_DELAY(key, field) LG_KEY(key, field, .type = LG_TYPE_DELAY, .unit = LG_MS)
/* clang-format on */

/* Returned by value, as struct lg_number_text is. */
struct lg_value_text {
    char text[256];
};

/* `field` is left as it was on a failure. The error does not name the key. */
bool lg_key_parse(const struct lg_key *key, const char *text, void *field,
                  struct lvdsgen_error *error);
struct lg_value_text lg_key_format(const struct lg_key *key, const void *field);

/* "hactive", of "timing.hactive". */
const char *lg_key_short_name(const struct lg_key *key);
bool lg_key_same_section(const struct lg_key *a, const struct lg_key *b);

/* Copies text that a panel file can hold: one line, that fits, with no comment in it. */
bool lg_key_store_text(char *field, size_t size, const char *text, struct lvdsgen_error *error);

/* For messages: "63 to 80 MHz", "at least 24". */
struct lg_value_text lg_limit_describe(const struct lg_limit *limit, enum lg_unit unit);

#endif
