/* How the values of parameters are spelt. */
#ifndef LG_PATTERN_VALUE_H
#define LG_PATTERN_VALUE_H

#include "host/pattern/pattern.h"

/* The error names neither the pattern nor the parameter. */
bool lg_value_parse(const struct lg_parameter *parameter, const char *text, unsigned depth,
                    int *value, struct lvdsgen_error *error);

/* What the parameter takes: "1 to 64", "a level", "left, right". */
void lg_value_describe(const struct lg_parameter *parameter, char *text, size_t size);

bool lg_is_colour_name(const char *word);

/* Whether a typed word is that name, in any case, and in British or American spelling. */
bool lg_same_word(const char *typed, const char *name);

#endif
