/* The table of every key. Reading, writing, --set and `panel show` all walk it. */
#ifndef LG_PANEL_KEYS_H
#define LG_PANEL_KEYS_H

#include "host/panel/key.h"

/* Keys are numbered from 0, as panel->sources is. NULL past the last. */
const struct lg_key *lg_key_at(size_t index);
bool lg_key_is_mini(size_t index);

/* The number of "section.key", in any case; or -1, with the nearest key in the error. */
int lg_key_find(const char *name, struct lvdsgen_error *error);

/* Puts the device tree's way of giving a polarity, "timing.de-active" = 0, into ours. */
void lg_key_translate(const char **name, const char **value);

/* The number of the key whose field in `panel` is at `field`. There must be one. */
size_t lg_key_of(const struct lvdsgen_panel *panel, const void *field);

/* For the keys that a [mode] has, the clock and the blanking: where in a lg_timing. Else -1. */
int lg_mode_offset(size_t key);

struct lg_value_text lg_panel_value(const struct lvdsgen_panel *panel, size_t key);
/* Leaves the key's source to the caller. */
bool lg_panel_parse_value(struct lvdsgen_panel *panel, size_t key, const char *text,
                          struct lvdsgen_error *error);
/* Also fills in a limit's basis. */
void lg_panel_set_source(struct lvdsgen_panel *panel, size_t key, const struct lg_origin *source);

/* The same by the address of a field: lg_panel_mark(panel, &panel->ports, LG_GUESSED, ...). */
void lg_panel_mark(struct lvdsgen_panel *panel, const void *field, enum lg_standing standing,
                   const char *format, ...) LG_PRINTF(4, 5);
enum lg_standing lg_panel_standing(const struct lvdsgen_panel *panel, const void *field);

/* Gives that source to the clock, porches and syncs that are not as they were `before`. */
void lg_panel_mark_changes(struct lvdsgen_panel *panel, const struct lg_timing *before,
                           const struct lg_origin *source);

/* What keys_mini.c adds. Its keys follow the others. */
extern const struct lg_key lg_mini_keys[];
extern const size_t lg_mini_key_count;
void lg_mini_init(struct lvdsgen_panel *panel);
/* Called for a mini-LVDS panel, once all else is valid. */
bool lg_mini_validate(const struct lvdsgen_panel *panel, struct lvdsgen_error *error);

#endif
