/* Text as people really save it, read into one clean form. */
#ifndef LG_BASE_TEXT_H
#define LG_BASE_TEXT_H

#include "lvdsgen.h"

enum {
    LG_MAX_TEXT_BYTES = 16 << 20
};

/* How messages name `path`: "-" is standard input. */
const char *lg_input_name(const char *path);

/* A whole file, or standard input for "-", as it is. For free(). */
uint8_t *lg_input_read(const char *path, size_t *size, struct lvdsgen_error *error);

/*
 * UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, as a UTF-8 string for free(). Bytes
 * that are not UTF-8 are read as Windows-1252. Every line ends in '\n' alone, and the quotes,
 * dashes and spaces of a web page become ASCII's. A terminal's colour codes are dropped.
 * The error does not name the file.
 */
char *lg_text_decode(const uint8_t *bytes, size_t size, struct lvdsgen_error *error);

/* The first line with a byte that is read as Windows-1252, which may be a wrong guess; or 0. */
unsigned lg_text_guessed_line(const uint8_t *bytes, size_t size);

/* The warning for that; its arguments are the file and the line. */
#define LG_TEXT_GUESSED                                                                            \
    "%s:%u: not UTF-8, so read as Windows-1252; if it reads wrongly, save it as UTF-8"

/* lg_input_read(), then lg_text_decode(). */
char *lg_text_read(const char *path, struct lvdsgen_error *error);

/* Cuts the white space from both ends, in place. */
char *lg_text_trim(char *text);

/* Where `word` first stands in `text`, in any case; or NULL. */
const char *lg_text_find(const char *text, const char *word);

/* Does `text` start with `word`, in any case? */
bool lg_text_starts(const char *text, const char *word);

#endif
