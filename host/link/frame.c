#include "host/link/frame.h"

#include <zlib.h>

enum {
    FLAG = 0x7e,
    ESCAPE = 0x7d,
    ESCAPED_BIT = 0x20,
};

static uint32_t checksum(const uint32_t *words, size_t count)
{
    uint8_t bytes[4 * LG_FRAME_WORDS];
    for (size_t i = 0; i < 4 * count; i++)
        bytes[i] = (uint8_t)(words[i / 4] >> 8 * (i % 4));
    return count ? (uint32_t)crc32_z(0, bytes, 4 * count) : 0;
}

static uint8_t *put_word(uint8_t *at, uint32_t word)
{
    for (unsigned shift = 0; shift < 32; shift += 8) {
        uint8_t byte = (uint8_t)(word >> shift);
        if (byte == FLAG || byte == ESCAPE) {
            *at++ = ESCAPE;
            byte ^= ESCAPED_BIT;
        }
        *at++ = byte;
    }
    return at;
}

size_t lg_frame_encode(const uint32_t *words, size_t count, uint8_t bytes[LG_FRAME_MAX_BYTES])
{
    uint8_t *at = bytes;
    *at++ = FLAG;
    for (size_t i = 0; i < count; i++)
        at = put_word(at, words[i]);
    at = put_word(at, checksum(words, count));
    *at++ = FLAG;
    return (size_t)(at - bytes);
}

static size_t end_frame(struct lg_frame_decoder *decoder)
{
    size_t words = decoder->length / 4;
    bool whole = decoder->length % 4 == 0 && words >= 2 && !decoder->escaped;
    decoder->length = 0;
    decoder->escaped = false;
    return whole && decoder->words[words - 1] == checksum(decoder->words, words - 1) ? words - 1
                                                                                     : 0;
}

size_t lg_frame_decode(struct lg_frame_decoder *decoder, uint8_t byte)
{
    if (byte == FLAG)
        return end_frame(decoder);

    if (decoder->length >= sizeof decoder->words) {
        decoder->length = sizeof decoder->words + 1; /* not whole words, so it will be dropped */
    } else if (byte != ESCAPE) {
        uint32_t *word = &decoder->words[decoder->length++ / 4];
        *word = *word >> 8 | (uint32_t)(decoder->escaped ? byte ^ ESCAPED_BIT : byte) << 24;
    }
    decoder->escaped = byte == ESCAPE;
    return 0;
}
