/* The layout of an EDID (VESA E-EDID 1.4), which import and export share. */
#ifndef LG_IMPORT_EDID_H
#define LG_IMPORT_EDID_H

#include "host/import/form.h"

#define LG_EDID_HEADER "\x00\xff\xff\xff\xff\xff\xff\x00"

enum {
    LG_EDID_BLOCK = 128,
    LG_EDID_HEADER_SIZE = 8,
    LG_EDID_DESCRIPTOR = 18,

    /* Offsets in the first block. */
    LG_EDID_MAKER = 8,
    LG_EDID_PRODUCT = 10,
    LG_EDID_YEAR = 17,
    LG_EDID_VERSION = 18,
    LG_EDID_REVISION = 19,
    LG_EDID_INPUT = 20,
    LG_EDID_WIDTH_CM = 21,
    LG_EDID_HEIGHT_CM = 22,
    LG_EDID_GAMMA = 23,
    LG_EDID_FEATURES = 24,
    LG_EDID_COLOURS = 25,
    LG_EDID_STANDARD_TIMINGS = 38,
    LG_EDID_DESCRIPTORS = 54,
    LG_EDID_EXTENSIONS = 126,
    LG_EDID_CHECKSUM = 127,

    /* Tags of the descriptors that are not timings. */
    LG_EDID_DUMMY = 0x10,
    LG_EDID_NAME = 0xfc,
    LG_EDID_TEXT = 0xfe,

    /* The last byte of a detailed timing. */
    LG_EDID_INTERLACED = 0x80,
    LG_EDID_SEPARATE_SYNC = 0x18,
    LG_EDID_VSYNC_HIGH = 0x04,
    LG_EDID_HSYNC_HIGH = 0x02,
};

/* 0 for a block whose checksum is right. */
uint8_t lg_edid_sum(const uint8_t *block);

/* Offers each detailed timing. `output` is the connector that xrandr names, or "". */
void lg_edid_offer(struct lg_scan *scan, const uint8_t *edid, size_t size, const char *output,
                   unsigned line);

/* No EDID states its mapping. `bits` a channel is 0 if it does not state that either. */
void lg_edid_hint_depth(struct lg_candidate *candidate, unsigned bits, double width_mm);

#endif
