#include "sim/panel/lane_map.h"

#include <stdio.h>
#include <string.h>

#include "host/image/image.h"

static const char COLOURS[] = "RGB";
static const char *const CONTROLS[] = {"DE", "HS", "VS", "x"};

/*
 * Slot 0 first. 18 and 24 bits are from LC260WXE appendix VII, and 30 bits from Linux's
 * lvds-data-mapping.yaml.
 */
static const struct {
    unsigned depth, lanes;
    const char *names[LG_WORD_LANES][LG_WORD_SLOTS];
} TABLES[LG_MAPPING_COUNT] = {
    /* clang-format off */
    [LG_JEIDA_18] = {6, 3, {
        {"G0", "R5", "R4", "R3", "R2", "R1", "R0"},
        {"B1", "B0", "G5", "G4", "G3", "G2", "G1"},
        {"DE", "VS", "HS", "B5", "B4", "B3", "B2"},
    }},
    [LG_VESA_24] = {8, 4, {
        {"G0", "R5", "R4", "R3", "R2", "R1", "R0"},
        {"B1", "B0", "G5", "G4", "G3", "G2", "G1"},
        {"DE", "VS", "HS", "B5", "B4", "B3", "B2"},
        {"x",  "B7", "B6", "G7", "G6", "R7", "R6"},
    }},
    [LG_JEIDA_24] = {8, 4, {
        {"G2", "R7", "R6", "R5", "R4", "R3", "R2"},
        {"B3", "B2", "G7", "G6", "G5", "G4", "G3"},
        {"DE", "VS", "HS", "B7", "B6", "B5", "B4"},
        {"x",  "B1", "B0", "G1", "G0", "R1", "R0"},
    }},
    [LG_VESA_30] = {10, 5, {
        {"G0", "R5", "R4", "R3", "R2", "R1", "R0"},
        {"B1", "B0", "G5", "G4", "G3", "G2", "G1"},
        {"DE", "VS", "HS", "B5", "B4", "B3", "B2"},
        {"x",  "B7", "B6", "G7", "G6", "R7", "R6"},
        {"x",  "B9", "B8", "G9", "G8", "R9", "R8"},
    }},
    [LG_JEIDA_30] = {10, 5, {
        {"G4", "R9", "R8", "R7", "R6", "R5", "R4"},
        {"B5", "B4", "G9", "G8", "G7", "G6", "G5"},
        {"DE", "VS", "HS", "B9", "B8", "B7", "B6"},
        {"x",  "B3", "B2", "G3", "G2", "R3", "R2"},
        {"x",  "B1", "B0", "G1", "G0", "R1", "R0"},
    }},
    /* clang-format on */
};

uint32_t lg_sent_bits(unsigned depth)
{
    unsigned top = LG_CHANNEL_MAX & ~((unsigned)LG_CHANNEL_MAX >> depth);
    return lg_pixel(top, top, top);
}

uint8_t lg_signal_named(const char *name, unsigned depth)
{
    for (unsigned signal = LG_SIGNAL_DE; signal <= LG_SIGNAL_SPARE; signal++)
        if (strcmp(name, CONTROLS[signal - LG_SIGNAL_DE]) == 0)
            return (uint8_t)signal;

    unsigned channel = (unsigned)(strchr(COLOURS, name[0]) - COLOURS);
    unsigned bit = (unsigned)(name[1] - '0');
    return (uint8_t)((3 - channel) * LG_CHANNEL_BITS - depth + bit);
}

struct lg_short_name lg_signal_name(unsigned signal, unsigned depth)
{
    struct lg_short_name name;
    if (signal >= LG_SIGNAL_DE)
        snprintf(name.text, sizeof name.text, "%s", CONTROLS[signal - LG_SIGNAL_DE]);
    else
        snprintf(name.text, sizeof name.text, "%c%u", COLOURS[2 - signal / LG_CHANNEL_BITS],
                 signal % LG_CHANNEL_BITS + depth - LG_CHANNEL_BITS);
    return name;
}

struct lg_lane_map lg_lane_map_of(enum lg_mapping mapping)
{
    struct lg_lane_map map = {.depth = TABLES[mapping].depth, .lanes = TABLES[mapping].lanes};
    memset(map.signal, LG_SIGNAL_SPARE, sizeof map.signal);
    for (unsigned lane = 0; lane < map.lanes; lane++)
        for (unsigned slot = 0; slot < LG_WORD_SLOTS; slot++)
            map.signal[lane][slot] = lg_signal_named(TABLES[mapping].names[lane][slot], map.depth);
    return map;
}
