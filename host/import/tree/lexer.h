/* Device-tree source as the C preprocessor would leave it, given none of the included files. */
#ifndef LG_IMPORT_TREE_LEXER_H
#define LG_IMPORT_TREE_LEXER_H

#include "host/import/tree/tree.h"

/* What an expression comes to. `unknown` names the first macro that has no value, if any. */
struct lg_value {
    uint64_t number;
    char unknown[32];
};

/* Start zeroed, but for `at`, `line` and `error`. A failure ends the text. */
struct lg_lexer {
    const char *at;
    unsigned line;
    struct lvdsgen_error *error;
    bool failed;

    bool in_directive; /* which the end of the line ends */
    struct {
        bool reading, done; /* this branch; any branch so far */
    } conditions[LG_TREE_MAX_DEPTH];
    unsigned condition_count;
    struct {
        char name[LG_TREE_NAME];
        struct lg_value value;
    } macros[1024];
    size_t macro_count;
};

/* Passes spaces, comments, directives and what #if leaves out. Gives the next character, or 0. */
char lg_lexer_peek(struct lg_lexer *lexer);
/* Takes `text`, if it comes next. */
bool lg_lexer_accept(struct lg_lexer *lexer, const char *text);
/* Takes letters, digits, '_' and any of `others`, cut to fit. False if there are none. */
bool lg_lexer_word(struct lg_lexer *lexer, const char *others, char word[LG_TREE_NAME]);
/* For an error that has been filled in. */
void lg_lexer_fail(struct lg_lexer *lexer);

/* NULL if it is not defined. */
const struct lg_value *lg_lexer_macro(const struct lg_lexer *lexer, const char *name);

/* A number, a macro or a bracketed expression: one cell. */
struct lg_value lg_evaluate_cell(struct lg_lexer *lexer);
struct lg_value lg_evaluate(struct lg_lexer *lexer);

#endif
