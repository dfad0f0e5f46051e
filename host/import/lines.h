/* Pasted text, a line and a word at a time. */
#ifndef LG_IMPORT_LINES_H
#define LG_IMPORT_LINES_H

#include "lvdsgen.h"

/* Start as {.next = text}. */
struct lg_lines {
    const char *next;
    unsigned number;
    char text[4096]; /* trimmed, and cut to fit */
};

/* Passes over blank lines, and those that are comments after a '#'. */
bool lg_next_line(struct lg_lines *lines);

struct lg_words {
    size_t count;
    const char *at[64]; /* "" past the last */
};

/* Splits `text` in place. Words past the 48th are dropped, so one may look well ahead. */
void lg_split(char *text, const char *separators, struct lg_words *words);

/* The index of `word`, in any case; or words->count. */
size_t lg_word_index(const struct lg_words *words, const char *word);
bool lg_has_word(const struct lg_words *words, const char *word);

/* Digits, with any sign before them and any points or commas among them. */
bool lg_is_numeral(const char *word);

#endif
