#include <string.h>

#include "tests/support/sim_bench.h"

static size_t decode(struct lg_frame_decoder *decoder, const uint8_t *bytes, size_t count)
{
    size_t words = 0;
    for (size_t i = 0; i < count && !words; i++)
        words = lg_frame_decode(decoder, bytes[i]);
    return words;
}

/* The example of docs/protocol.md; its checksum is from Python's zlib. */
static void the_documented_request_is_what_is_sent(void **state)
{
    static const uint32_t request[] = {0x007e0001, 0, 2};
    static const uint8_t expected[] = {0x7e, 0x01, 0x00, 0x7d, 0x5e, 0x00, 0x00, 0x00, 0x00, 0x00,
                                       0x02, 0x00, 0x00, 0x00, 0xa0, 0xf7, 0xf9, 0xa2, 0x7e};
    uint8_t bytes[LG_FRAME_MAX_BYTES];
    (void)state;

    assert_int_equal(lg_frame_encode(request, 3, bytes), sizeof expected);
    assert_memory_equal(bytes, expected, sizeof expected);
}

static void the_longest_frame_of_escapes_comes_back(void **state)
{
    static uint32_t words[LG_FRAME_WORDS - 1];
    static uint8_t bytes[LG_FRAME_MAX_BYTES];
    static struct lg_frame_decoder decoder;
    (void)state;

    for (size_t i = 0; i < LG_COUNT(words); i++)
        words[i] = 0x7e7d7d7e;
    size_t count = lg_frame_encode(words, LG_COUNT(words), bytes);
    assert_int_equal(decode(&decoder, bytes, count), LG_COUNT(words));
    assert_memory_equal(decoder.words, words, sizeof words);
}

static void any_flipped_bit_drops_the_frame_and_not_the_next(void **state)
{
    static const uint32_t words[] = {0x12340000, 0x7e7d5e5d, 0};
    static struct lg_frame_decoder decoder;
    uint8_t good[LG_FRAME_MAX_BYTES], bad[LG_FRAME_MAX_BYTES];
    size_t count = lg_frame_encode(words, 3, good);
    (void)state;

    for (size_t bit = 0; bit < 8 * (count - 1); bit++) {
        memcpy(bad, good, count);
        bad[bit / 8] ^= (uint8_t)(1 << bit % 8);
        assert_int_equal(decode(&decoder, bad, count), 0);
        assert_int_equal(decode(&decoder, good, count), 3);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_documented_request_is_what_is_sent),
        cmocka_unit_test(the_longest_frame_of_escapes_comes_back),
        cmocka_unit_test(any_flipped_bit_drops_the_frame_and_not_the_next),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
