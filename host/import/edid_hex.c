/* An EDID in hex: from edid-decode, xrandr, a log, a C array, xxd, hexdump -C or i2cdump. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/text.h"
#include "host/import/edid.h"
#include "host/import/lines.h"

enum {
    USUAL_ROW = 16,
    LONG_GROUP = 16, /* digits; from here up, groups of any length are alike */
};

/* Groups of hex digits, all of one width, with only spaces and commas between them. */
struct run {
    size_t width;
    size_t size;
    uint8_t bytes[2048];
};

/* The width of the group at `word`, or 0. Before a ':' or ']' it is an address or a time. */
static size_t group_width(const char *word, size_t length)
{
    bool is_hex = strspn(word, "0123456789abcdefABCDEF") == length && length % 2 == 0;
    if (!is_hex || word[length] == ':' || word[length] == ']')
        return 0;
    return length < LONG_GROUP ? length : LONG_GROUP;
}

/* Reads the next run from *text on, and moves past it. */
static bool next_run(const char **text, struct run *run)
{
    run->width = run->size = 0;
    for (const char *at = *text; *at; *text = at) {
        size_t length = 0;
        at += lg_text_starts(at, "0x") ? 2 : 0;
        while (isalnum((unsigned char)at[length]))
            length++;

        size_t width = group_width(at, length);
        if (run->size > 0 && width != run->width)
            break;
        run->width = width;
        for (size_t i = 0; width && i < length && run->size < sizeof run->bytes; i += 2)
            run->bytes[run->size++] = (uint8_t)strtoul((char[]){at[i], at[i + 1], 0}, NULL, 16);
        at += length ? length : *at != '\0';
        at += strspn(at, " \t,");
    }
    return run->size > 0;
}

/* The run that holds an EDID's header; *skip is what stands before that, such as an address. */
static bool find_header(const char *text, struct run *run, size_t *skip)
{
    while (next_run(&text, run))
        for (*skip = 0; *skip <= 4 && *skip + LG_EDID_HEADER_SIZE <= run->size; ++*skip)
            if (memcmp(run->bytes + *skip, LG_EDID_HEADER, LG_EDID_HEADER_SIZE) == 0)
                return true;
    return false;
}

/* A prefix may look like hex too, but it is never the longest run. */
static void longest_run(const char *text, size_t width, struct run *best)
{
    best->size = 0;
    for (struct run run; next_run(&text, &run);)
        if (run.width == width && run.size > best->size)
            *best = run;
}

/* Rows follow, in the form of the first, until a line that is not one. */
static size_t read_rows(struct lg_lines *lines, struct run *row, size_t skip, uint8_t *edid,
                        size_t room)
{
    size_t width = row->width, size = 0;
    bool cut = row->size - skip == USUAL_ROW; /* a column of ASCII may follow */
    for (;;) {
        size_t count = cut && row->size - skip > USUAL_ROW ? USUAL_ROW : row->size - skip;
        count = count < room - size ? count : room - size;
        memcpy(edid + size, row->bytes + skip, count);
        size += count;

        struct lg_lines ahead = *lines;
        bool whole = size >= LG_EDID_BLOCK && size / LG_EDID_BLOCK > edid[LG_EDID_EXTENSIONS];
        if (whole || size == room || !lg_next_line(&ahead))
            return size;
        longest_run(ahead.text, width, row);
        if (row->size <= skip || (cut && row->size - skip < USUAL_ROW))
            return size;
        *lines = ahead;
    }
}

static bool recognise(const struct lg_scan *scan)
{
    struct lg_lines lines = {.next = scan->text};
    struct run run;
    size_t skip;
    while (lg_next_line(&lines))
        if (find_header(lines.text, &run, &skip))
            return true;
    return false;
}

static void offer_all(struct lg_scan *scan)
{
    struct lg_lines lines = {.next = scan->text};
    char output[32] = "";
    while (lg_next_line(&lines)) {
        struct run row;
        size_t skip;
        if (lg_text_find(lines.text, " connected"))
            snprintf(output, sizeof output, "%.*s", (int)strcspn(lines.text, " "), lines.text);
        if (!find_header(lines.text, &row, &skip))
            continue;

        uint8_t edid[8 * LG_EDID_BLOCK];
        unsigned line = lines.number;
        size_t size = read_rows(&lines, &row, skip, edid, sizeof edid);
        lg_edid_offer(scan, edid, size, output, line);
    }
}

const struct lg_form lg_form_edid_hex = {"EDID", recognise, .offer = offer_all};
