/* The words of a text file of any length, in constant memory. */
#ifndef LG_SIM_SCANNER_H
#define LG_SIM_SCANNER_H

#include <stdio.h>
#include <string.h>

#include "host/base/error.h"

enum {
    LG_LONGEST_TOKEN = 1 << 18,
};

/* Good until the next one is read. It has no terminator. */
struct lg_token {
    const char *text;
    size_t length; /* 0 at the end of the file, or once reading has failed */
};

struct lg_scanner {
    const char *name;
    uint64_t line;       /* of the last token, from 1 */
    bool cut_short;      /* the file ends with that token, and not with a line's end */
    const char *failure; /* why reading stopped, or NULL */

    /* The rest is private. */
    FILE *file;
    enum {
        LG_SCAN_START,
        LG_SCAN_BYTES,
        LG_SCAN_UTF16_LE,
        LG_SCAN_UTF16_BE,
    } encoding;
    char *at, *end;
    char buffer[2 * LG_LONGEST_TOKEN + 2];
};

void lg_scanner_init(struct lg_scanner *scanner, FILE *file, const char *name);

/* The slow path of lg_scanner_next(), for a token that touches the end of the buffer. */
struct lg_token lg_scanner_refill(struct lg_scanner *scanner, uint64_t lines_skipped);

static inline bool lg_is_blank(char c)
{
    return (unsigned char)c <= ' ';
}

/* The buffer ends with a blank and then a letter, so neither loop needs to watch for its end. */
static inline struct lg_token lg_scanner_next(struct lg_scanner *scanner)
{
    char *at = scanner->at;
    uint64_t lines = 0;
    for (; lg_is_blank(*at); at++)
        lines += *at == '\n';
    char *start = at;
    if (start < scanner->end)
        while (!lg_is_blank(*at))
            at++;
    if (at >= scanner->end) {
        scanner->at = start < scanner->end ? start : scanner->end;
        return lg_scanner_refill(scanner, lines);
    }
    scanner->at = at;
    scanner->line += lines;
    return (struct lg_token){start, (size_t)(at - start)};
}

/*
 * For a reader with a quicker way through common lines: what follows the last token. It stops short
 * at a space. lg_scanner_skip() then moves on by whole tokens, as if each had been read.
 */
static inline const char *lg_scanner_ahead(const struct lg_scanner *scanner)
{
    return scanner->at;
}

static inline void lg_scanner_skip(struct lg_scanner *scanner, size_t bytes, size_t lines)
{
    scanner->at += bytes;
    scanner->line += lines;
}

bool lg_token_is(struct lg_token token, const char *word);

/* The start of a token, fit to be quoted in a message. */
struct lg_excerpt {
    char text[40];
};

struct lg_excerpt lg_token_excerpt(struct lg_token token);

/* Sets "name:line: " and the cause as bad input. A failure to read takes the cause's place. */
void lg_scanner_report(const struct lg_scanner *scanner, struct lvdsgen_error *error,
                       const char *format, ...) LG_PRINTF(3, 4);
#define lg_malformed(...) (lg_scanner_report(__VA_ARGS__), lg_failure())

#endif
