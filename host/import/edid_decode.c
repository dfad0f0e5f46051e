/*
 * What edid-decode prints of an EDID, pasted without the hex:
 *
 *     DTD 1:  1366x768   60.000104 Hz 683:384   48.360 kHz   69.300000 MHz (344 mm x 193 mm)
 *                  Hfront   48 Hsync  32 Hback  -13 Hpol N
 *                  Vfront    3 Vsync   4 Vback   31 Vpol N
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/base/text.h"
#include "host/import/edid.h"
#include "host/import/lines.h"

static struct lg_candidate *read_heading(struct lg_scan *scan, unsigned line,
                                         const struct lg_words *words, unsigned bits)
{
    struct lg_candidate *mode = lg_offer(scan, line, "DTD %s", words->at[1]);
    char *end;
    mode->h.active = (double)strtoul(words->at[2], &end, 10);
    mode->v.active = (double)strtoul(*end ? end + 1 : end, &end, 10);
    if (*end)
        lg_candidate_reject_interlace(mode);

    size_t mhz = lg_word_index(words, "MHz");
    mode->clock_hz = 1e6 * lg_candidate_number(mode, words->at[mhz - 1]);

    double width_mm = 0;
    if (strcasecmp(words->at[mhz + 2], "mm") == 0) {
        width_mm = lg_candidate_number(mode, words->at[mhz + 1]);
        lg_candidate_set_size(mode, width_mm, lg_candidate_number(mode, words->at[mhz + 4]));
    }
    lg_edid_hint_depth(mode, bits, width_mm);
    return mode;
}

static void read_porches(struct lg_candidate *mode, char axis, const struct lg_words *words)
{
    struct lg_figures *figures = axis == 'h' ? &mode->h : &mode->v;
    figures->front = lg_candidate_number(mode, words->at[1]);
    figures->sync = lg_candidate_number(mode, words->at[3]);
    figures->back = lg_candidate_number(mode, words->at[5]);
    if (words->count > 7)
        lg_candidate_set_sync(mode, axis, strcasecmp(words->at[7], "P") == 0);
}

static bool recognise(const struct lg_scan *scan)
{
    return lg_text_find(scan->text, "DTD ") && lg_text_find(scan->text, "Hfront ");
}

static void offer_all(struct lg_scan *scan)
{
    struct lg_lines lines = {.next = scan->text};
    struct lg_candidate *mode = NULL;
    unsigned bits = 0;
    while (lg_next_line(&lines)) {
        struct lg_words words;
        bool is_depth = lg_text_starts(lines.text, "Bits per primary color channel");
        lg_split(lines.text, " \t:()", &words);
        if (is_depth) {
            bits = (unsigned)strtoul(words.at[5], NULL, 10);
        } else if (strcasecmp(words.at[0], "DTD") == 0 && lg_has_word(&words, "MHz")) {
            mode = read_heading(scan, lines.number, &words, bits);
        } else if (mode && strcasecmp(words.at[0], "Hfront") == 0) {
            read_porches(mode, 'h', &words);
        } else if (mode && strcasecmp(words.at[0], "Vfront") == 0) {
            read_porches(mode, 'v', &words);
            mode = NULL;
        }
    }
}

const struct lg_form lg_form_edid_decode = {"EDID", recognise, .offer = offer_all};
