/*
 * Changing the PLLs' dividers in a finished ECP5 bitstream, with no FPGA toolchain.
 *
 * Its header says where they are, in comments written by boards/tools/pll_map.py:
 *
 *     lvdsgen frames: COUNT BYTES
 *     lvdsgen divider: NUMBER OFFSET0 ... OFFSET6
 *
 * NUMBER is an enum lg_divider, and may come more than once. The offsets are those of the bits of
 * the divider less 1, counted from the top bit of the first frame's first byte.
 */
#ifndef LG_BOARD_BITSTREAM_H
#define LG_BOARD_BITSTREAM_H

#include "host/board/board.h"

struct lg_bitstream {
    uint8_t *bytes; /* for free() */
    size_t size;
};

/*
 * Reads BOARD/PART.bit from the folder $LVDSGEN_BITSTREAMS; if that is not set, from beside the
 * program, or from where it is installed.
 */
bool lg_bitstream_read(struct lg_bitstream *bitstream, const struct lg_board *board,
                       const char *part, struct lvdsgen_error *error);

/* A failure changes nothing. */
bool lg_bitstream_patch(struct lg_bitstream *bitstream, const struct lg_pll_setting *setting,
                        struct lvdsgen_error *error);

#endif
