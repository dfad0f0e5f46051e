/* Words to bytes and back: flags, escapes and the checksum of docs/protocol.md. */
#ifndef LG_LINK_FRAME_H
#define LG_LINK_FRAME_H

#include <stdbool.h>
#include <stddef.h>

#include "host/link/registers.h"

enum {
    LG_FRAME_MAX_BYTES = 2 + 2 * 4 * LG_FRAME_WORDS
};

/* Before a flag, either byte spoils a frame that lacks only its own closing flag. */
#define LG_FRAME_ABORT "\x00\x7d"

/* `count` is less than LG_FRAME_WORDS. Returns the number of bytes. */
size_t lg_frame_encode(const uint32_t *words, size_t count, uint8_t bytes[LG_FRAME_MAX_BYTES]);

/* Start zeroed. */
struct lg_frame_decoder {
    uint32_t words[LG_FRAME_WORDS];
    size_t length; /* bytes */
    bool escaped;
};

/* If the byte ends a good frame, its number of words, without the checksum; otherwise 0. */
size_t lg_frame_decode(struct lg_frame_decoder *decoder, uint8_t byte);

#endif
