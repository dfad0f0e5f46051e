#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/base/error.h"
#include "host/base/text.h"
#include "host/plan/custom_map.h"

/* So that a table may also come from a spreadsheet, or from Markdown. */
static const char SEPARATORS[] = " \t,;|:\"";

static const char *const KINDS[] = {
    [LG_SLOT_RED] = "R", [LG_SLOT_GREEN] = "G", [LG_SLOT_BLUE] = "B",  [LG_SLOT_DE] = "DE",
    [LG_SLOT_VS] = "VS", [LG_SLOT_HS] = "HS",   [LG_SLOT_SPARE] = "x",
};

struct row {
    const char *label;
    const char *cells[LG_SLOTS];
    size_t count; /* of cells; it may be more than are kept */
};

struct table {
    struct lg_custom_map *map;
    unsigned line;
    unsigned line_of_lane[LG_DATA_LANES]; /* 0 until it has been read */
};

struct lg_slot_name lg_slot_name(struct lg_slot slot)
{
    const char *kind = KINDS[slot.kind];
    return (struct lg_slot_name){
        {kind[0], (char)(slot.kind <= LG_SLOT_BLUE ? '0' + (int)slot.bit : kind[1])}};
}

static bool parse_slot(const char *word, struct lg_slot *slot, struct lvdsgen_error *error)
{
    for (unsigned kind = 0; kind < LG_COUNT(KINDS); kind++) {
        for (unsigned bit = 0; bit < (kind <= LG_SLOT_BLUE ? 10 : 1); bit++) {
            *slot = (struct lg_slot){kind, bit};
            if (strcasecmp(word, lg_slot_name(*slot).text) == 0)
                return true;
        }
    }
    return lg_bad_input(error, "'%.40s' is not a bit such as G0, nor DE, HS, VS or x", word);
}

static struct row split_row(char *line)
{
    struct row row = {0};
    char *rest;
    line[strcspn(line, "#")] = '\0';
    row.label = strtok_r(line, SEPARATORS, &rest);
    for (const char *cell; row.label && (cell = strtok_r(NULL, SEPARATORS, &rest)); row.count++)
        if (row.count < LG_SLOTS)
            row.cells[row.count] = cell;
    return row;
}

/* "d0" to "d4", or the datasheets' "A" to "E"; else -1. */
static int lane_named(const char *label)
{
    int first = tolower((unsigned char)label[0]);
    if (first == 'd' && label[1] >= '0' && label[1] < '0' + LG_DATA_LANES && !label[2])
        return label[1] - '0';
    return first >= 'a' && first < 'a' + LG_DATA_LANES && !label[1] ? first - 'a' : -1;
}

static bool check_clock(const struct row *row, struct lvdsgen_error *error)
{
    for (unsigned slot = 0; slot < LG_SLOTS; slot++)
        if (row->cells[slot][0] != LG_CLOCK_SLOTS[slot] || row->cells[slot][1])
            return lg_bad_input(error, "the clock is always 1 1 0 0 0 1 1");
    return true;
}

static bool take_lane(struct table *table, unsigned lane, const struct row *row,
                      struct lvdsgen_error *error)
{
    if (table->line_of_lane[lane])
        return lg_bad_input(error, "d%u was given in line %u", lane, table->line_of_lane[lane]);
    table->line_of_lane[lane] = table->line;

    for (unsigned slot = 0; slot < LG_SLOTS; slot++) {
        struct lg_slot *given = &table->map->slots[lane][slot];
        struct lg_slot usual = lg_slot_at(LG_VESA_30, lane, slot);
        if (!parse_slot(row->cells[slot], given, error))
            return false;
        if (given->kind != usual.kind && (given->kind > LG_SLOT_BLUE || usual.kind > LG_SLOT_BLUE))
            return lg_bad_input(error,
                                "slot %u of d%u must be %s, not %s: a custom map moves only colour "
                                "bits, and cannot move DE, HS, VS or the spare bit",
                                slot, lane,
                                usual.kind > LG_SLOT_BLUE ? KINDS[usual.kind] : "a colour bit",
                                row->cells[slot]);
    }
    return true;
}

static bool take_row(struct table *table, char *line, struct lvdsgen_error *error)
{
    struct row row = split_row(line);
    if (!row.label || strcasecmp(row.label, "lane") == 0 || row.label[0] == '-')
        return true;

    int lane = lane_named(row.label);
    if (lane < 0 && strcasecmp(row.label, "clk") != 0)
        return lg_bad_input(error, "'%.40s' is not a lane: a row starts with d0 to d4, or clk",
                            row.label);
    if (row.count != LG_SLOTS)
        return lg_bad_input(error, "%s has %zu slots, not %d", row.label, row.count, LG_SLOTS);
    return lane < 0 ? check_clock(&row, error) : take_lane(table, (unsigned)lane, &row, error);
}

/* There are as many colour slots as bits, so if none is repeated or too high, none is missing. */
static bool check_bits(const struct table *table, const char *file, struct lvdsgen_error *error)
{
    const struct lg_custom_map *map = table->map;
    unsigned seen[3] = {0};
    for (unsigned i = 0; i < map->lanes * LG_SLOTS; i++) {
        struct lg_slot slot = map->slots[i / LG_SLOTS][i % LG_SLOTS];
        unsigned line = table->line_of_lane[i / LG_SLOTS];
        if (slot.kind > LG_SLOT_BLUE)
            continue;
        if (slot.bit >= 2 * map->lanes)
            return lg_bad_input(error, "%s:%u: there is no %s: %u lanes carry bits 0 to %u", file,
                                line, lg_slot_name(slot).text, map->lanes, 2 * map->lanes - 1);
        if (seen[slot.kind] >> slot.bit & 1)
            return lg_bad_input(error, "%s:%u: %s is in two slots", file, line,
                                lg_slot_name(slot).text);
        seen[slot.kind] |= 1u << slot.bit;
    }
    return true;
}

bool lg_custom_map_parse(char *text, const char *file, struct lg_custom_map *map,
                         struct lvdsgen_error *error)
{
    struct table table = {.map = map};
    for (char *line = text, *end; line; line = end) {
        if ((end = strchr(line, '\n')))
            *end++ = '\0';
        table.line++;
        if (!take_row(&table, line, error))
            return lg_failed_at(error, "%s:%u: ", file, table.line);
    }

    map->lanes = table.line_of_lane[4] ? 5 : table.line_of_lane[3] ? 4 : 3;
    for (unsigned lane = 0; lane < map->lanes; lane++)
        if (!table.line_of_lane[lane])
            return lg_bad_input(error,
                                "%s: there is no row for d%u; 'lvdsgen mapping vesa-24' "
                                "prints a table to start from",
                                file, lane);
    return check_bits(&table, file, error);
}

bool lg_custom_map_read(const char *path, struct lg_custom_map *map, struct lvdsgen_error *error)
{
    char *text = lg_text_read(path, error);
    bool ok = text && lg_custom_map_parse(text, lg_input_name(path), map, error);
    free(text);
    return ok;
}
