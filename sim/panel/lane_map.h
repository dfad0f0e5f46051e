/* What a receiver takes each slot of a 7:1 LVDS port to mean. */
#ifndef LG_SIM_LANE_MAP_H
#define LG_SIM_LANE_MAP_H

#include "host/panel/panel.h"

enum {
    LG_WORD_SLOTS = 7,
    LG_WORD_LANES = 5,
};

/* A signal is a bit of a pixel (host/image/image.h), from 0 to 29, or one of these. */
enum {
    LG_COLOUR_SIGNALS = 30,
    LG_SIGNAL_DE = 32,
    LG_SIGNAL_HS,
    LG_SIGNAL_VS,
    LG_SIGNAL_SPARE,
};

struct lg_lane_map {
    unsigned depth, lanes;
    uint8_t signal[LG_WORD_LANES][LG_WORD_SLOTS];
};

struct lg_lane_map lg_lane_map_of(enum lg_mapping mapping);

/* The bits of a pixel that a link of that depth carries. */
uint32_t lg_sent_bits(unsigned depth);

/* `name` is "R0" to "B9", "DE", "HS", "VS" or "x", and exists at that depth. */
uint8_t lg_signal_named(const char *name, unsigned depth);

struct lg_short_name {
    char text[24];
};

struct lg_short_name lg_signal_name(unsigned signal, unsigned depth);

#endif
