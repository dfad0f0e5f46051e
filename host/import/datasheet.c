/*
 * A datasheet's timing table, pasted or typed: a row for each figure, with one value or with the
 * minimum, typical and maximum. "Horizontal" and "vertical" carry on to the rows below.
 *
 *     Clock frequency       60    76    82  MHz
 *     Horizontal total    1442  1560  1936
 *                display  1366  1366  1366
 */
#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "host/base/text.h"
#include "host/import/form.h"
#include "host/import/lines.h"

struct table {
    struct lg_candidate *mode;
    struct lg_figures *axis; /* that the rows are of, or NULL */
    double blank[2];         /* horizontal, vertical */
};

struct row {
    char label[256]; /* the words before the values, each between spaces */
    const char *typical;
    const char *unit;
};

static bool says(const struct row *row, const char *word)
{
    return lg_text_find(row->label, word);
}

static bool is_cell(const char *word)
{
    return lg_is_numeral(word) || !word[strspn(word, "-")];
}

/* "76MHz" is two words, but the symbol "T1a" is one. */
static void part_units(const char *text, char *out, size_t size)
{
    bool in_number = false;
    for (size_t i = 0, used = 0; (out[used] = '\0', text[i]) && used + 3 < size; i++) {
        bool starts_word = i == 0 || !(isalnum((unsigned char)text[i - 1]) || text[i - 1] == '_');
        if (in_number && isalpha((unsigned char)text[i]))
            out[used++] = ' ';
        in_number = isdigit((unsigned char)text[i]) && (in_number || starts_word);
        out[used++] = text[i];
    }
}

/* False for a row that has no typical value, or that leaves it in doubt. */
static bool parse_row(const struct lg_words *words, struct row *row)
{
    size_t first = 0, count = 0;
    snprintf(row->label, sizeof row->label, " ");
    for (; first < words->count && !is_cell(words->at[first]); first++) {
        size_t used = strlen(row->label);
        snprintf(row->label + used, sizeof row->label - used, "%.40s ", words->at[first]);
    }
    while (first + count < words->count && is_cell(words->at[first + count]))
        count++;

    /* Dashes before the three values are empty columns. */
    for (; count > 3 && !lg_is_numeral(words->at[first]); count--)
        first++;
    row->typical = words->at[first + (count >= 3)];
    row->unit = words->at[first + count];
    return count != 2 && lg_is_numeral(row->typical);
}

static void follow_axis(struct table *table, const struct row *row)
{
    static const char *const marks[][2] = {
        {"horizontal", "vertical"}, {" h ", " v "},         {" h-", " v-"},
        {" hsync", " vsync"},       {" htotal", " vtotal"}, {" hactive", " vactive"},
        {" hblank", " vblank"},     {" hfront", " vfront"}, {" hback", " vback"},
        {" th ", " tv "},           {" thd ", " tvd "},     {" thb ", " tvb "},
    };
    for (size_t i = 0; i < LG_COUNT(marks); i++) {
        if (says(row, marks[i][0]) != says(row, marks[i][1])) {
            table->axis = says(row, marks[i][0]) ? &table->mode->h : &table->mode->v;
            return;
        }
    }
}

/* In order, since a row may be "Vertical active display term: total", or "Display period". */
static double *figure_of(struct table *table, const struct row *row)
{
    struct lg_figures *axis = table->axis;
    const struct {
        const char *word;
        double *figure;
    } words[] = {
        {"front", &axis->front},   {"back", &axis->back},
        {"total", &axis->total},   {"blank", &table->blank[axis == &table->mode->v]},
        {"active", &axis->active}, {"display", &axis->active},
        {"valid", &axis->active},  {"resolution", &axis->active},
        {"width", &axis->sync},    {"period", &axis->total},
        {"sync", &axis->sync},
    };
    for (size_t i = 0; i < LG_COUNT(words); i++)
        if (says(row, words[i].word))
            return words[i].figure;
    return NULL;
}

static bool has_unit(const struct row *row, const char *unit)
{
    return lg_text_starts(row->unit, unit) && !isalpha((unsigned char)row->unit[strlen(unit)]);
}

/* A figure's first row stands: notes and other modes come later. */
static void take(struct table *table, double *figure, const struct row *row, double scale)
{
    if (figure && isnan(*figure))
        *figure = scale * lg_candidate_number(table->mode, row->typical);
}

static void read_row(struct table *table, const struct row *row)
{
    struct lg_candidate *mode = table->mode;
    bool is_rate = says(row, "frequency") || says(row, "rate") || says(row, "refresh");
    bool is_clock = says(row, "clock") || says(row, " dclk") || says(row, " pclk");

    if (has_unit(row, "MHz") || says(row, "MHz"))
        take(table, &mode->clock_hz, row, 1e6);
    else if (is_clock && has_unit(row, "kHz") && !says(row, "spread"))
        take(table, &mode->clock_hz, row, 1e3);
    else if (is_clock && (has_unit(row, "Hz") || !*row->unit) && !table->axis)
        take(table, &mode->clock_hz, row, 1);
    else if (is_rate && (has_unit(row, "Hz") || !*row->unit))
        take(table, &mode->refresh_hz, row, 1);
    else if (table->axis && !is_rate && !has_unit(row, "us") && !has_unit(row, "ms") &&
             !has_unit(row, "ns") && !has_unit(row, "mm"))
        take(table, figure_of(table, row), row, 1);
}

/* A comma straight after a word parts columns; between digits alone, it is a decimal one. */
static bool is_csv(const char *line)
{
    for (const char *comma = line; (comma = strchr(comma, ',')); comma++)
        if (comma == line || (!isdigit((unsigned char)comma[-1]) && comma[1] != ' '))
            return true;
    return false;
}

static void read_table(const char *text, struct lg_candidate *mode)
{
    struct table table = {.mode = mode, .blank = {NAN, NAN}};
    struct lg_lines lines = {.next = text};
    while (lg_next_line(&lines)) {
        char parted[512];
        struct lg_words words;
        struct row row;
        part_units(lines.text, parted, sizeof parted);
        lg_split(parted, is_csv(parted) ? " \t|=:;\"," : " \t|=:;\"", &words);
        bool has_value = parse_row(&words, &row);
        follow_axis(&table, &row);
        if (has_value)
            read_row(&table, &row);
    }
    if (isnan(mode->h.total))
        mode->h.total = mode->h.active + table.blank[0];
    if (isnan(mode->v.total))
        mode->v.total = mode->v.active + table.blank[1];
}

static bool recognise(const struct lg_scan *scan)
{
    struct lg_candidate trial;
    lg_candidate_init(&trial);
    read_table(scan->text, &trial);
    return trial.flaw[0] || !isnan(trial.h.active) || !isnan(trial.h.total);
}

static void offer_table(struct lg_scan *scan)
{
    struct lg_candidate *mode = lg_offer(scan, 0, "%s", "");
    read_table(scan->text, mode);
    lg_candidate_warn(mode, "tables are laid out in many ways: check the figures that were read");
}

const struct lg_form lg_form_datasheet = {"timing table", recognise, .offer = offer_table};
