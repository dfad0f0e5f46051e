/*
 * The modes that xrandr --verbose lists:
 *
 *     1366x768 (0x4a) 70.000MHz -HSync -VSync *current +preferred
 *           h: width  1366 start 1402 end 1450 total 1492 skew    0 clock  46.92KHz
 *           v: height  768 start  771 end  776 total  782           clock  60.00Hz
 */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "host/base/number.h"
#include "host/base/text.h"
#include "host/import/modeline.h"

static struct lg_candidate *read_heading(struct lg_scan *scan, unsigned line, const char *output,
                                         const struct lg_words *words)
{
    struct lg_candidate *mode =
        lg_offer(scan, line, "%s%s%s", output, *output ? " " : "", words->at[0]);
    struct lvdsgen_error error;
    double mhz;
    if (lg_number_parse(words->at[2], LG_MHZ, &mhz, &error))
        mode->clock_hz = 1e6 * mhz;
    else
        lg_candidate_reject(mode, "%s", error.message);
    lg_read_x_flags(mode, words);
    mode->rank = 2 * lg_text_starts(output, "LVDS") + lg_has_word(words, "+preferred");
    return mode;
}

static struct lg_figures read_positions(struct lg_candidate *mode, const struct lg_words *words)
{
    double at[4];
    for (size_t i = 0; i < LG_COUNT(at); i++)
        at[i] = lg_candidate_number(mode, words->at[2 + 2 * i]);
    if (at[1] == 0 && at[2] == 0)
        lg_candidate_reject(mode, "its sync starts and ends at 0: a frame-buffer driver made this "
                                  "timing up. Try the device tree, or fbset");
    return lg_figures_from_positions(at[0], at[1], at[2], at[3]);
}

static bool recognise(const struct lg_scan *scan)
{
    return lg_text_find(scan->text, "h: width") || lg_text_find(scan->text, " connected ");
}

static void offer_all(struct lg_scan *scan)
{
    struct lg_lines lines = {.next = scan->text};
    struct lg_candidate *mode = NULL;
    char output[32] = "";
    while (lg_next_line(&lines)) {
        struct lg_words words;
        lg_split(lines.text, " \t", &words);
        if (strcasecmp(words.at[1], "connected") == 0)
            snprintf(output, sizeof output, "%s", words.at[0]);
        else if (lg_text_starts(words.at[1], "(0x"))
            mode = read_heading(scan, lines.number, output, &words);
        else if (mode && strcasecmp(words.at[0], "h:") == 0)
            mode->h = read_positions(mode, &words);
        else if (mode && strcasecmp(words.at[0], "v:") == 0)
            mode->v = read_positions(mode, &words);
    }
    if (!mode)
        lg_candidate_reject(lg_offer(scan, 0, "%s", output),
                            "it has no clock or porches: xrandr --verbose lists them");
}

const struct lg_form lg_form_xrandr = {"xrandr output", recognise, .offer = offer_all};
