/* Damaged files. tests/boards/test_bitstreams.py compares good ones with ecppack's. */
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "host/board/bitstream.h"

#define WORD(number, at)                                                                           \
    "lvdsgen divider: " #number " " at "0 " at "1 " at "2 " at "3 " at "4 " at "5 " at "6\0"

/* One frame of 10 bytes, all zero, as its checksum therefore is. */
static const char sample[] =
    "\xff\0lvdsgen frames: 1 10\0" WORD(0, "") WORD(1, "1") WORD(2, "2") WORD(3, "3") WORD(4, "4")
        WORD(5, "5") WORD(6, "6") "\xff\x82\x91\0\1\0\0\0\0\0\0\0\0\0\0\0\0\xff";

enum {
    SIZE = sizeof sample - 1,
    FRAME = SIZE - 13,
};

static const struct lg_pll_setting setting = {.divider = {2, 1, 1, 1, 1, 1, 128}};

static void a_patch_sets_the_bits_and_mends_the_checksum(void **state)
{
    uint8_t bytes[SIZE];
    struct lvdsgen_error error;
    (void)state;
    memcpy(bytes, sample, SIZE);
    assert_true(lg_bitstream_patch(&(struct lg_bitstream){bytes, SIZE}, &setting, &error));
    assert_memory_equal(bytes + FRAME, "\x80\0\0\0\0\0\0\x0f\xe0\0", 10);

    unsigned residue = 0;
    for (unsigned bit = 0; bit < 8 * 12; bit++) {
        residue = residue << 1 | ((unsigned)bytes[FRAME + bit / 8] >> (7 - bit % 8) & 1);
        residue ^= residue & 0x10000 ? 0x18005 : 0;
    }
    assert_int_equal(residue, 0);
}

static void a_short_file_is_refused_unchanged(void **state)
{
    (void)state;
    for (size_t size = 1; size < SIZE; size++) {
        struct lvdsgen_error error;
        uint8_t *bytes = memcpy(test_malloc(size), sample, size);
        assert_false(lg_bitstream_patch(&(struct lg_bitstream){bytes, size}, &setting, &error));
        assert_memory_equal(bytes, sample, size);
        test_free(bytes);
    }
}

/* cmocka's allocator has guard bytes. */
static void a_damaged_map_writes_nothing_outside_the_frames(void **state)
{
    (void)state;
    for (size_t at = 0; at < FRAME; at++) {
        for (const char *letter = "9- "; *letter; letter++) {
            struct lvdsgen_error error;
            uint8_t *bytes = memcpy(test_malloc(SIZE), sample, SIZE);
            bytes[at] = (uint8_t)*letter;
            lg_bitstream_patch(&(struct lg_bitstream){bytes, SIZE}, &setting, &error);
            bytes[at] = (uint8_t)sample[at];
            assert_memory_equal(bytes, sample, FRAME);
            test_free(bytes);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_patch_sets_the_bits_and_mends_the_checksum),
        cmocka_unit_test(a_short_file_is_refused_unchanged),
        cmocka_unit_test(a_damaged_map_writes_nothing_outside_the_frames),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
