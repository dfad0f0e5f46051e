/*
 * Which bit the transmitter puts in each slot of a 7:1 LVDS port. This is the host's picture of
 * rtl/lvds/; the virtual panel has tables of its own.
 */
#ifndef LG_PLAN_SLOTS_H
#define LG_PLAN_SLOTS_H

#include "host/panel/panel.h"

enum {
    LG_SLOTS = 7,      /* slot 0 is sent first */
    LG_DATA_LANES = 5, /* A to E, or d0 to d4 */
};

enum lg_slot_kind {
    LG_SLOT_RED,
    LG_SLOT_GREEN,
    LG_SLOT_BLUE,
    LG_SLOT_DE,
    LG_SLOT_VS,
    LG_SLOT_HS,
    LG_SLOT_SPARE, /* sent as 0, as is every slot of a lane that the mapping does not use */
};

struct lg_slot {
    enum lg_slot_kind kind;
    unsigned bit; /* of a colour, at the mapping's depth; 0 is the least significant */
};

/* 3, 4 or 5. */
unsigned lg_mapping_lanes(enum lg_mapping mapping);

struct lg_slot lg_slot_at(enum lg_mapping mapping, unsigned lane, unsigned slot);

/* The bit of a pixel (host/image/image.h) that the slot carries; 0 if it carries no colour. */
uint32_t lg_slot_pixel_mask(enum lg_mapping mapping, struct lg_slot slot);

#endif
