/*
 * Modelines: X's, in MHz, as cvt, gtf, xrandr --newmode and Xorg's log have them; and the kernel's,
 * which look alike but start with the refresh rate and are in kHz.
 *
 *     Modeline "1366x768_60.00" 70.000 1366 1402 1450 1492 768 771 776 782 -HSync -VSync
 *     "1366x768": 60 70000 1366 1402 1450 1492 768 771 776 782 0x48 0xa
 */
#include "host/import/modeline.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/base/text.h"

enum {
    X_NUMBERS = 9,
    KERNEL_NUMBERS = 10,

    /* From Linux's drm_mode.h. */
    TYPE_PREFERRED = 0x8,
    FLAG_HSYNC_HIGH = 0x1,
    FLAG_HSYNC_LOW = 0x2,
    FLAG_VSYNC_HIGH = 0x4,
    FLAG_VSYNC_LOW = 0x8,
    FLAG_INTERLACE_OR_DOUBLE = 0x30,
};

struct modeline {
    char name[64];
    struct lg_words words; /* from the first number on */
    size_t numbers;
    bool announced; /* by a keyword, so that a fault in it is worth a message */
};

static char *after_word(char *text, const char *word)
{
    const char *found = lg_text_find(text, word);
    return found ? text + (found - text) + strlen(word) : NULL;
}

/* Passes the name, which is in quotes, or is the word after a keyword. */
static char *take_name(char *text, struct modeline *line)
{
    char *quote = strpbrk(text, "\"'"), *end = quote ? strchr(quote + 1, *quote) : NULL;
    if (end) {
        snprintf(line->name, sizeof line->name, "%.*s", (int)(end - quote - 1), quote + 1);
        return end + strcspn(end, " \t"); /* Xorg adds "x60.0", and the kernel ":" */
    }
    text += strspn(text, " \t:");
    size_t length = strcspn(text, " \t");
    if (!line->announced || strspn(text, "0123456789.,") == length)
        return text;
    snprintf(line->name, sizeof line->name, "%.*s", (int)length, text);
    return text + length;
}

static bool parse(char *text, struct modeline *line)
{
    char *rest = after_word(text, "--newmode");
    rest = rest ? rest : after_word(text, "modeline");
    line->announced = rest;
    line->name[0] = '\0';
    lg_split(take_name(rest ? rest : text, line), " \t()", &line->words);

    for (line->numbers = 0; lg_is_numeral(line->words.at[line->numbers]);)
        line->numbers++;
    if (line->announced)
        return line->numbers > 0;
    if (line->name[0])
        return line->numbers == X_NUMBERS || line->numbers == KERNEL_NUMBERS;
    char after = line->words.at[X_NUMBERS][0];
    return line->numbers == X_NUMBERS && (!after || after == '+' || after == '-');
}

static struct lg_figures read_positions(struct lg_candidate *mode, const char *const *words)
{
    double at[4];
    for (size_t i = 0; i < LG_COUNT(at); i++)
        at[i] = lg_candidate_number(mode, words[i]);
    return lg_figures_from_positions(at[0], at[1], at[2], at[3]);
}

static void read_kernel_flags(struct lg_candidate *mode, const char *const *words)
{
    unsigned long type = strtoul(words[0], NULL, 16), flags = strtoul(words[1], NULL, 16);
    mode->rank = (type & TYPE_PREFERRED) != 0;
    if (flags & (FLAG_HSYNC_HIGH | FLAG_HSYNC_LOW))
        lg_candidate_set_sync(mode, 'h', flags & FLAG_HSYNC_HIGH);
    if (flags & (FLAG_VSYNC_HIGH | FLAG_VSYNC_LOW))
        lg_candidate_set_sync(mode, 'v', flags & FLAG_VSYNC_HIGH);
    if (flags & FLAG_INTERLACE_OR_DOUBLE)
        lg_candidate_reject_interlace(mode);
}

void lg_read_x_flags(struct lg_candidate *mode, const struct lg_words *words)
{
    if (lg_has_word(words, "+hsync") || lg_has_word(words, "-hsync"))
        lg_candidate_set_sync(mode, 'h', lg_has_word(words, "+hsync"));
    if (lg_has_word(words, "+vsync") || lg_has_word(words, "-vsync"))
        lg_candidate_set_sync(mode, 'v', lg_has_word(words, "+vsync"));
    if (lg_has_word(words, "interlace") || lg_has_word(words, "doublescan"))
        lg_candidate_reject_interlace(mode);
}

static void read_modeline(struct lg_candidate *mode, const struct modeline *line)
{
    bool kernel = line->numbers == KERNEL_NUMBERS;
    if (!kernel && line->numbers != X_NUMBERS) {
        lg_candidate_reject(mode, "it has %zu numbers, and needs a clock and eight positions",
                            line->numbers);
        return;
    }

    const char *const *words = line->words.at + kernel;
    snprintf(mode->name, sizeof mode->name, "%s", line->name);
    mode->clock_hz = (kernel ? 1e3 : 1e6) * lg_candidate_number(mode, words[0]);
    mode->h = read_positions(mode, words + 1);
    mode->v = read_positions(mode, words + 5);
    if (kernel) {
        read_kernel_flags(mode, words + X_NUMBERS);
    } else {
        lg_read_x_flags(mode, &line->words);
        /* Xorg's log ends the preferred mode with "(47.4 kHz eP)". */
        mode->rank = strpbrk(words[lg_word_index(&line->words, "kHz") + 1], "Pp") != NULL;
    }
}

static bool recognise(const struct lg_scan *scan)
{
    struct lg_lines lines = {.next = scan->text};
    struct modeline line;
    while (lg_next_line(&lines))
        if (parse(lines.text, &line))
            return true;
    return false;
}

static void offer_all(struct lg_scan *scan)
{
    bool generated = lg_text_find(scan->text, "(CVT") || lg_text_find(scan->text, "(GTF");
    struct lg_lines lines = {.next = scan->text};
    struct modeline line;
    while (lg_next_line(&lines)) {
        if (!parse(lines.text, &line))
            continue;
        struct lg_candidate *mode = lg_offer(scan, lines.number, "%s", line.name);
        read_modeline(mode, &line);
        if (generated)
            lg_candidate_warn(mode, "cvt and gtf generate timings for monitors: a panel's own "
                                    "usually has less blanking and a lower clock");
    }
}

const struct lg_form lg_form_modeline = {"modeline", recognise, .offer = offer_all};
