/* Patching stays inside the bitstream, and changes nothing when it fails. */
#include "host/board/bitstream.h"

#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const struct lg_pll_setting setting = {.divider = {1, 43, 86, 128, 7, 2, 64}};
    struct lg_bitstream bitstream = {malloc(size), size};
    struct lvdsgen_error error = {0};
    REQUIRE(bitstream.bytes, "out of memory");
    memcpy(bitstream.bytes, bytes, size);

    if (!lg_bitstream_patch(&bitstream, &setting, &error))
        REQUIRE(error.message[0] && memcmp(bitstream.bytes, bytes, size) == 0, error.message);
    free(bitstream.bytes);
    return 0;
}
