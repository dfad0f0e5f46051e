/*
 * U-Boot's mode string, after video=ctfb: or in CONFIG_VIDEO_LCD_MODE:
 *
 *     x:1366,y:768,depth:18,pclk:14286,le:42,ri:36,up:6,lo:3,hs:48,vs:5,sync:0,vmode:0
 */
#include <math.h>
#include <string.h>

#include "host/base/text.h"
#include "host/import/form.h"
#include "host/import/lines.h"

static double value_of(struct lg_candidate *mode, const struct lg_words *words, const char *key)
{
    size_t index = lg_word_index(words, key);
    return index < words->count ? lg_candidate_number(mode, words->at[index + 1]) : NAN;
}

static void read_mode(struct lg_candidate *mode, const struct lg_words *words)
{
    const struct {
        const char *key;
        double *figure;
    } keys[] = {
        {"x", &mode->h.active}, {"ri", &mode->h.front}, {"hs", &mode->h.sync},
        {"le", &mode->h.back},  {"y", &mode->v.active}, {"lo", &mode->v.front},
        {"vs", &mode->v.sync},  {"up", &mode->v.back},
    };
    for (size_t i = 0; i < LG_COUNT(keys); i++)
        if (isnan(*keys[i].figure = value_of(mode, words, keys[i].key)))
            lg_candidate_reject(mode, "it lacks '%s:'", keys[i].key);

    if (lg_has_word(words, "pclk_khz"))
        mode->clock_hz = 1e3 * value_of(mode, words, "pclk_khz");
    else
        lg_candidate_set_period(mode, value_of(mode, words, "pclk"));

    double sync = value_of(mode, words, "sync");
    if (!isnan(sync)) {
        lg_candidate_set_sync(mode, 'h', fmod(sync, 2) >= 1);
        lg_candidate_set_sync(mode, 'v', fmod(sync, 4) >= 2);
    }
    if (value_of(mode, words, "vmode") > 0)
        lg_candidate_reject_interlace(mode);
    if (value_of(mode, words, "depth") == 18) {
        mode->clue.depth = 6;
        mode->clue.why = "the mode has depth:18";
    }
}

static bool recognise(const struct lg_scan *scan)
{
    return lg_text_find(scan->text, "x:") &&
           (lg_text_find(scan->text, "pclk:") || lg_text_find(scan->text, "pclk_khz:")) &&
           lg_text_find(scan->text, "le:");
}

static void offer_all(struct lg_scan *scan)
{
    struct lg_lines lines = {.next = scan->text};
    while (lg_next_line(&lines)) {
        struct lg_words words;
        lg_split(lines.text, " \t,:;=\"'", &words);
        if (lg_has_word(&words, "x") &&
            (lg_has_word(&words, "pclk") || lg_has_word(&words, "pclk_khz")))
            read_mode(lg_offer(scan, lines.number, "%s", ""), &words);
    }
}

const struct lg_form lg_form_u_boot = {"U-Boot mode", recognise, .offer = offer_all};
