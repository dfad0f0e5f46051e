/*
 * fb.modes, what fbset prints, and fbset's own command line:
 *
 *     mode "1366x768"
 *         geometry 1366 768 1366 768 32
 *         timings 14286 42 36 6 3 48 5
 *     endmode
 */
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "host/base/text.h"
#include "host/import/form.h"
#include "host/import/lines.h"

/* The words after the keyword `name`, as a file or a command line spells it; or NULL. */
static const char *const *arguments_of(const struct lg_words *words, const char *name,
                                       const char *letter)
{
    for (size_t i = 0; i < words->count; i++) {
        const char *word = words->at[i];
        if (strcasecmp(word + strspn(word, "-"), name) == 0 || strcasecmp(word, letter) == 0)
            return &words->at[i + 1];
    }
    return NULL;
}

static const char *const *timings_of(const struct lg_words *words)
{
    const char *const *timings = arguments_of(words, "timings", "-t");
    return timings && lg_is_numeral(timings[0]) ? timings : NULL;
}

static bool is_on(const struct lg_words *words, const char *name)
{
    const char *const *value = arguments_of(words, name, "");
    return value && (strcasecmp(*value, "high") == 0 || strcasecmp(*value, "true") == 0);
}

static void read_timings(struct lg_candidate *mode, const char *const *words)
{
    double *const order[] = {&mode->h.back,  &mode->h.front, &mode->v.back,
                             &mode->v.front, &mode->h.sync,  &mode->v.sync};
    lg_candidate_set_period(mode, lg_candidate_number(mode, words[0]));
    for (size_t i = 0; i < LG_COUNT(order); i++)
        *order[i] = lg_candidate_number(mode, words[1 + i]);
}

static void read_line(struct lg_candidate *mode, const struct lg_words *words)
{
    const char *const *geometry = arguments_of(words, "geometry", "-g");
    if (geometry) {
        mode->h.active = lg_candidate_number(mode, geometry[0]);
        mode->v.active = lg_candidate_number(mode, geometry[1]);
    }
    if (timings_of(words))
        read_timings(mode, timings_of(words));
    if (is_on(words, "hsync"))
        lg_candidate_set_sync(mode, 'h', true);
    if (is_on(words, "vsync"))
        lg_candidate_set_sync(mode, 'v', true);
    if (is_on(words, "laced") || is_on(words, "double"))
        lg_candidate_reject_interlace(mode);
}

/* A sync is low unless it was said to be high. */
static void finish(struct lg_candidate *mode)
{
    if (mode) {
        lg_candidate_set_sync(mode, 'h', false);
        lg_candidate_set_sync(mode, 'v', false);
    }
}

static bool recognise(const struct lg_scan *scan)
{
    struct lg_lines lines = {.next = scan->text};
    while (lg_next_line(&lines)) {
        struct lg_words words;
        lg_split(lines.text, " \t", &words);
        if (timings_of(&words))
            return true;
    }
    return false;
}

static void offer_all(struct lg_scan *scan)
{
    struct lg_lines lines = {.next = scan->text};
    struct lg_candidate *mode = NULL;
    while (lg_next_line(&lines)) {
        struct lg_words words;
        lg_split(lines.text, " \t\"", &words);
        bool named = strcasecmp(words.at[0], "mode") == 0;
        bool sized = arguments_of(&words, "geometry", "-g");
        if (named || (sized && (!mode || !isnan(mode->h.active)))) {
            finish(mode);
            mode = lg_offer(scan, lines.number, "%s", named ? words.at[1] : "");
            snprintf(mode->name, sizeof mode->name, "%s", named ? words.at[1] : "");
        }
        if (mode)
            read_line(mode, &words);
    }
    finish(mode);
}

const struct lg_form lg_form_fb_modes = {"fb.modes", recognise, .offer = offer_all};
