/* A command line, parsed against a command's options. */
#ifndef LG_TOOL_ARGUMENTS_H
#define LG_TOOL_ARGUMENTS_H

#include "lvdsgen.h"

struct command;

enum {
    MAX_ARGUMENTS = 256
};

struct arguments {
    const struct command *command;
    const char *operand; /* NULL if there is none */
    bool help;
    size_t count;
    struct {
        const char *name, *value;
    } given[MAX_ARGUMENTS];
};

/* `words` follow the command's name, and end with NULL. */
bool arguments_parse(struct arguments *arguments, const struct command *command, char **words,
                     struct lvdsgen_error *error);

bool has_option(const struct arguments *arguments, const char *name);

/* The last value given, or NULL. */
const char *option_text(const struct arguments *arguments, const char *name);

/* Each value of a repeated option, from index 0; NULL past the last. */
const char *option_nth(const struct arguments *arguments, const char *name, size_t index);

/* The last value given; fails if there is none. */
const char *option_required(const struct arguments *arguments, const char *name,
                            struct lvdsgen_error *error);

/* Leaves *value as it is if the option was not given. */
bool option_number(const struct arguments *arguments, const char *name, unsigned min, unsigned max,
                   unsigned *value, struct lvdsgen_error *error);

#endif
