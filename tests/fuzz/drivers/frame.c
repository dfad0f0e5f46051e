/* After any bytes at all, the decoder finds the next good frame, whatever words that holds. */
#include "host/link/frame.h"

#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct lg_frame_decoder decoder = {0};
    for (size_t i = 0; i < size; i++)
        REQUIRE(lg_frame_decode(&decoder, bytes[i]) < LG_FRAME_WORDS, "too long a frame");

    uint32_t words[LG_FRAME_WORDS - 1] = {0};
    size_t count = size < sizeof words ? size / sizeof words[0] : LG_COUNT(words);
    memcpy(words, bytes, count * sizeof words[0]);

    uint8_t frame[LG_FRAME_MAX_BYTES];
    size_t length = lg_frame_encode(words, count, frame), found = 0;
    for (size_t i = 0; i < length; i++)
        found = lg_frame_decode(&decoder, frame[i]);
    REQUIRE(found == count && memcmp(decoder.words, words, count * sizeof words[0]) == 0,
            "the frame was lost or changed");
    return 0;
}
