/* Gives each file named to a driver, so that any compiler can run what the fuzzer once found. */
#include "host/base/text.h"
#include "tests/fuzz/fuzz.h"

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        struct lvdsgen_error error;
        size_t size;
        uint8_t *bytes = lg_input_read(argv[i], &size, &error);
        REQUIRE(bytes, error.message);

        /* With no room to spare, so that a sanitizer sees a read past the end. */
        uint8_t *exact = malloc(size);
        REQUIRE(exact, argv[i]);
        fprintf(stderr, "%s\n", argv[i]);
        LLVMFuzzerTestOneInput(memcpy(exact, bytes, size), size);
        free(exact);
        free(bytes);
    }
    return 0;
}
