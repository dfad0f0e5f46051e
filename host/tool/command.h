/*
 * A command is one file, commands/NAME.c, that defines `const struct command command_NAME`. The
 * build finds it; its help and its parsing come from the tables below.
 */
#ifndef LG_TOOL_COMMAND_H
#define LG_TOOL_COMMAND_H

#include "host/tool/arguments.h"

/* A list of options ends with {0}. */
struct option_spec {
    const char *name;  /* without the dashes */
    const char *value; /* what help calls its value; NULL for a flag */
    const char *help;
    char letter; /* the short form, or 0 */
};

struct command {
    const char *name;     /* "sim", or "panel show" */
    const char *operands; /* as help shows them: "FILE", "[WORD]", or NULL for none */
    const char *summary;  /* one line, in lower case, with no full stop */
    const char *details;  /* a paragraph for --help, or NULL */
    const char *example;  /* a whole command line */
    const struct option_spec *options[6]; /* lists, some shared between commands */

    /*
     * False ends the program with the error's status and message. A command whose own report has
     * already said what failed leaves the message empty.
     */
    bool (*run)(const struct arguments *arguments, struct lvdsgen_error *error);
};

/* In alphabetical order, ending with NULL. */
extern const struct command *const commands[];

/* "lvdsgen: " and a line, on standard error. */
void tell(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
